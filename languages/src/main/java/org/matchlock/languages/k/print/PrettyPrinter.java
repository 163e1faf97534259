package org.matchlock.languages.k.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** Prints terms in the user's syntax, following {@code format} attributes and adding brackets. */
public final class PrettyPrinter {
    /** What a printed term is for. */
    public enum Style {
        /** A result, with the elements of maps and sets in order. */
        PRETTY,
        /** Like {@link #PRETTY}, with elements as they come. */
        UNSORTED,
        /** A program, whose lists have no terminators. */
        PROGRAM,
        /** One reading of an ambiguous text, with every operand in brackets. */
        BRACKETED
    }

    private final Signature signature;
    private final Brackets brackets;
    private final Style style;

    private final boolean colored;

    public PrettyPrinter(Signature signature, Style style) {
        this(signature, style, false);
    }

    private PrettyPrinter(Signature signature, Style style, boolean colored) {
        this.colored = colored;
        this.signature = signature;
        this.brackets = new Brackets(signature);
        this.style = style;
    }

    /** A printer that follows the {@code color} and {@code colors} attributes, for a terminal. */
    public PrettyPrinter inColor() {
        return new PrettyPrinter(signature, style, true);
    }

    public String print(Term term) {
        return new Page(new IdentityHashMap<>(), colored).write(term);
    }

    /** The term on one line, cut short if it is long, for use in a message. */
    public String brief(Term term) {
        String line = String.join(" ", print(term).lines().map(String::strip).toList());
        return line.length() > 400 ? line.substring(0, 400) + " ..." : line;
    }

    /** A production being printed, between the nearest ones that have text on either side. */
    private record Frame(
            Production production,
            @Nullable Production left,
            @Nullable Production right) {}

    private final class Page {
        private final StringBuilder text = new StringBuilder();
        private int indent;
        private boolean atLineStart = true;

        /** The texts by which elements were sorted, kept so that nested collections are not printed over and over. */
        private final IdentityHashMap<Term, String> printed;

        private final boolean inColor;

        Page(IdentityHashMap<Term, String> printed, boolean inColor) {
            this.inColor = inColor;
            this.printed = printed;
        }

        String write(Term term) {
            application(Notation.of(term), null, null);
            return text.toString();
        }

        private void application(Term.Apply term, @Nullable Production left, @Nullable Production right) {
            Production production = term.production();
            if (style == Style.PROGRAM && production.isListEnd()) {
                return;
            }
            Frame frame = new Frame(production, left, right);
            if (style == Style.PROGRAM && production.isListCons() && isListEnd(term.child(1))) {
                argument(frame, 0, term.child(0));
            } else if (production.has("assoc") && production.argumentSorts().size() == 2) {
                chain(frame, operands(term), 0);
            } else {
                format(frame, (position, index) -> argument(frame, position, term.child(index)));
            }
        }

        /** Prints the operands from {@code first} on, as if nested to the right but not indented. */
        private void chain(Frame frame, List<Term> operands, int first) {
            int base = indent;
            format(frame, (position, index) -> {
                if (index == 0 || first + 2 == operands.size()) {
                    argument(frame, position, operands.get(first + index));
                } else {
                    int inner = indent;
                    indent = base;
                    chain(frame, operands, first + 1);
                    indent = inner;
                }
            });
        }

        private List<Term> operands(Term.Apply term) {
            List<Term> operands = new ArrayList<>();
            flatten(term, term.label(), operands);
            if (!term.production().has("comm") || style == Style.UNSORTED) {
                return operands;
            }
            for (Term operand : operands) {
                if (!printed.containsKey(operand)) {
                    printed.put(operand, new Page(printed, false).write(operand));
                }
            }
            operands.sort(Comparator.comparing(printed::get, new NaturalOrder()));
            return operands;
        }

        private void flatten(Term term, String label, List<Term> operands) {
            if (Terms.is(term, label)) {
                for (Term child : term.children()) {
                    flatten(child, label, operands);
                }
            } else {
                operands.add(term);
            }
        }

        private void argument(Frame frame, int position, Term child) {
            Production outer = frame.production();
            Term.Apply inner = Notation.of(child);
            Production left = position == 0 ? frame.left() : outer;
            Production right = position == outer.items().size() - 1 ? frame.right() : outer;
            if (!needsBrackets(outer, position, inner, left, right)) {
                application(inner, left, right);
                return;
            }
            String slot = ((Item.NonTerminal) outer.items().get(position)).sort();
            Production bracket = brackets.between(slot, signature.sortOf(child));
            if (bracket == null || style == Style.BRACKETED) {
                append("( ");
                application(inner, null, null);
                append(" )");
            } else {
                format(new Frame(bracket, null, null), (_, _) -> application(inner, null, null));
            }
        }

        private boolean needsBrackets(
                Production outer,
                int position,
                Term.Apply inner,
                @Nullable Production left,
                @Nullable Production right) {
            Production production = inner.production();
            if (inner.children().isEmpty()) {
                return false;
            }
            return style == Style.BRACKETED
                    ? Brackets.isArgument(production, 0)
                            || Brackets.isArgument(
                                    production, production.items().size() - 1)
                    : brackets.needed(outer, position, production, left, right);
        }

        private void format(Frame frame, Arguments arguments) {
            Production production = frame.production();
            String format = production.attributes().get("format");
            Colors colors = inColor ? Colors.of(production) : Colors.NONE;
            if (format == null) {
                items(production, arguments, colors);
                return;
            }
            for (int i = 0; i < format.length(); ) {
                if (format.charAt(i) == '%' && i + 1 < format.length()) {
                    i = escape(production, format, i + 1, arguments, colors);
                } else {
                    append(format.substring(i, ++i));
                }
            }
        }

        /** The items with spaces between. A call whose arguments all have names prints as a record. */
        private void items(Production production, Arguments arguments, Colors colors) {
            int open = isRecord(production) ? production.openingParenthesis() : -1;
            for (int position = 0; position < production.items().size(); position++) {
                append(position > 0 && !production.isTerminal(position, "") ? " " : "");
                if (open >= 0 && production.items().get(position) instanceof Item.NonTerminal field) {
                    append(field.name() + ": ");
                }
                item(production, position, arguments, colors);
                append(position == open ? "..." : "");
            }
        }

        private boolean isRecord(Production production) {
            for (Item item : production.items()) {
                if (item instanceof Item.NonTerminal argument && argument.name() == null) {
                    return false;
                }
            }
            return style != Style.PROGRAM && !production.argumentSorts().isEmpty();
        }

        /** Carries out the escape that starts at {@code start}, and returns where it ends. */
        private int escape(Production production, String format, int start, Arguments arguments, Colors colors) {
            int end = start;
            while (end < format.length() && end < start + 6 && Character.isDigit(format.charAt(end))) {
                end++;
            }
            if (end > start) {
                int position = Integer.parseInt(format, start, end, 10) - 1;
                if (position >= 0 && position < production.items().size()) {
                    item(production, position, arguments, colors);
                }
                return end;
            }
            switch (format.charAt(start)) {
                case 'n' -> {
                    text.append('\n');
                    atLineStart = true;
                }
                case 'i' -> indent++;
                case 'd' -> indent--;
                case 'c' -> append(colors.next());
                case 'r' -> append(colors.reset());
                default -> append(format.substring(start, start + 1));
            }
            return start + 1;
        }

        private void item(Production production, int position, Arguments arguments, Colors colors) {
            switch (production.items().get(position)) {
                case Item.Terminal terminal -> {
                    append(colors.next());
                    append(terminal.text());
                    append(colors.reset());
                }
                case Item.RegexTerminal terminal -> append(terminal.regex());
                case Item.NonTerminal _ -> {
                    int index = 0;
                    for (int i = 0; i < position; i++) {
                        index += Brackets.isArgument(production, i) ? 1 : 0;
                    }
                    arguments.print(position, index);
                }
            }
        }

        private void append(String piece) {
            if (atLineStart && !piece.isEmpty()) {
                text.repeat("  ", Math.max(0, indent));
                atLineStart = false;
            }
            text.append(piece);
        }
    }

    private static boolean isListEnd(Term term) {
        return term instanceof Term.Apply apply && apply.production().isListEnd();
    }

    /** Prints the argument with this index, which is the item at this position. */
    private interface Arguments {
        void print(int position, int index);
    }
}
