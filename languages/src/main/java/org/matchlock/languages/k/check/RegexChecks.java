package org.matchlock.languages.k.check;

import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.syntax.grammar.Regex;

/** Checks regular expressions, whether or not a grammar comes to use them. */
record RegexChecks(Signature signature, Report report) {
    private static final int LAST_ASCII = 0x7f;

    void check(Sentence sentence) {
        if (sentence instanceof Sentence.Lexical lexical) {
            check(lexical.regex(), sentence.span());
            named(lexical);
        } else if (sentence instanceof Production production) {
            for (Item item : production.items()) {
                if (item instanceof Item.RegexTerminal terminal) {
                    check(terminal.regex(), sentence.span());
                }
            }
        }
    }

    private void named(Sentence.Lexical lexical) {
        String regex = lexical.regex();
        if (regex.startsWith("^") || (regex.endsWith("$") && !regex.endsWith("\\$"))) {
            report.error(
                    lexical.span(),
                    "a named expression is used inside others, so it cannot start with ^ or end with $");
        }
        if (!regex.equals(signature.lexicals().get(lexical.name()))) {
            report.error(
                    lexical.span(), "the lexical name " + lexical.name() + " is defined again with another expression");
        }
    }

    private void check(String regex, Span at) {
        try {
            Regex.of(regex, signature.lexicals());
        } catch (IllegalArgumentException e) {
            report.error(at, "in this regular expression, " + e.getMessage());
        }
        int i = 0;
        while (i < regex.length()) {
            char c = regex.charAt(i);
            i = c == '[' ? characterClass(regex, i + 1, at) : i + (c == '\\' ? 2 : 1);
        }
    }

    /** Checks the class whose content starts here, and returns where it ends. K matches classes byte by byte. */
    private int characterClass(String regex, int start, Span at) {
        boolean isNegated = regex.startsWith("^", start);
        boolean endsRange = false;
        int i = isNegated ? start + 1 : start;
        while (i < regex.length() && regex.charAt(i) != ']') {
            int member = regex.charAt(i) == '\\' && i + 1 < regex.length() ? i + 1 : i;
            int c = regex.codePointAt(member);
            int next = member + Character.charCount(c);
            boolean startsRange = !endsRange && regex.startsWith("-", next) && !regex.startsWith("-]", next);
            if (c > LAST_ASCII && (isNegated || startsRange || endsRange)) {
                String where = isNegated ? "a negated class" : "a range";
                report.error(at, "K allows only ASCII in " + where + ", not '" + Character.toString(c) + "'");
            }
            i = startsRange ? next + 1 : next;
            endsRange = startsRange;
        }
        return i + 1;
    }
}
