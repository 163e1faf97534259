package org.matchlock.languages.theory.scope;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;

/**
 * A built-in operator at every sort of a domain, which is called its carrier.
 *
 * <p>Its shape has a letter for each argument and one for the result: {@code C} is the carrier, {@code E} and {@code V}
 * its elements and values, {@code K} the set of its keys, and {@code B}, {@code N}, {@code I} are Bool, Nat and Int.
 */
public final class BuiltIn implements Operator {
    /** What a derived form expands to at a carrier. */
    interface Expansion {
        Pattern at(Sort carrier, List<Pattern> arguments);
    }

    private final Fixity fixity;
    private final Domain domain;
    private final String shape;
    private final @Nullable Operation operation;
    private final @Nullable Expansion expansion;

    /** The domain {@link Domain#FREE} stands for every sort. */
    BuiltIn(Fixity fixity, Domain domain, String shape, @Nullable Operation operation, @Nullable Expansion expansion) {
        this.fixity = fixity;
        this.domain = domain;
        this.shape = shape;
        this.operation = operation;
        this.expansion = expansion;
    }

    @Override
    public Fixity fixity() {
        return fixity;
    }

    @Override
    public int arity() {
        return shape.length() - 1;
    }

    Domain domain() {
        return domain;
    }

    @Nullable
    Operation operation() {
        return operation;
    }

    /** Whether it makes a collection out of elements alone, whose sorts then tell the carrier. */
    boolean wrapsElements() {
        return shape.equals("EC") || shape.equals("EVC");
    }

    Signature at(Sort carrier) {
        List<Sort> arguments = new ArrayList<>();
        for (int i = 0; i < arity(); i++) {
            arguments.add(sort(shape.charAt(i), carrier));
        }
        Sort result = sort(shape.charAt(arity()), carrier);
        if (operation != null) {
            return Signature.of(Symbol.builtIn(operation, arguments, result));
        }
        Expansion derived = requireNonNull(expansion);
        return new Signature(arguments, result, null, operands -> derived.at(carrier, operands));
    }

    /** The sort of a symbol's signature that stands where this operator's carrier does. */
    Sort carrierOf(Symbol symbol) {
        int index = shape.indexOf('C');
        return index < symbol.argumentSorts().size() ? symbol.argumentSorts().get(index) : symbol.resultSort();
    }

    private static Sort sort(char letter, Sort carrier) {
        return switch (letter) {
            case 'E' -> carrier.element();
            case 'V' -> carrier.value();
            case 'K' -> Sort.set(carrier.element());
            case 'B' -> Sort.BOOL;
            case 'N' -> Sort.NAT;
            case 'I' -> Sort.INT;
            default -> carrier;
        };
    }
}
