package org.matchlock.languages.theory.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.languages.theory.outline.Names;
import org.matchlock.languages.theory.scope.Connective;
import org.matchlock.languages.theory.scope.Fixity;
import org.matchlock.languages.theory.scope.Library;
import org.matchlock.languages.theory.scope.Operator;
import org.matchlock.languages.theory.scope.Scope;
import org.matchlock.languages.theory.scope.SortNames;
import org.matchlock.logic.And;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Ceil;
import org.matchlock.logic.Domain;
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
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Top;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;

/** Writes one pattern in the notation of a scope. */
public final class Renderer {
    /** How much is spelt out. Each style tells apart more readings than the one before. */
    public enum Style {
        /** As a user would write it: few brackets, and coercions left out. */
        PLAIN,
        /** With brackets around every operand. */
        BRACKETED,
        /** Also with coercions, and with the sort of all that is overloaded. */
        SORTED
    }

    private static final Set<String> RESERVED = Set.of(
            "exists",
            "forall",
            "mu",
            "nu",
            "in",
            "ceil",
            "floor",
            "top",
            "bottom",
            "not",
            "and",
            "or",
            "xor",
            "implies",
            "union",
            "intersect",
            "minus",
            "subset");

    private final Scope scope;
    private final Pattern whole;
    private final Style style;
    private final VariableNames variables;

    public Renderer(Scope scope, Pattern pattern, Style style) {
        this.scope = scope;
        this.whole = pattern;
        this.style = style;
        this.variables = new VariableNames(scope, pattern);
    }

    public String render() {
        boolean plain = style != Style.SORTED || !whole.sort().equals(Sort.BOOL);
        return (plain ? text(whole) : cast(text(whole), Sort.BOOL)).toString();
    }

    /** The free variables by the names that the text gives them. */
    public Map<String, AnyVariable> freeVariables() {
        return variables.free();
    }

    private Text text(Pattern pattern) {
        return switch (pattern) {
            case AnyVariable variable -> Text.closed(name(variables.of(variable)));
            case Value value -> value(value);
            case Application application -> application(application);
            case Top _ -> logical(Connective.TOP, pattern);
            case Bottom _ -> logical(Connective.BOTTOM, pattern);
            case Not(Equals equals) -> logical(Connective.UNEQUAL, equals);
            case Not _ -> logical(Connective.NOT, pattern);
            case And and -> chain(Connective.AND, and, Patterns.TOP);
            case Or or -> chain(Connective.OR, or, Patterns.BOTTOM);
            case Implies _ -> logical(Connective.IMPLIES, pattern);
            case Iff _ -> logical(Connective.IFF, pattern);
            case Ceil _ -> logical(Connective.CEIL, pattern);
            case Floor _ -> logical(Connective.FLOOR, pattern);
            case Equals(Application test, Value truth)
            when style == Style.PLAIN && truth.equals(Value.TRUE) -> text(test);
            case Equals _ -> logical(Connective.EQUALS, pattern);
            case In _ -> logical(Connective.IN, pattern);
            case Binder binder ->
                Separation.asWand(binder).map(wand -> wand(wand, binder)).orElseGet(() -> binder(binder));
            case Eventually eventually ->
                call(eventually.onAllPaths() ? "onAllPaths" : "onOnePath", texts(pattern.children()));
        };
    }

    private List<Text> texts(List<Pattern> patterns) {
        return patterns.stream().map(this::text).toList();
    }

    private Text mixfix(Fixity fixity, List<Text> arguments) {
        return Text.mixfix(fixity, arguments, style != Style.PLAIN);
    }

    private Text logical(Connective connective, Pattern pattern) {
        return mixfix(connective.fixity(), texts(pattern.children()));
    }

    private Text chain(Connective connective, Pattern pattern, Pattern unit) {
        if (pattern.children().size() < 2) {
            return text(pattern.children().isEmpty() ? unit : pattern.children().getFirst());
        }
        Fixity fixity = connective.fixity();
        List<Text> operands = new ArrayList<>();
        for (Pattern operand : pattern.children()) {
            operands.add(text(operand).operandOf(fixity, Fixity.Grouping.RIGHT, style != Style.PLAIN));
        }
        return Text.joined(fixity, " " + connective.word() + " ", operands);
    }

    private Text wand(Separation.Wand wand, Binder binder) {
        Sort map = binder.variable().sort();
        return map.domain().isMap()
                ? mixfix(Library.WAND, List.of(argument(wand.extension(), map), argument(wand.result(), map)))
                : binder(binder);
    }

    private Text binder(Binder binder) {
        Connective connective = switch (binder) {
            case Exists _ -> Connective.EXISTS;
            case Forall _ -> Connective.FORALL;
            case Mu _ -> Connective.MU;
            case Nu _ -> Connective.NU;
        };
        return Text.under(connective.fixity(), connective.word(), " ", binding(binder));
    }

    /** The variables of a run of like quantifiers, then the body. */
    private Text binding(Binder binder) {
        return variables.within(binder, () -> {
            AnyVariable bound = binder.variable();
            String name = variables.of(bound);
            boolean declared = bound instanceof Variable && bound.sort().equals(scope.variable(name));
            String head = name(name) + (declared ? "" : ": " + SortNames.of(bound.sort()));
            boolean goesOn = bound instanceof Variable
                    && binder.body().getClass() == binder.getClass()
                    && Separation.asWand(binder.body()).isEmpty();
            return goesOn
                    ? Text.closed(head, ", ", binding((Binder) binder.body()))
                    : Text.closed(head, " . ", text(binder.body()));
        });
    }

    private Text value(Value value) {
        Sort sort = value.sort();
        String content = value.content().toString();
        Text text = Text.closed(content);
        if (value.content() instanceof String string) {
            text = Text.closed(sort.domain() == Domain.STRING ? Literals.quote(string) : Literals.element(string));
        } else if (sort.domain().isCollection()) {
            return text(CollectionTerms.of(value));
        } else if (sort.domain().isNumber() && (content.contains("/") || content.startsWith("-"))) {
            text = Text.under(content.contains("/") ? Library.DIVISION : Library.NEGATION, content);
        }
        return style == Style.SORTED && !sort.equals(Sort.BOOL) ? cast(text, sort) : text;
    }

    private Text application(Application application) {
        Symbol symbol = application.symbol();
        if (style != Style.SORTED && isCoercion(symbol)) {
            return text(application.argument(0));
        }
        Fixity fixity = Library.fixity(symbol);
        boolean enumerates = isElementOfSet(application)
                || (symbol.operation() == Operation.UNION
                        && application.arguments().stream().allMatch(Renderer::isElementOfSet));
        if (style == Style.PLAIN
                && symbol.operation() == Operation.MERGE
                && symbol.resultSort().domain() == Domain.HEAP) {
            return heap(fixity, application);
        }
        Text text = enumerates ? enumeration(application) : applied(fixity, application);
        boolean overloaded =
                symbol.operation() != null || scope.operators(fixity.name()).size() > 1;
        return style == Style.SORTED && overloaded && !application.isPredicate()
                ? cast(text, symbol.resultSort())
                : text;
    }

    private Text applied(Fixity fixity, Application application) {
        Symbol symbol = application.symbol();
        List<Text> arguments = new ArrayList<>();
        for (Pattern argument : application.arguments()) {
            Text text = argument(argument, symbol.argumentSort(arguments.size()));
            // Without brackets, the sign or the slash would be read as a part of the numeral.
            boolean folds = argument instanceof Value
                    && arguments.isEmpty()
                    && (symbol.operation() == Operation.NEGATE
                            || (symbol.operation() == Operation.DIVIDE
                                    && symbol.resultSort().equals(Sort.REAL)));
            arguments.add(folds ? text.bracketed() : text);
        }
        if (!symbol.laws().associative()) {
            return applied(fixity, arguments);
        }
        boolean fromRight = fixity.grouping() == Fixity.Grouping.RIGHT;
        List<Text> ordered = fromRight ? arguments.reversed() : arguments;
        Text text = ordered.getFirst();
        for (Text next : ordered.subList(1, ordered.size())) {
            text = applied(fixity, fromRight ? List.of(next, text) : List.of(text, next));
        }
        return text;
    }

    private Text applied(Fixity fixity, List<Text> arguments) {
        boolean declared =
                scope.operators(fixity.name()).stream().anyMatch(operator -> operator instanceof Operator.Declared);
        return fixity.mixfix() && !(style == Style.SORTED && declared)
                ? mixfix(fixity, arguments)
                : call(fixity.name(), arguments);
    }

    private Text argument(Pattern argument, Sort sort) {
        if (style == Style.SORTED && argument.isPredicate()) {
            return cast(text(argument), sort);
        }
        return style == Style.PLAIN && argument instanceof Top && scope.sorts().hasFrames(sort)
                ? Text.closed("...")
                : text(argument);
    }

    /** A merge of heaps, with each run of cells at {@code x}, {@code x + 1}, … as one block. */
    private Text heap(Fixity merge, Application heap) {
        List<Text> pieces = new ArrayList<>();
        List<Pattern> rest = heap.arguments();
        while (!rest.isEmpty()) {
            int length = blockLength(rest);
            if (length == 1) {
                pieces.add(argument(rest.getFirst(), heap.sort()));
            } else {
                List<Text> values = texts(rest.subList(0, length).stream()
                        .map(cell -> cell.children().getLast())
                        .toList());
                pieces.add(mixfix(
                        Library.BLOCK, List.of(text(rest.getFirst().children().getFirst()), Text.list(values))));
            }
            rest = rest.subList(length, rest.size());
        }
        return pieces.stream()
                .reduce((left, right) -> mixfix(merge, List.of(left, right)))
                .orElseThrow();
    }

    private static int blockLength(List<Pattern> cells) {
        int length = 1;
        while (length < cells.size()
                && Operation.ENTRY.heads(cells.getFirst())
                && Operation.ENTRY.heads(cells.get(length))) {
            Pattern address = cells.get(length).children().getFirst();
            if (!Operation.ADD.heads(address)
                    || !address.children()
                            .equals(List.of(
                                    cells.getFirst().children().getFirst(), Value.number(address.sort(), length)))) {
                break;
            }
            length++;
        }
        return length;
    }

    private Text enumeration(Application set) {
        List<Pattern> singletons = isElementOfSet(set) ? List.of(set) : set.arguments();
        List<Text> elements = singletons.stream()
                .map(one -> argument(one.children().getFirst(), set.sort().element()))
                .toList();
        return Text.closed("{", Text.list(elements), "}");
    }

    private static boolean isElementOfSet(Pattern pattern) {
        return Operation.SINGLETON.heads(pattern) && pattern.sort().domain() != Domain.SEQ;
    }

    private static boolean isCoercion(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.INJECTION
                || symbol.operation() == Operation.WIDEN
                || (symbol.operation() == Operation.SINGLETON
                        && symbol.resultSort().domain() == Domain.SEQ);
    }

    private Text call(String name, List<Text> arguments) {
        String head = Names.isNumeral(name) && arguments.isEmpty() && style != Style.SORTED ? name : name(name);
        return arguments.isEmpty() ? Text.closed(head) : Text.closed(head, "(", Text.list(arguments), ")");
    }

    private static Text cast(Text text, Sort sort) {
        return Text.closed("(", text, " : ", SortNames.of(sort), ")");
    }

    private String name(String name) {
        boolean reserved = RESERVED.contains(name) && (style == Style.SORTED || !scope.names(name));
        return Names.isPlain(name) && !reserved ? name : Names.quote(name);
    }
}
