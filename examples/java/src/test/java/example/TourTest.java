package example;

import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TourTest {
    @Test
    void theTourProvesRefutesChecksAndRuns() {
        assertLinesMatch(
                List.of(
                        "sum(mirror(t)) = sum(t) is PROVED",
                        "that every tree is symmetric is REFUTED",
                        "the certificate is accepted: true",
                        ".*<store> answer \\|-> 42 </store>.*"),
                Tour.findings(Path.of("..")));
    }
}
