package org.matchlock.languages.kore;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.And;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Ceil;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Eventually;
import org.matchlock.logic.Exists;
import org.matchlock.logic.Floor;
import org.matchlock.logic.Forall;
import org.matchlock.logic.Iff;
import org.matchlock.logic.Implies;
import org.matchlock.logic.In;
import org.matchlock.logic.Mu;
import org.matchlock.logic.Not;
import org.matchlock.logic.Nu;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Top;
import org.matchlock.logic.Value;
import org.matchlock.logic.hook.Escapes;
import org.matchlock.logic.hook.Literals;
import org.matchlock.logic.theory.Theory;

/** Writes the patterns of a theory in Kore, under the names that K would give. */
public final class KorePrinter {
    /** The sort variable for the context of a predicate that stands alone. */
    static final String CONTEXT = "R";

    private final KoreNames names;
    private final String anySort;

    public KorePrinter(Theory theory) {
        this(
                new KoreNames(theory),
                theory.sorts().stream()
                        .filter(sort -> sort.name().equals("K"))
                        .findFirst()
                        .orElse(null));
    }

    KorePrinter(KoreNames names, @Nullable Sort forPredicates) {
        this.names = names;
        this.anySort = forPredicates == null ? CONTEXT : names.text(forPredicates);
    }

    /** The pattern on one line. A predicate is given the sort {@code K}, if the theory has it. */
    public String print(Pattern pattern) {
        return print(pattern, sortOf(List.of(pattern)));
    }

    /** The pattern as it stands in a context of the given sort. */
    public String print(Pattern pattern, Sort context) {
        return print(pattern, context.isAny() ? anySort : names.text(context));
    }

    private String print(Pattern pattern, String context) {
        StringBuilder out = new StringBuilder();
        append(pattern, context, out);
        return out.toString();
    }

    private String sortOf(List<Pattern> operands) {
        for (Pattern operand : operands) {
            if (!operand.isPredicate()) {
                return names.text(operand.sort());
            }
        }
        return anySort;
    }

    private void append(Pattern pattern, String context, StringBuilder out) {
        switch (pattern) {
            case AnyVariable variable ->
                out.append(variable instanceof SetVariable ? "@" : "")
                        .append(Mangling.variableIdentifier(variable.name()))
                        .append(':')
                        .append(names.text(variable.sort()));
            case Value(Sort sort, Object content) ->
                out.append("\\dv{")
                        .append(names.text(sort))
                        .append("}(")
                        .append(Escapes.quote(Literals.text(content)))
                        .append(')');
            case Application application -> appendApplication(application, context, out);
            case Top _ -> appendConnective("\\top", pattern, context, out);
            case Bottom _ -> appendConnective("\\bottom", pattern, context, out);
            case Not _ -> appendConnective("\\not", pattern, context, out);
            case And _ -> appendConnective("\\and", pattern, context, out);
            case Or _ -> appendConnective("\\or", pattern, context, out);
            case Implies _ -> appendConnective("\\implies", pattern, context, out);
            case Iff _ -> appendConnective("\\iff", pattern, context, out);
            case Ceil _ -> appendPredicate("\\ceil", pattern, context, out);
            case Floor _ -> appendPredicate("\\floor", pattern, context, out);
            case Equals _ -> appendPredicate("\\equals", pattern, context, out);
            case In _ -> appendPredicate("\\in", pattern, context, out);
            case Exists binder -> append("\\exists", context, List.of(binder.variable(), binder.body()), context, out);
            case Forall binder -> append("\\forall", context, List.of(binder.variable(), binder.body()), context, out);
            case Mu binder -> append("\\mu", "", List.of(binder.variable(), binder.body()), context, out);
            case Nu binder -> append("\\nu", "", List.of(binder.variable(), binder.body()), context, out);
            case Eventually modality ->
                appendConnective(
                        modality.onAllPaths() ? PatternReader.ALL_PATHS : PatternReader.ONE_PATH,
                        pattern,
                        context,
                        out);
        }
    }

    private void appendConnective(String head, Pattern pattern, String context, StringBuilder out) {
        append(head, context, pattern.children(), context, out);
    }

    private void appendPredicate(String head, Pattern pattern, String context, StringBuilder out) {
        boolean areAllPredicates = pattern.children().stream().allMatch(Pattern::isPredicate);
        String inner = areAllPredicates ? context : sortOf(pattern.children());
        append(head, inner + ", " + context, pattern.children(), inner, out);
    }

    private void append(String head, String sorts, List<Pattern> operands, String context, StringBuilder out) {
        out.append(head).append('{').append(sorts).append("}(");
        for (int i = 0; i < operands.size(); i++) {
            append(operands.get(i), context, out.append(i == 0 ? "" : ", "));
        }
        out.append(')');
    }

    private void appendApplication(Application application, String context, StringBuilder out) {
        Symbol symbol = names.declared(application.symbol());
        List<Pattern> arguments = new ArrayList<>();
        addArguments(application, arguments);
        boolean isChain = arguments.size() > symbol.argumentSorts().size();
        out.append(isChain ? "\\left-assoc{}(" : "")
                .append(names.name(symbol))
                .append(names.braces(symbol.parameters()));
        if (symbol.kind() == Symbol.Kind.PREDICATE) {
            out.insert(out.length() - 1, symbol.parameters().isEmpty() ? context : ", " + context);
        }
        out.append('(');
        for (int i = 0; i < arguments.size(); i++) {
            Pattern argument = arguments.get(i);
            boolean needsContext = argument.isPredicate() || !(argument instanceof Application);
            append(
                    argument,
                    needsContext ? names.text(symbol.argumentSort(isChain ? 0 : i)) : "",
                    out.append(i == 0 ? "" : ", "));
        }
        out.append(isChain ? "))" : ")");
    }

    /** The logic keeps other collections flat, but has no laws for range maps. */
    private static void addArguments(Application application, List<Pattern> arguments) {
        boolean joinsRanges = KoreNames.hook(application.symbol()).equals("RANGEMAP.concat");
        for (Pattern argument : application.arguments()) {
            if (joinsRanges
                    && argument instanceof Application inner
                    && inner.symbol().equals(application.symbol())) {
                addArguments(inner, arguments);
            } else {
                arguments.add(argument);
            }
        }
    }
}
