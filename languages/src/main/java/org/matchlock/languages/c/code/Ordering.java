package org.matchlock.languages.c.code;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * C leaves the order of operands open, and the semantics goes from left to right. Where the order can matter, this rewrites an
 * expression as a choice among all the orders of its loads, stores and calls.
 */
public final class Ordering {
    private static final int MOST_ORDERS = 200;

    /** Ends the rewriting of an expression whose orders cannot all be listed. */
    private static final class Unlisted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unlisted() {
            super(null, null, false, false);
        }
    }

    private final Map<String, Effects> functions;
    private final Sites sites;
    private int temporaries;
    private int orders;

    public Ordering(Map<String, Code> bodies, Sites sites) {
        this.functions = Effects.ofFunctions(bodies);
        this.sites = sites;
    }

    public Code ordered(Code code) {
        if (code.operands().isEmpty()) {
            return code.map(this::ordered);
        }
        Site.Fault fault = unsequenced(code);
        if (fault == Site.Fault.NONE) {
            try {
                orders = 0;
                return everyOrder(code);
            } catch (Unlisted _) {
                fault = Site.Fault.UNORDERED;
            }
        }
        return Code.of(Code.Kind.FAIL, sites.failing(code.site(), fault));
    }

    /** Accesses outside calls are not even ordered one way or the other, so a clash among them is undefined. */
    private static Site.Fault unsequenced(Code code) {
        List<Code> operands = code.operands();
        List<Effects> direct =
                operands.stream().map(operand -> Effects.of(operand, Map.of())).toList();
        Effects own = Effects.none();
        own.addOwn(code.kind() == Code.Kind.WITH ? lastStore(code) : code, Map.of());
        for (int i = 0; i < operands.size(); i++) {
            Site.Fault inside = unsequenced(operands.get(i));
            if (inside != Site.Fault.NONE) {
                return inside;
            }
            // In a->f = b->f = 0 both stores have one value.
            boolean chained =
                    code.kind() == Code.Kind.STORE && i == 1 && operands.get(i).kind() == Code.Kind.STORE;
            if (!chained && own.writesWhatIsWrittenBy(direct.get(i))) {
                return certainIf(code.kind() == Code.Kind.ASSIGN, code);
            }
            for (Effects earlier : direct.subList(0, i)) {
                if (earlier.conflictsWith(direct.get(i))) {
                    return certainIf(earlier.onLocals().conflictsWith(direct.get(i)), code);
                }
            }
        }
        return Site.Fault.NONE;
    }

    private static Code lastStore(Code with) {
        return with.parts().getLast().kind() == Code.Kind.STORE ? with.parts().getLast() : Code.SKIP;
    }

    private static Site.Fault certainIf(boolean onLocal, Code code) {
        Set<Code.Kind> kinds = EnumSet.noneOf(Code.Kind.class);
        code.forEach(part -> kinds.add(part.kind()));
        boolean sequenced = kinds.contains(Code.Kind.BRANCH)
                || kinds.contains(Code.Kind.THEN)
                || (code.kind() == Code.Kind.ASSIGN && kinds.contains(Code.Kind.CALL));
        return onLocal && !sequenced ? Site.Fault.UNSEQUENCED : Site.Fault.UNORDERED;
    }

    private Code everyOrder(Code tree) {
        if (!hasConflict(tree)) {
            if (++orders > MOST_ORDERS) {
                throw new Unlisted();
            }
            return withPartsOrdered(tree);
        }
        List<Code> ready = new ArrayList<>();
        collectReady(tree, ready);
        String temporary = "#order" + temporaries++;
        Code choice = null;
        for (Code event : ready.reversed()) {
            Code rest = replaced(tree, event, Code.local(temporary, event.site()));
            Code first = Code.assign(temporary, withPartsOrdered(event), event.site())
                    .dropped();
            boolean commutes = !Effects.of(event, functions).conflictsWith(Effects.of(rest, functions));
            if (!commutes && event.operands().isEmpty() && events(event) > 1) {
                // Something else may come between the steps of && or ?:.
                throw new Unlisted();
            }
            Code order = Code.sequence(List.of(first, everyOrder(rest)));
            if (commutes) {
                return order;
            }
            choice = choice == null ? order : Code.of(Code.Kind.EITHER, tree.site(), order, choice);
        }
        if (choice == null) {
            throw new Unlisted();
        }
        return choice;
    }

    private Code withPartsOrdered(Code tree) {
        if (tree.operands().isEmpty()) {
            int soFar = orders;
            Code inside = tree.map(this::ordered);
            orders = soFar;
            return inside;
        }
        return tree.map(this::withPartsOrdered);
    }

    private boolean hasConflict(Code tree) {
        List<Effects> seen = new ArrayList<>();
        for (Code operand : tree.operands()) {
            Effects effects = Effects.of(operand, functions);
            if (hasConflict(operand) || seen.stream().anyMatch(effects::conflictsWith)) {
                return true;
            }
            seen.add(effects);
        }
        return false;
    }

    /** Adds the events that wait for no other, and tells whether the tree has any. */
    private static boolean collectReady(Code tree, List<Code> ready) {
        boolean waits = false;
        for (Code operand : tree.operands()) {
            waits |= collectReady(operand, ready);
        }
        boolean isEvent = acts(tree) || (tree.operands().isEmpty() && events(tree) > 0);
        if (isEvent && !waits) {
            ready.add(tree);
        }
        return waits || isEvent;
    }

    private static boolean acts(Code code) {
        return switch (code.kind()) {
            case LOAD, STORE, CALL, FREE, READ, WRITE, WITH -> true;
            default -> false;
        };
    }

    private static int events(Code code) {
        return code.parts().stream().mapToInt(Ordering::events).sum() + (acts(code) ? 1 : 0);
    }

    @SuppressWarnings("ReferenceEquality")
    private static Code replaced(Code tree, Code event, Code result) {
        return tree == event ? result : tree.map(part -> replaced(part, event, result));
    }
}
