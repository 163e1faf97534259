package org.matchlock.languages.theory.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.outline.Span;
import org.matchlock.languages.theory.scope.Fixity;
import org.matchlock.languages.theory.scope.Overloads;
import org.matchlock.languages.theory.scope.Scope;
import org.matchlock.languages.theory.scope.Signature;
import org.matchlock.logic.Sort;

/**
 * An infix sign with two precedences, as {@code *} has on numbers and on heaps. Both group to the left.
 *
 * @param operandSorts the sorts that the tight operator takes on its right
 */
record Contest(String sign, Fixity loose, Fixity tight, List<Sort> operandSorts) {
    /** The text in which signs are settled. */
    interface Text {
        /** Notes that a range holds a sign which can only be the loose operator. */
        void markLoose(int from, int to);

        /** A part of the text as the whole grammar reads it, or null if that could be slow. */
        @Nullable
        Phrase parseAlone(Span part);
    }

    static List<Contest> among(Scope scope, List<Fixity> mixfixes) {
        List<Contest> contests = new ArrayList<>();
        mixfixes.stream()
                .filter(fixity -> fixity.opensLeft()
                        && fixity.opensRight()
                        && fixity.pieces().size() == 3)
                .sorted(Comparator.comparingInt(Fixity::precedence))
                .collect(Collectors.groupingBy(Fixity::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(rivals ->
                        rivals.size() == 2 && Fixity.holes(rivals.getFirst().name()) == 2)
                .filter(rivals -> rivals.stream()
                        .allMatch(fixity ->
                                fixity.grouping() == Fixity.Grouping.LEFT && fixity.precedence() != Fixity.UNRANKED))
                .forEach(
                        rivals -> of(scope, rivals.getFirst(), rivals.getLast()).ifPresent(contests::add));
        return contests;
    }

    /** Nothing if the tight operator is one on collections, whose sorts depend on where it stands. */
    private static Optional<Contest> of(Scope scope, Fixity loose, Fixity tight) {
        List<Signature> signatures = Overloads.of(scope, tight.name(), tight, List.of(Set.of(), Set.of()), Sort.ANY);
        return signatures.stream()
                        .anyMatch(signature -> signature.result().domain().isCollection())
                ? Optional.empty()
                : Optional.of(new Contest(
                        loose.pieces().get(1),
                        loose,
                        tight,
                        signatures.stream()
                                .map(signature -> signature.argument(1))
                                .toList()));
    }

    /**
     * Finds the signs whose right operand the tight operator cannot take, in a phrase that was parsed without that
     * operator. Says whether it settled them all, so that the phrase has no other parse.
     */
    boolean settle(Phrase phrase, Inference inference, Text text) {
        if (phrase.forms.size() != 1) {
            return false;
        }
        Form form = phrase.forms.getFirst();
        if (form instanceof Form.Binding binding) {
            // The sort of a fixpoint's variable is not known yet.
            return !binding.connective().isFixpoint()
                    && settle(binding.body(), inference.inside(binding, Sort.ANY), text);
        }
        boolean all = true;
        boolean last = true;
        for (Phrase operand : form.operands()) {
            last = settle(operand, inference, text);
            all &= last;
        }
        if (!(form instanceof Form.Apply apply) || !loose.equals(apply.fixity())) {
            return all;
        }
        Phrase right = apply.operands().getLast();
        if (!isClosed(right) || mayFit(last ? right : text.parseAlone(right.span), inference)) {
            return false;
        }
        text.markLoose(apply.operands().getFirst().span.end(), right.span.start());
        return all;
    }

    /** Whether the phrase would be the right operand at either precedence. */
    private static boolean isClosed(Phrase phrase) {
        return phrase.bracketed
                || (phrase.forms.size() == 1
                        && switch (phrase.forms.getFirst()) {
                            case Form.Apply apply ->
                                apply.fixity() == null
                                        || !(apply.fixity().opensLeft()
                                                || apply.fixity().opensRight());
                            case Form.Logical _, Form.Binding _ -> false;
                            default -> true;
                        });
    }

    private boolean mayFit(@Nullable Phrase operand, Inference inference) {
        return operand == null || operandSorts.stream().anyMatch(sort -> inference.at(operand, sort) != null);
    }
}
