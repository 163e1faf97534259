package org.matchlock.languages.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.matchlock.languages.latex.LatexWriter;
import org.matchlock.languages.tptp.TptpProblem;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Damaged files are read or refused with a message, and nothing else is ever thrown. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("matchlock.mutations", 500);
    private static final String THEORY = """
      theory A
        import Nat , Int , Real , Seq , Set , Heap
        sort S , C
        data T = nil | _::_ ( S , T ) [ right ]
        symbol a , b : S
        function e : C
        function __ : C , C -> C [ assoc , comm , unit e , prec 10 ]
        function <k>_</k> : Seq { Nat } -> C
        predicate p : S , Int
        var x , y : S
        var n : Nat
        notation both ( q : S ) : S := q /\\ a
        inductive list ( n ) : Heap := emp \\/ ( exists m : Nat . n |-> [ m , 1 ] * list ( m ) )
        axiom one : p ( x , - 1 ) -> both ( y ) = ( mu X . b \\/ X )
        claim two [ trusted ] : <k> n @ ... </k> ... /\\ member ( n , { 1 , 2 } )
        claim three : ( 0.5 / 2 : Real ) > n /\\ x :: nil != nil
        proof
          1. ceil ( x ) by auto
          2. ~ bottom by modus-ponens 1 , 1
        qed
        model M
          sort S = { 0 , z }
          sort C = { 0 }
          p ( z , -1 ) = true
          a : S = { 0 }
        end
      end
      theory B
        import A
        claim four : list ( 1 ) -* `list` ( 2 )
      end
      """;
    private static final String PROBLEM = """
      tff ( t , type , s : $tType ) .
      tff ( f , type , f : ( s * $int ) > $real ) .
      tff ( a , axiom , ! [ X : s , N : $int ] : ( $less ( f ( X , $quotient_e ( N , -2 ) ) , 1.5e3 ) => ~ $is_int ( N ) ) ) .
      fof ( 1 , conjecture , ? [ Y ] : ( p ( Y , "o" , 2 ) | 'q r' ) , file ( [ ] ) ) .
      cnf ( c , plain , g ( Z ) != Z | $false | $distinct ( a , b ) ) .
      """;

    @Test
    void theories() {
        assertThat(survivors(THEORY, text -> LatexWriter.write(TheoryFile.parse(text))))
                .isBetween(1, ROUNDS - 1);
    }

    @Test
    void problems() {
        assertThat(survivors(PROBLEM, text -> TptpProblem.read(Source.of("f.p", text))))
                .isBetween(1, ROUNDS - 1);
    }

    private static int survivors(String seed, Consumer<String> reader) {
        reader.accept(seed);
        Random random = new Random(3);
        List<String> words = List.of(seed.replace("\n", " \n ").split(" +", -1));
        int survivors = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = mutant(words, random);
            try {
                reader.accept(text);
                survivors++;
            } catch (InputException e) {
                assertThat(e.getMessage()).isNotBlank();
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        return survivors;
    }

    private static String mutant(List<String> original, Random random) {
        String odd = "_`\"'\\#$()[]{},.:😀μ/*";
        List<String> words = new ArrayList<>(original);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(words.size());
            String other = original.get(random.nextInt(original.size()));
            switch (random.nextInt(6)) {
                case 0 -> words.set(at, "");
                case 1 -> words.add(at, other);
                case 2 -> words.set(at, words.get(at) + other);
                case 3 -> words.set(at, words.get(at) + odd.charAt(random.nextInt(odd.length())));
                case 4 ->
                    words.subList(random.nextInt(20) == 0 ? at + 1 : words.size(), words.size())
                            .clear();
                default -> words.set(at, other);
            }
        }
        return String.join(" ", words);
    }
}
