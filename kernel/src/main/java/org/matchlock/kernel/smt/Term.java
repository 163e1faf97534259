package org.matchlock.kernel.smt;

/** A pattern with at most one element: that element, the condition that it exists, and whether it is free of bound variables. */
record Term(String value, String defined, boolean ground) {}
