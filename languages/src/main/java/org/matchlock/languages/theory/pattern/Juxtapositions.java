package org.matchlock.languages.theory.pattern;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchlock.languages.theory.outline.Names;
import org.matchlock.languages.theory.scope.Connective;
import org.matchlock.languages.theory.scope.Fixity;
import org.matchlock.languages.theory.scope.Scope;

/** Tells from the tokens alone where two patterns cannot stand side by side. */
final class Juxtapositions {
    static final String NAME = "__";

    private final Scope scope;
    private final List<Fixity> mixfixes;
    private final Set<String> signs = new HashSet<>(List.of("(", ")", ",", ".", ":", "{", "}"));
    private final Set<String> starters = new HashSet<>(List.of("("));
    private final Set<String> enders = new HashSet<>(List.of(")"));
    private final Set<String> openers = new HashSet<>();
    private final Set<String> closers = new HashSet<>();

    Juxtapositions(Scope scope, List<Fixity> mixfixes) {
        this.scope = scope;
        this.mixfixes = mixfixes;
        List<List<String>> forms = Stream.concat(
                        mixfixes.stream(), Stream.of(Connective.values()).map(Connective::fixity))
                .map(Fixity::pieces)
                .toList();
        for (List<String> pieces : forms) {
            pieces.forEach(piece -> signs.addAll(PatternGrammar.spellings(piece)));
            starters.addAll(PatternGrammar.spellings(pieces.getFirst()));
            enders.addAll(PatternGrammar.spellings(pieces.getLast()));
            addIfBrackets(pieces.getFirst(), pieces.getLast(), forms);
        }
        addIfBrackets("(", ")", forms);
    }

    /** Two tokens are brackets if every form that has one has it once, and the other after it. */
    private void addIfBrackets(String opener, String closer, List<List<String>> forms) {
        boolean paired = Stream.of(opener, closer)
                        .noneMatch(token -> token.equals(Fixity.HOLE) || scope.names(token) || ",.:".contains(token))
                && forms.stream()
                        .filter(pieces -> pieces.contains(opener) || pieces.contains(closer))
                        .allMatch(pieces -> Collections.frequency(pieces, opener) == 1
                                && Collections.frequency(pieces, closer) == 1
                                && pieces.indexOf(opener) < pieces.indexOf(closer));
        if (paired) {
            openers.add(opener);
            closers.add(closer);
        }
    }

    /** The brackets that follow a name which is no pattern of itself, and so can only hold its arguments. */
    BitSet calls(List<String> words, Environment environment) {
        Set<String> alone = new HashSet<>();
        for (int i = 0; i < words.size(); i++) {
            if (i + 1 == words.size() || !words.get(i + 1).equals("(")) {
                alone.add(Names.unquote(words.get(i)));
            }
        }
        BitSet brackets = new BitSet();
        for (int i = 0; i < words.size(); i++) {
            String name = Names.unquote(words.get(i));
            brackets.set(
                    i + 1,
                    !alone.contains(name)
                            && !signs.contains(words.get(i))
                            && !Names.isNumeral(words.get(i))
                            && !environment.isVariable(name)
                            && !scope.operators(name).isEmpty()
                            && scope.operators(name).stream().noneMatch(operator -> operator.takes(0)));
        }
        return brackets;
    }

    /** The infix and postfix operators that are never within the same brackets as two patterns side by side. */
    Set<Fixity> apartFrom(List<String> words, BitSet calls) {
        if (scope.operators(NAME).isEmpty()) {
            return Set.of();
        }
        Set<String> near = new HashSet<>();
        Deque<Set<String>> levels = new ArrayDeque<>(List.of(new HashSet<>()));
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (i > 0 && !calls.get(i) && mayBe(words.get(i - 1), enders) && mayBe(word, starters)) {
                levels.getFirst().add(NAME);
            }
            levels.getFirst().add(word);
            if (openers.contains(word)) {
                levels.push(new HashSet<>());
            } else if (closers.contains(word) && levels.size() > 1) {
                addIfJuxtaposing(levels.pop(), near);
            }
        }
        levels.forEach(level -> addIfJuxtaposing(level, near));
        return mixfixes.stream()
                .filter(fixity -> fixity.opensLeft() && !fixity.pieces().get(1).equals(Fixity.HOLE))
                .filter(fixity -> Collections.disjoint(
                        PatternGrammar.spellings(fixity.pieces().get(1)), near))
                .collect(Collectors.toSet());
    }

    private static void addIfJuxtaposing(Set<String> level, Set<String> near) {
        if (level.contains(NAME)) {
            near.addAll(level);
        }
    }

    private boolean mayBe(String word, Set<String> edge) {
        return edge.contains(word) || !signs.contains(word) || scope.names(word);
    }
}
