package org.matchlock.logic.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Location;

/** A cursor over the lines of stored text, and over the plain fields of the current one. */
abstract class Fields {
    private final String text;
    private int position;
    private int line = 1;

    Fields(String text) {
        this.text = text;
    }

    /** An error at the current line. */
    public DamagedStore damaged(String message) {
        return new DamagedStore(line, message);
    }

    void nextLine() {
        skipBlanks();
        if (position < text.length() && text.charAt(position) != '\n') {
            throw damaged("the line has too many fields");
        }
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            line += text.charAt(position++) == '\n' ? 1 : 0;
        }
    }

    boolean atEnd() {
        return position == text.length();
    }

    private void skipBlanks() {
        while (position < text.length() && text.charAt(position) != '\n' && text.charAt(position) <= ' ') {
            position++;
        }
    }

    String word() {
        skipBlanks();
        int start = position;
        while (position < text.length() && text.charAt(position) > ' ') {
            position++;
        }
        if (start == position) {
            throw damaged(atEnd() ? "the file is cut short" : "the line has too few fields");
        }
        return text.substring(start, position);
    }

    public int integer() {
        String word = word();
        try {
            return Integer.parseInt(word);
        } catch (NumberFormatException e) {
            throw damaged("expected a number");
        }
    }

    public boolean bool() {
        String word = word();
        if (!word.equals("true") && !word.equals("false")) {
            throw damaged("expected true or false");
        }
        return word.equals("true");
    }

    public <E extends Enum<E>> E constant(E[] constants) {
        String word = word();
        for (E constant : constants) {
            if (constant.name().equals(word)) {
                return constant;
            }
        }
        throw damaged("expected one of " + Arrays.toString(constants));
    }

    public String string() {
        skipBlanks();
        if (!text.startsWith("\"", position++)) {
            throw damaged("expected a string");
        }
        StringBuilder string = new StringBuilder();
        while (position < text.length() && text.charAt(position) != '\n') {
            char next = text.charAt(position++);
            if (next == '"') {
                return string.toString();
            }
            string.append(next == '\\' ? escaped() : next);
        }
        throw damaged("a string is not closed");
    }

    private char escaped() {
        try {
            position += 4;
            return (char) HexFormat.fromHexDigits(text, position - 4, position);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged("expected four hexadecimal digits after the backslash");
        }
    }

    public <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = integer(); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    /** The item whose number is the next field. */
    public <T> T reference(List<T> defined) {
        int number = integer();
        if (number < 0 || number >= defined.size()) {
            throw damaged("the line refers to something that no earlier line defines");
        }
        return defined.get(number);
    }

    public Attributes attributes() {
        Map<String, String> values = new LinkedHashMap<>();
        for (int left = integer(); left > 0; left--) {
            values.put(string(), string());
        }
        return values.isEmpty() ? Attributes.NONE : new Attributes(values);
    }

    public Location location() {
        return new Location(string(), integer(), integer());
    }
}
