package org.matchlock.languages.k.check;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.logic.hook.BinaryFloat;
import org.matchlock.logic.hook.Bytes;
import org.matchlock.logic.hook.Hook;
import org.matchlock.logic.hook.Hooks;
import org.matchlock.logic.hook.MachineInt;
import org.matchlock.logic.hook.TextBuffer;

/** Checks a user's own production for a scalar hook against what the hook takes. */
record HookChecks(Signature signature, Report report) {
    private static final Map<Class<?>, String> SORT_HOOKS = Map.of(
            BigInteger.class, "INT.Int",
            Boolean.class, "BOOL.Bool",
            Bytes.class, "BYTES.Bytes",
            BinaryFloat.class, "FLOAT.Float",
            MachineInt.class, "MINT.MInt",
            TextBuffer.class, "BUFFER.StringBuffer");

    void check(Production production) {
        String name = production.attributes().get("hook");
        Hook hook = name == null ? null : Hooks.find(name);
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
            String expected = SORT_HOOKS.get(hook.parameters().get(i));
            if (expected != null
                    && !expected.equals(signature.attributes(sorts.get(i)).get("hook"))) {
                String sort = expected.substring(expected.indexOf('.') + 1);
                report.error(
                        production.span(),
                        "argument " + (i + 1) + " of the hook " + name + " has sort " + sort + ", not " + sorts.get(i));
            }
        }
    }
}
