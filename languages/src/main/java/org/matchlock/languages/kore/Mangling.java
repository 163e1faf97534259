package org.matchlock.languages.kore;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** K's encoding of any label as a Kore identifier: {@code _+Int_} becomes {@code 'UndsPlus'Int'Unds'}. */
public final class Mangling {
    static final String SYMBOL = "Lbl";
    static final String SORT = "Sort";
    static final String VARIABLE = "Var";

    private static final int CODE_LENGTH = 4;
    private static final String PUNCTUATION = " !\"#$%&'()*+,./:;<=>?@[\\]^_`{|}~";
    private static final List<String> CODES = List.of(
            ("Spce Bang Quot Hash Dolr Perc And- Apos LPar RPar Star Plus Comm Stop Slsh Coln SCln -LT- Eqls -GT- Ques"
                            + " -AT- LSqB Bash RSqB Xor- Unds BQuo LBra Pipe RBra Tild")
                    .split(" ", -1));
    private static final String KEYWORD_MARK = "'Kywd'";
    private static final Set<String> KEYWORDS =
            Set.of("module", "endmodule", "sort", "hooked-sort", "symbol", "hooked-symbol", "alias", "axiom");

    private Mangling() {}

    /** The label in Kore's alphabet, without the {@code Lbl}, {@code Sort} or {@code Var} that goes before it. */
    public static String encode(String label) {
        if (KEYWORDS.contains(label)) {
            return label + KEYWORD_MARK;
        }
        StringBuilder out = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < label.length(); i++) {
            char c = label.charAt(i);
            if (isPlain(c) == quoted) {
                out.append('\'');
                quoted = !quoted;
            }
            int known = quoted ? PUNCTUATION.indexOf(c) : -1;
            if (quoted) {
                out.append(known >= 0 ? CODES.get(known) : HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return out.append(quoted ? "'" : "").toString();
    }

    /** The label that an identifier encodes after its prefix, or null if it is not the encoding of any. */
    public static @Nullable String decode(String prefix, String identifier) {
        if (!identifier.startsWith(prefix) || identifier.length() == prefix.length()) {
            return null;
        }
        String encoded = identifier.substring(prefix.length());
        String label = decodeLeniently(encoded);
        return encode(label).equals(encoded) ? label : null;
    }

    private static String decodeLeniently(String encoded) {
        StringBuilder label = new StringBuilder();
        boolean quoted = false;
        int at = 0;
        while (at < encoded.length()) {
            char c = encoded.charAt(at);
            if (c == '\'') {
                quoted = !quoted;
                at++;
            } else if (quoted) {
                label.append(character(encoded.substring(at, Math.min(at + CODE_LENGTH, encoded.length()))));
                at += CODE_LENGTH;
            } else {
                label.append(c);
                at++;
            }
        }
        return label.toString();
    }

    private static String character(String code) {
        int known = CODES.indexOf(code);
        if (known >= 0) {
            return PUNCTUATION.substring(known, known + 1);
        }
        for (int i = 0; i < code.length(); i++) {
            if (!HexFormat.isHexDigit(code.charAt(i))) {
                return "";
            }
        }
        return String.valueOf((char) HexFormat.fromHexDigits(code));
    }

    /** A variable's name as K writes it. One that K did not encode gets a {@code #}, which keeps names distinct. */
    static String variableName(String identifier) {
        if (identifier.startsWith("@")) {
            return "@" + variableName(identifier.substring(1));
        }
        String label = decode(VARIABLE, identifier);
        return label != null && !label.startsWith("#") && !label.startsWith("@") ? label : "#" + identifier;
    }

    /** The inverse of {@link #variableName}, without any {@code @}. */
    static String variableIdentifier(String name) {
        String bare = name.startsWith("@") ? name.substring(1) : name;
        boolean isVerbatim = bare.startsWith("#") && isIdentifier(bare.substring(1));
        return isVerbatim && variableName(bare.substring(1)).equals(bare) ? bare.substring(1) : VARIABLE + encode(bare);
    }

    static boolean isIdentifier(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isIdentifierPart(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty() && isLetter(text.charAt(0));
    }

    static boolean isLetter(char c) {
        return ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z');
    }

    static boolean isIdentifierPart(char c) {
        return isPlain(c) || c == '\'';
    }

    private static boolean isPlain(char c) {
        return isLetter(c) || ('0' <= c && c <= '9') || c == '-';
    }
}
