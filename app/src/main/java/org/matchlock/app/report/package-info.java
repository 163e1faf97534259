/** Verdicts for people and for tools: text, JSON and JUnit XML, whatever language the claims were in. */
@Internal
@NullMarked
package org.matchlock.app.report;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
