package org.matchlock.app.tests;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The tests for one program or function, the shortest first.
 *
 * @param gaps the paths without a test, each as the reason and its conditions
 * @param stop the limit that ended the search while paths were left, or empty
 */
record Suite(List<TestCase> tests, List<String> gaps, String stop) {
    Map<String, Object> json(Function<TestCase, Map<String, Object>> form) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("tests", tests.stream().map(form).toList());
        json.put("untested", gaps);
        json.put("complete", gaps.isEmpty() && stop.isEmpty() && tests.stream().noneMatch(TestCase::isCut));
        return json;
    }

    /** One line that says whether every path has a test. */
    String summary() {
        long cut = tests.stream().filter(TestCase::isCut).count();
        List<String> remarks = new ArrayList<>();
        if (cut > 0) {
            remarks.add(cut + (cut == 1 ? " stands" : " stand") + " for longer paths that --branches or --depth cut");
        }
        if (!gaps.isEmpty()) {
            remarks.add(gaps.size() + (gaps.size() == 1 ? " path has" : " paths have") + " no test");
        }
        if (!stop.isEmpty()) {
            remarks.add(stop + " ended the search");
        }
        return tests.size()
                + (tests.size() == 1 ? " test" : " tests")
                + (remarks.isEmpty() ? ", for all the feasible paths" : "; " + String.join("; ", remarks));
    }
}
