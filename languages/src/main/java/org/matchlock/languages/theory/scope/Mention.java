package org.matchlock.languages.theory.scope;

import org.matchlock.languages.theory.outline.Span;
import org.matchlock.logic.Location;

/** What a piece of text turned out to be, for an editor: its sort in words, and where its name is declared. */
public record Mention(Span span, String description, Location declaration) {}
