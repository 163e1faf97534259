package org.matchlock.app.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Location;
import org.matchlock.logic.store.DamagedStore;
import org.matchlock.logic.store.StoreReader;
import org.matchlock.logic.store.StoreWriter;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.Outcome;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.Source;

/** The certificate format: a {@link StoreWriter store} with records for hints, steps and claims. */
public final class Certificates {
    public static final String FORMAT = "matchlock-certificate";
    public static final int VERSION = 1;

    private Certificates() {}

    /** The certificate for those of the outcomes that have a theorem. */
    public static String write(List<Outcome> outcomes) {
        Writer writer = new Writer();
        outcomes.forEach(outcome -> Certified.of(outcome).ifPresent(writer::claim));
        return writer.store.finish();
    }

    /** The entries of a certificate, unchecked. Throws an {@link InputException} that locates any damage. */
    public static List<Certified> read(Source source) {
        try {
            return read(new StoreReader(source.text(), FORMAT));
        } catch (DamagedStore e) {
            throw Diagnostic.error(new Location(source.name(), e.line(), 1), String.valueOf(e.getMessage()))
                    .exception();
        }
    }

    private static List<Certified> read(StoreReader store) {
        if (store.version() != VERSION) {
            throw store.damaged("this certificate has format version " + store.version()
                    + ", and this release reads version " + VERSION);
        }
        List<Hint> hints = new ArrayList<>();
        List<Derivation> steps = new ArrayList<>();
        List<Certified> claims = new ArrayList<>();
        for (String tag = store.next(); tag != null; tag = store.next()) {
            switch (tag) {
                case "hint" ->
                    hints.add(new Hint(
                            store.string(),
                            store.list(store::pattern),
                            store.list(store::integer),
                            store.list(() -> store.reference(hints))));
                case "step" ->
                    steps.add(new Derivation(
                            store.string(),
                            store.pattern(),
                            store.list(() -> store.reference(steps)),
                            store.reference(hints)));
                case "claim" ->
                    claims.add(new Certified(
                            new Claim(
                                    store.string(),
                                    store.theory(),
                                    store.pattern(),
                                    store.location(),
                                    Attributes.NONE,
                                    List.of(),
                                    List.of()),
                            store.bool(),
                            store.reference(steps)));
                default -> throw store.damaged("a certificate has no such record");
            }
        }
        return claims;
    }

    private static final class Writer {
        final StoreWriter store = new StoreWriter(FORMAT, VERSION);
        final Map<List<Object>, Integer> hints = new HashMap<>();
        final IdentityHashMap<Hint, Integer> seenHints = new IdentityHashMap<>();
        final Map<Derivation, Integer> steps = new HashMap<>();

        void claim(Certified certified) {
            Claim claim = certified.claim();
            store.write(
                    "claim",
                    claim.name(),
                    claim.theory(),
                    claim.pattern(),
                    claim.location(),
                    certified.vacuous(),
                    step(certified.derivation()));
        }

        int step(Derivation step) {
            Integer number = steps.get(step);
            if (number == null) {
                store.write(
                        "step",
                        step.rule(),
                        step.conclusion(),
                        step.premises().stream().map(this::step).toList(),
                        hint(step.hint()));
                number = steps.size();
                steps.put(step, number);
            }
            return number;
        }

        int hint(Hint hint) {
            Integer number = seenHints.get(hint);
            if (number == null) {
                List<Object> fields = List.of(
                        hint.tag(),
                        hint.patterns(),
                        hint.numbers(),
                        hint.children().stream().map(this::hint).toList());
                // Equal patterns may differ in their bound names, which a rule may rely on.
                number = hint.patterns().stream().anyMatch(pattern -> pattern.contains(Binder.class::isInstance))
                        ? null
                        : hints.get(fields);
                if (number == null) {
                    store.write("hint", fields.toArray());
                    number = hintCount++;
                    hints.put(fields, number);
                }
                seenHints.put(hint, number);
            }
            return number;
        }

        private int hintCount;
    }
}
