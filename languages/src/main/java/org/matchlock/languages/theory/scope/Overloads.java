package org.matchlock.languages.theory.scope;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Sort;

/** Lists the signatures at which a name may be applied. */
public final class Overloads {
    /** Bounds the collection sorts that are made up from the sorts of nested elements. */
    private static final int MAX_CARRIERS = 48;

    private Overloads() {}

    /**
     * The candidates for one application.
     *
     * @param written the mixfix form that was used, or null for the form {@code name(a, b)}
     * @param argumentSorts for each argument, the sorts that it may have of itself
     * @param expected the sort of the context, or {@link Sort#ANY}
     */
    public static List<Signature> of(
            Scope scope, String name, @Nullable Fixity written, List<Set<Sort>> argumentSorts, Sort expected) {
        List<Signature> declared = new ArrayList<>();
        List<Signature> builtIn = new ArrayList<>();
        for (Operator operator : scope.operators(name)) {
            if (!operator.takes(argumentSorts.size()) || (written != null && !written.equals(operator.fixity()))) {
                continue;
            }
            if (operator instanceof Operator.Declared one) {
                declared.add(one.signature());
            } else if (operator instanceof BuiltIn family) {
                for (Sort carrier : carriers(scope.sorts(), family, argumentSorts, expected)) {
                    Signature signature = family.at(carrier);
                    if (!isHidden(scope, name, signature)) {
                        builtIn.add(signature);
                    }
                }
            }
        }
        declared.addAll(builtIn);
        return declared;
    }

    /** A user's own {@code max} or {@code rev} must never lose to the library's on the same arguments. */
    private static boolean isHidden(Scope scope, String name, Signature builtIn) {
        for (Operator operator : scope.operators(name)) {
            if (operator instanceof Operator.Declared own
                    && own.arity() == builtIn.arguments().size()) {
                boolean alike = own.arity() > 0 || own.signature().result().equals(builtIn.result());
                for (int i = 0; i < own.arity(); i++) {
                    Sort mine = own.signature().argument(i);
                    Sort theirs = builtIn.argument(i);
                    alike &= mine.equals(theirs)
                            || (!own.fixity().mixfix()
                                    && mine.domain().isNumber()
                                    && theirs.domain().isNumber());
                }
                if (alike) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Set<Sort> carriers(Sorts sorts, BuiltIn family, List<Set<Sort>> argumentSorts, Sort expected) {
        Domain domain = family.domain();
        if (domain != Domain.FREE && !domain.isCollection()) {
            return Set.of(requireNonNull(Library.sort(domain)));
        }
        Set<Sort> seen = new LinkedHashSet<>();
        argumentSorts.forEach(seen::addAll);
        Set<Sort> carriers = new LinkedHashSet<>(domain == Domain.FREE ? seen : sorts.known(domain));
        if (!expected.isAny() && (domain == Domain.FREE || expected.domain() == domain)) {
            carriers.add(expected);
        }
        for (Sort sort : seen) {
            if (sort.domain() == domain) {
                carriers.add(sort);
            }
            if (family.wrapsElements() || (domain == Domain.SEQ && sort.domain() != domain)) {
                for (Sort value : domain.isMap() ? argumentSorts.get(1) : Set.of(sort)) {
                    Sort made = SortNames.collection(domain, domain.isMap() ? List.of(sort, value) : List.of(sort));
                    if (made != null && domain != Domain.HEAP && carriers.size() < MAX_CARRIERS) {
                        carriers.add(made);
                    }
                }
            }
        }
        if (carriers.isEmpty() && domain != Domain.FREE) {
            // Nothing tells the elements of len(eps), and any will do.
            carriers.add(requireNonNull(
                    SortNames.collection(domain, Collections.nCopies(domain.isMap() ? 2 : 1, Sort.NAT))));
        }
        return carriers;
    }
}
