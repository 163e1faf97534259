package org.matchlock.app.report;

import java.util.List;
import java.util.Map;
import org.matchlock.app.trace.Presentation;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;

/**
 * A tree of states, as a language tells it to its users.
 *
 * @param stages each after its parent
 * @param failure the position of the stage at which it goes wrong, or -1
 */
public record Course(String title, String note, Presentation presentation, List<Stage> stages, int failure) {
    /**
     * A state with the step that leads to it.
     *
     * @param parent its position, or -1 for the root
     * @param rule the place of the rule that was applied
     * @param place that of the step in the user's program
     * @param ending why the course ends here, or empty
     */
    public record Stage(
            int parent,
            String action,
            Location rule,
            Location place,
            String condition,
            Map<String, Pattern> cells,
            List<String> facts,
            String ending) {}
}
