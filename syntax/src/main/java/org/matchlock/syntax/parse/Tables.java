package org.matchlock.syntax.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.matchlock.syntax.grammar.Grammar;
import org.matchlock.syntax.grammar.Part;
import org.matchlock.syntax.grammar.Production;
import org.matchlock.syntax.grammar.Scanner;

/**
 * What the recogniser needs to know of a grammar, worked out as the input asks for it.
 *
 * <p>Each cached answer is an object whose content is reached through final fields and does not
 * depend on who computed it. So threads share the tables with no lock on the fast path.
 */
final class Tables {
    /** A lookahead that every slot can continue with, to find what could have followed. */
    final int anyToken;

    final Choices choices;
    final Prediction nothing;

    /** The slots of the productions with no parts. */
    final List<Slot> emptyProductions = new ArrayList<>();

    private record Slots(List<Slot> slots) {}

    private final List<Production> productions;
    private final Scanner scanner;
    private final int[] firstSlotIds;
    private final int[] firstExpects;
    private final @Nullable Slot[] firstSlots;
    private final List<Slot> leftOpen = new ArrayList<>();
    private final long[] nullable;

    /** The slots that come first, or after arguments that may be empty, by what they expect. */
    private final List<Slot> cornerArguments = new ArrayList<>();

    private final List<Slot> lateCornerTokens = new ArrayList<>();
    private final @Nullable Slots[] startingWith;
    private final @Nullable Slots[] continuingWith;
    private final Map<Bits.Key, Prediction> predictions = new ConcurrentHashMap<>();

    Tables(Grammar grammar, Scanner scanner) {
        this.productions = grammar.productions();
        this.scanner = scanner;
        int count = productions.size();
        anyToken = scanner.kinds();
        choices = new Choices(grammar, anyToken);
        nothing = new Prediction(Bits.empty(count));
        nullable = Bits.empty(count);
        firstSlotIds = new int[count + 1];
        firstExpects = new int[count];
        firstSlots = new Slot[count];
        startingWith = new Slots[anyToken + 1];
        continuingWith = new Slots[anyToken + 1];
        for (int i = 0; i < count; i++) {
            List<Part> parts = productions.get(i).parts();
            firstSlotIds[i + 1] = firstSlotIds[i] + parts.size() + 1;
            firstExpects[i] = expects(parts, 0);
            if (firstExpects[i] < 0) {
                (parts.isEmpty() ? emptyProductions : leftOpen).add(firstSlot(i));
            }
        }
        findNullable();
        findCorners();
    }

    Production production(int index) {
        return productions.get(index);
    }

    private int expects(List<Part> parts, int index) {
        if (index == parts.size()) {
            return Slot.END;
        }
        return parts.get(index) instanceof Part.Nonterminal ? Slot.ARGUMENT : scanner.kind(parts.get(index));
    }

    private Slot firstSlot(int production) {
        Slot slot = firstSlots[production];
        if (slot == null) {
            List<Part> parts = productions.get(production).parts();
            for (int i = parts.size(); i >= 0; i--) {
                slot = new Slot(firstSlotIds[production] + i, production, i, expects(parts, i), slot);
            }
            firstSlots[production] = slot;
        }
        return requireNonNull(slot);
    }

    Choice choice(Slot argument) {
        Choice choice = argument.choice;
        if (choice == null) {
            choice = choices.at(productions.get(argument.production), argument.part);
            argument.choice = choice;
        }
        return choice;
    }

    private void findNullable() {
        for (Slot slot : emptyProductions) {
            Bits.add(nullable, slot.production);
        }
        for (boolean grew = !emptyProductions.isEmpty(); grew; ) {
            grew = false;
            for (Slot first : leftOpen) {
                Slot slot = first;
                while (slot.expects == Slot.ARGUMENT && Bits.intersect(choice(slot).allowed, nullable)) {
                    slot = slot.next;
                }
                if (slot.expects == Slot.END && !Bits.has(nullable, slot.production)) {
                    Bits.add(nullable, slot.production);
                    grew = true;
                }
            }
        }
    }

    private void findCorners() {
        for (Slot first : leftOpen) {
            for (Slot slot = first; slot.expects == Slot.ARGUMENT; slot = slot.next) {
                cornerArguments.add(slot);
                if (!isNullable(choice(slot))) {
                    break;
                } else if (slot.next.expects >= 0) {
                    lateCornerTokens.add(slot.next);
                }
            }
        }
    }

    boolean isNullable(Choice choice) {
        Boolean known = choice.nullable;
        if (known == null) {
            known = Bits.intersect(choice.allowed, nullable);
            choice.nullable = known;
        }
        return known;
    }

    /** The allowed productions and, transitively, their left corners. */
    Prediction prediction(Choice choice) {
        Prediction known = choice.prediction;
        if (known != null) {
            return known;
        }
        long[] closure = choice.allowed.clone();
        Set<Choice> merged = new HashSet<>();
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Slot corner : cornerArguments) {
                if (Bits.has(closure, corner.production) && merged.add(choice(corner))) {
                    Bits.addAll(closure, choice(corner).allowed);
                    grew = true;
                }
            }
        }
        Prediction prediction = share(closure);
        choice.prediction = prediction;
        return prediction;
    }

    @SuppressWarnings("ReferenceEquality") // Equal predictions are one object.
    Prediction union(Prediction one, Prediction other) {
        if (one == nothing || one == other) {
            return other;
        }
        Prediction union = one.unions.get(other);
        if (union == null) {
            long[] both = one.productions.clone();
            Bits.addAll(both, other.productions);
            union = share(both);
            one.unions.put(other, union);
        }
        return union;
    }

    private Prediction share(long[] set) {
        Prediction fresh = new Prediction(set);
        Prediction known = predictions.putIfAbsent(new Bits.Key(set), fresh);
        return known == null ? fresh : known;
    }

    /** The first slots of the productions whose first part is this token. */
    List<Slot> startingWith(int token) {
        Slots known = startingWith[token];
        if (known == null) {
            List<Slot> slots = new ArrayList<>();
            for (int i = 0; i < firstExpects.length; i++) {
                if (firstExpects[i] == token || (token == anyToken && firstExpects[i] >= 0)) {
                    slots.add(firstSlot(i));
                }
            }
            known = new Slots(slots);
            startingWith[token] = known;
        }
        return known.slots();
    }

    /** The first slots of the productions that start with an argument which this token can follow. */
    List<Slot> continuingWith(int token) {
        Slots known = continuingWith[token];
        if (known == null) {
            List<Slot> slots = new ArrayList<>();
            for (Slot first : leftOpen) {
                if (canContinue(first.next, token)) {
                    slots.add(first);
                }
            }
            known = new Slots(slots);
            continuingWith[token] = known;
        }
        return known.slots();
    }

    /** Whether the rest of a production can begin with the token, or be empty. */
    boolean canContinue(Slot rest, int token) {
        return token == anyToken || reach(rest, token) != Reach.NEITHER;
    }

    /** What the rest of a production can do when a token is next. */
    enum Reach {
        TAKES_TOKEN,
        ONLY_ENDS,
        NEITHER
    }

    Reach reach(Slot rest, int token) {
        Slot slot = rest;
        for (; slot.expects == Slot.ARGUMENT; slot = slot.next) {
            Choice choice = choice(slot);
            if (canBegin(choice, token)) {
                return Reach.TAKES_TOKEN;
            } else if (!isNullable(choice)) {
                return Reach.NEITHER;
            }
        }
        if (slot.expects == Slot.END) {
            return Reach.ONLY_ENDS;
        }
        return slot.expects == token ? Reach.TAKES_TOKEN : Reach.NEITHER;
    }

    private boolean canBegin(Choice choice, int token) {
        byte known = choice.beginnings[token];
        if (known == 0) {
            Prediction prediction = prediction(choice);
            boolean begins = anyExpects(startingWith(token), prediction, token)
                    || anyExpects(lateCornerTokens, prediction, token);
            known = (byte) (begins ? 1 : -1);
            choice.beginnings[token] = known;
        }
        return known > 0;
    }

    private static boolean anyExpects(List<Slot> slots, Prediction prediction, int token) {
        for (Slot slot : slots) {
            if (slot.expects == token && prediction.has(slot.production)) {
                return true;
            }
        }
        return false;
    }
}
