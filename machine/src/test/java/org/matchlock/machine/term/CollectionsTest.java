package org.matchlock.machine.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The persistent collections against the standard library's. */
class CollectionsTest {
    private static final int TAG = 9;

    /** Every four consecutive keys have one hash. */
    private static Term key(int number) {
        long high = number % 4;
        return new SmallInt((high << 32) | ((number / 4 * 33L) ^ high));
    }

    @Property(tries = 30, seed = "1")
    void maps(@ForAll long seed) {
        Random random = new Random(seed);
        int keys = 4 + random.nextInt(random.nextBoolean() ? 30 : 300);
        Map<Integer, Integer> model = new TreeMap<>();
        MapTerm map = MapTerm.empty(TAG);
        for (int i = 0; i < 600; i++) {
            int key = random.nextInt(keys);
            if (random.nextInt(600) < i) {
                model.remove(key);
                map = map.without(key(key));
            } else {
                model.put(key, i);
                map = map.with(key(key), new SmallInt(i));
            }
            assertThat(map.size()).isEqualTo(model.size());
            if (i % 50 == 0) {
                assertSameEntries(map, model);
            }
        }
    }

    private static void assertSameEntries(MapTerm map, Map<Integer, Integer> model) {
        MapTerm rebuilt = MapTerm.empty(TAG);
        for (Map.Entry<Integer, Integer> entry : model.entrySet()) {
            assertThat(((SmallInt) map.get(key(entry.getKey()))).value).isEqualTo((long) entry.getValue());
            rebuilt = rebuilt.with(key(entry.getKey()), new SmallInt(entry.getValue()));
        }
        assertThat(Term.same(map, rebuilt)).isTrue();
        assertThat(Term.same(map, MapTerm.empty(TAG).withAll(map))).isTrue();
        assertThat(map.size() > 0 && Term.same(map, rebuilt.with(map.keyAt(0), Node.TRUE)))
                .isFalse();
        assertThat(map.hash()).isEqualTo(rebuilt.hash());
    }

    @Property(tries = 30, seed = "2")
    void lists(@ForAll long seed) {
        Random random = new Random(seed);
        List<Term> model = new ArrayList<>();
        ListTerm list = ListTerm.of(TAG, model);
        for (int i = 0; i < 200; i++) {
            int from = random.nextInt(model.size() + 1);
            int to = Math.min(model.size(), from + random.nextInt(8));
            int count = random.nextInt(random.nextInt(10) == 0 ? 90 : 4);
            Term item = new SmallInt(i);
            list = list.slice(0, from).concat(ListTerm.repeat(TAG, item, count)).concat(list.slice(to, list.size()));
            model.subList(from, to).clear();
            model.addAll(from, Collections.nCopies(count, item));
            if (from < model.size()) {
                model.set(from, Node.TRUE);
                list = list.set(from, Node.TRUE);
            }
        }
        assertThat(list.toList()).isEqualTo(model);
        assertThat(Term.same(list, ListTerm.of(TAG, model))).isTrue();
        assertThat(list.hash()).isEqualTo(ListTerm.of(TAG, model).hash());
    }

    @Property(tries = 50, seed = "3")
    void rangeMaps(@ForAll long seed) {
        Random random = new Random(seed);
        int[] model = new int[60];
        RangeMap map = RangeMap.empty(TAG);
        for (int i = 0; i < 80; i++) {
            int from = random.nextInt(50);
            int to = from + 1 + random.nextInt(9);
            int value = random.nextInt(3);
            Term range = Node.of(TAG + 1, new SmallInt(from), new SmallInt(to));
            Arrays.fill(model, from, to, value);
            map = value == 0 ? map.without(range) : map.with(range, new SmallInt(value));
        }
        int runs = 0;
        for (int point = 0; point < model.length; point++) {
            int index = map.indexOf(new SmallInt(point));
            assertThat(index < 0 ? 0 : ((SmallInt) map.valueAt(index)).value).isEqualTo(model[point]);
            runs += model[point] != 0 && (point == 0 || model[point - 1] != model[point]) ? 1 : 0;
        }
        assertThat(map.size()).isEqualTo(runs);
    }
}
