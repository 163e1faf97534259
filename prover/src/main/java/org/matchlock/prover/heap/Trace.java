package org.matchlock.prover.heap;

import java.util.Arrays;

final class Trace {
    static final boolean ON = Boolean.getBoolean("heap.trace") || System.getenv("HEAP_TRACE") != null;
    static final long START = System.nanoTime();

    static void log(Object... parts) {
        if (ON)
            System.out.println((System.nanoTime() - START) / 1000000 + " "
                    + Arrays.toString(parts)
                            .replace("c_node", "")
                            .replace("_*_", "*")
                            .replace("_|->_", "pt")
                            .replace(" = true", ""));
    }
}
