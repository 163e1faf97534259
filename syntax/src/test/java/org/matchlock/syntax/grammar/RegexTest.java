package org.matchlock.syntax.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegexTest {
    @Test
    void agreesWithTheJdkOnRandomExpressions() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            String expression = expression(random, 3);
            Regex regex = Regex.of(expression);
            for (int i = 0; i < 20; i++) {
                String text = random.ints(random.nextInt(6), 'a', 'd')
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
                assertThat(regex.matches(text)).as("%s on %s", expression, text).isEqualTo(text.matches(expression));
            }
        }
    }

    private static String expression(Random random, int depth) {
        if (depth == 0) {
            return List.of("a", "b", "[ab]", "[^a]", ".", "[b-c]").get(random.nextInt(6));
        }
        String left = expression(random, depth - 1);
        return switch (random.nextInt(3)) {
            case 0 -> left + expression(random, depth - 1);
            case 1 -> "(" + left + "|" + expression(random, depth - 1) + ")";
            default ->
                "(" + left + ")"
                        + List.of("*", "+", "?", "{2}", "{1,2}", "{2,}").get(random.nextInt(6));
        };
    }

    @Test
    void readsNamesEscapesAndWideCharacters() {
        assertThat(Regex.of("{D}{2}\\.\\x41", Map.of("D", "0|1")).matches("01.A"))
                .isTrue();
        assertThat(Regex.of("[😦-🙁]+").matches("😦🙁")).isTrue();
    }

    @Test
    void restrictionsLookAroundTheMatch() {
        assertThat(Regex.of("^a").longestMatch("ba\na", 1, 4)).isEqualTo(-1);
        assertThat(Regex.of("^a$").longestMatch("ba\na", 3, 4)).isEqualTo(4);
        assertThat(Regex.of("a+(?!b)").longestMatch("aab", 0, 3)).isEqualTo(1);
        assertThat(Regex.of("(?<![a-z])1").longestMatch("a1", 1, 2)).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a", "a)", "[a", "[z-a]", "*", "a{3,1}", "{Missing}", "{Loop}", "a\\"})
    void faultsAreRefused(String expression) {
        assertThatThrownBy(() -> Regex.of(expression, Map.of("Loop", "a{Loop}")))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
