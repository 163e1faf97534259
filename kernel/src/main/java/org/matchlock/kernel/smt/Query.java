package org.matchlock.kernel.smt;

import java.util.List;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.theory.Theory;

/**
 * A script that is unsatisfiable only if the goal is valid in every model where the assumptions are. The goal's free
 * variables are its constants.
 */
public record Query(String script, Vocabulary vocabulary) {
    public static Query of(Theory theory, List<Pattern> assumptions, Pattern goal) {
        Script script = new Script();
        Vocabulary vocabulary = new Vocabulary(theory, script);
        Encoder encoder = new Encoder(vocabulary);
        for (Pattern assumption : assumptions) {
            script.assertThat(encoder.valid(assumption));
        }
        script.assertThat(Smt.not(encoder.total(goal)));
        for (Pattern law = vocabulary.nextLaw(); law != null; law = vocabulary.nextLaw()) {
            script.assertThat(encoder.valid(law));
        }
        return new Query(script.text(), vocabulary);
    }
}
