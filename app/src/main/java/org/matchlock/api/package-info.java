/**
 * Matchlock's Java API. Every other package is internal, and may change in any release.
 *
 * <p>Start from {@link org.matchlock.api.Theory} to build patterns, {@link org.matchlock.api.Specification} to prove the
 * claims of a file, {@link org.matchlock.api.Semantics} to run a program, or {@link org.matchlock.api.Certificate} to
 * check a proof.
 *
 * <p>Every object is immutable and safe for concurrent use. Input that cannot be read throws {@link
 * org.matchlock.api.InvalidInputException}. Interrupting a thread stops its call, which throws {@link
 * java.util.concurrent.CancellationException} and leaves the interrupt set.
 */
@NullMarked
package org.matchlock.api;

import org.jspecify.annotations.NullMarked;
