package org.matchlock.machine.term;

/** A domain value, with its content as the shared hooks represent it. */
public final class Token extends Term {
    /** The content of a bound variable that was renamed to avoid capture. */
    public record Renamed(String name, int serial) {}

    private Object value;

    public Token(int tag, Object value) {
        super(tag);
        this.value = value;
    }

    public static Term string(String text) {
        return new Token(STRING_TAG, text);
    }

    public static String text(Term string) {
        return (String) ((Token) string).value;
    }

    public Object value() {
        return value;
    }

    /** The name of a variable, as the user wrote it. */
    public String name() {
        return value instanceof Renamed renamed ? renamed.name() : value.toString();
    }

    /** Changes the value under every term that shares it. Only mutable bytes do this. */
    public void overwrite(Object newValue) {
        value = newValue;
        hash = 0;
    }

    @Override
    protected int computeHash() {
        return value.hashCode();
    }

    @Override
    protected boolean sameContent(Term other) {
        return other instanceof Token that && value.equals(that.value);
    }
}
