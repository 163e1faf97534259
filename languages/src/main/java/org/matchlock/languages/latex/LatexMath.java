package org.matchlock.languages.latex;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import org.matchlock.languages.theory.outline.Names;
import org.matchlock.syntax.grammar.Regex;

/** Typesets the text of a printed pattern, which has its brackets already and spaces around its operators. */
final class LatexMath {
    private static final Regex NAME = Regex.of(Names.IDENTIFIER + "|" + Names.QUOTED);
    private static final Regex VERBATIM = Regex.of("\"([^\"\\\\]|\\\\.)*\"|[^ (){},\\[\\]]+");
    private static final Regex NUMERAL = Regex.of("[0-9]+(/[0-9]+)?");
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("exists", "\\exists"),
            Map.entry("forall", "\\forall"),
            Map.entry("mu", "\\mu"),
            Map.entry("nu", "\\nu"),
            Map.entry("<->", "\\leftrightarrow"),
            Map.entry("->", "\\rightarrow"),
            Map.entry("\\/", "\\vee"),
            Map.entry("/\\", "\\wedge"),
            Map.entry("!=", "\\neq"),
            Map.entry("in", "\\in"),
            Map.entry("top", "\\top"),
            Map.entry("bottom", "\\bot"),
            Map.entry("...", "\\cdots"),
            Map.entry("@", "\\cdot"),
            Map.entry("|->", "\\mapsto"),
            Map.entry("<=", "\\leq"),
            Map.entry(">=", "\\geq"),
            Map.entry("union", "\\cup"),
            Map.entry("intersect", "\\cap"),
            Map.entry("minus", "\\setminus"),
            Map.entry("subset", "\\subseteq"),
            Map.entry("eps", "\\epsilon"),
            Map.entry("-*", "\\mathbin{-\\!\\!*}"),
            Map.entry(".", "\\,.\\,"),
            Map.entry("%", "\\mathbin{\\%}"),
            Map.entry("not", "\\mathop{\\mathit{not}}"),
            Map.entry("and", "\\mathbin{\\mathit{and}}"),
            Map.entry("or", "\\mathbin{\\mathit{or}}"));

    private final String text;
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> closers = new ArrayDeque<>();
    private int at;
    private boolean afterOperand;

    private LatexMath(String text) {
        this.text = text;
    }

    static String of(String printed) {
        LatexMath math = new LatexMath(printed);
        while (math.at < printed.length()) {
            math.next();
        }
        return math.out.toString().strip();
    }

    private void next() {
        char c = text.charAt(at);
        boolean sign = c == '~' || (c == '-' && at + 1 < text.length() && " >*".indexOf(text.charAt(at + 1)) < 0);
        if (text.startsWith("ceil(", at) || text.startsWith("floor(", at)) {
            String bracket = c == 'c' ? "ceil" : "floor";
            closers.push("\\r" + bracket + " ");
            emit(bracket.length() + 1, "\\l" + bracket + " ", false);
        } else if (c == ' ') {
            emit(1, " ", afterOperand);
        } else if (c == '(') {
            closers.push(")");
            emit(1, "(", false);
        } else if (c == ')') {
            emit(1, closers.isEmpty() ? ")" : closers.pop(), true);
        } else if (sign || "[]{},:".indexOf(c) >= 0) {
            emit(
                    1,
                    c == '~' ? "\\neg " : c == '{' || c == '}' ? "\\" + c : Character.toString(c),
                    c == ']' || c == '}');
        } else {
            word();
        }
    }

    private void word() {
        int name = NAME.longestMatch(text, at, text.length());
        int numeral = NUMERAL.longestMatch(text, at, text.length());
        int end = name > at ? name : numeral > at ? numeral : VERBATIM.longestMatch(text, at, text.length());
        String word = text.substring(at, end);
        // Math mode drops spaces, which would run two operands together.
        String gap = afterOperand ? "\\; " : "";
        if (SIGNS.containsKey(word) || (word.length() == 1 && "=+-*/<>".contains(word))) {
            boolean operand = Set.of("top", "bottom", "...", "eps").contains(word);
            emit(word.length(), (operand ? gap : "") + SIGNS.getOrDefault(word, word), operand);
        } else if (name > at) {
            emit(word.length(), gap + name(Names.unquote(word)), true);
        } else {
            emit(word.length(), gap + (numeral > at ? word : "\\texttt{" + escape(word) + "}"), true);
        }
    }

    private void emit(int consumed, String latex, boolean endsOperand) {
        at += consumed;
        out.append(latex);
        afterOperand = endsOperand;
    }

    static String name(String name) {
        return name.matches("[A-Za-z]'*") ? name : "\\textit{" + escape(name) + "}";
    }

    /** Any text, such that LaTeX prints it and runs none of it. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints()
                .forEach(c -> escaped.append(
                        switch (c) {
                            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
                            case '\\' -> "\\textbackslash{}";
                            case '~' -> "\\textasciitilde{}";
                            case '^' -> "\\textasciicircum{}";
                            case '-', '[', ']', '<', '>', '`' -> "{" + (char) c + "}";
                            default -> Character.isISOControl(c) ? " " : Character.toString(c);
                        }));
        return escaped.toString();
    }
}
