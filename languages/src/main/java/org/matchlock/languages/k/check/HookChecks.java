package org.matchlock.languages.k.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.logic.hook.BinaryFloat;
import org.matchlock.logic.hook.Bytes;
import org.matchlock.logic.hook.Hook;
import org.matchlock.logic.hook.HookLimitException;
import org.matchlock.logic.hook.Hooks;
import org.matchlock.logic.hook.Literals;
import org.matchlock.logic.hook.MachineInt;
import org.matchlock.logic.hook.TextBuffer;

/** Checks a user's own production for a scalar hook against what the hook takes and gives. */
record HookChecks(Signature signature, Report report) {
    private static final String STRING = "STRING.String";
    private static final Map<Class<?>, String> SORT_HOOKS = Map.of(
            BigInteger.class, "INT.Int",
            Boolean.class, "BOOL.Bool",
            String.class, STRING,
            Bytes.class, "BYTES.Bytes",
            BinaryFloat.class, "FLOAT.Float",
            MachineInt.class, "MINT.MInt",
            TextBuffer.class, "BUFFER.StringBuffer");

    void check(Production production) {
        String name = production.attributes().get("hook");
        Hook hook = name == null ? null : Hooks.find(name, Byte.SIZE);
        if (hook == null) {
            return;
        }
        List<String> sorts = production.argumentSorts();
        if (hook.parameters().size() != sorts.size()) {
            report.error(
                    production.span(),
                    "the hook " + name + " takes " + hook.parameters().size() + " arguments, not " + sorts.size());
            return;
        }
        for (int i = 0; i < sorts.size(); i++) {
            require(
                    production,
                    hook.parameters().get(i),
                    sorts.get(i),
                    "argument " + (i + 1) + " of the hook " + name + " has sort ");
        }
        Object sample = sampleResult(hook);
        if (sample != null) {
            require(production, sample.getClass(), production.sort(), "the hook " + name + " gives ");
        }
    }

    private void require(Production production, Class<?> values, String sort, String subject) {
        String expected = SORT_HOOKS.get(values);
        String actual = signature.attributes(sort).get("hook", "");
        // Tokens and constants such as BE reach a hook as text.
        boolean isText = STRING.equals(expected) && !SORT_HOOKS.containsValue(actual);
        if (expected != null && !expected.equals(actual) && !isText) {
            report.error(production.span(), subject + expected.substring(expected.indexOf('.') + 1) + ", not " + sort);
        }
    }

    /** A hook does not declare the kind of its result, but any value of it shows that. */
    private static @Nullable Object sampleResult(Hook hook) {
        List<Object> arguments = new ArrayList<>();
        for (Class<?> parameter : hook.parameters()) {
            String text = parameter == Boolean.class ? "true" : parameter == MachineInt.class ? "2p8" : "2";
            arguments.add(Objects.requireNonNull(Literals.parse(SORT_HOOKS.get(parameter), text)));
        }
        try {
            return hook.apply(arguments.toArray());
        } catch (HookLimitException _) {
            return null;
        }
    }
}
