package org.matchlock.languages.c.parse;

import org.matchlock.languages.c.token.Token;

/** An occurrence of a variable in the code, for an editor. */
public record Use(Token name, Token declaration, Type type) {}
