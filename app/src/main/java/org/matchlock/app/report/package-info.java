/** Verdicts for people and for tools: text, JSON and JUnit XML, whatever language the claims were in. */
@NullMarked
package org.matchlock.app.report;

import org.jspecify.annotations.NullMarked;
