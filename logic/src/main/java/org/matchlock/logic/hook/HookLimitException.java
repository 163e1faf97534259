package org.matchlock.logic.hook;

/** A hook could not compute its value: the value is too large, or the arguments are not of the hook's kinds. */
public final class HookLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    HookLimitException(String message) {
        super(message, null, false, false);
    }
}
