package org.matchlock.syntax.grammar;

import java.util.Set;

/** Priority and associativity, as the children that each argument may not have. */
public interface Priorities {
    /** Allows every child. */
    Priorities NONE = (_, _) -> Set.of();

    /** The tags of the productions that may not stand at {@code parent.parts().get(part)}. */
    Set<String> forbidden(Production parent, int part);
}
