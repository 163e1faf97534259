package org.matchlock.languages.k.term;

/** The labels of the notations that every rule may use. */
public final class Builtins {
    /** {@code [[ body ]] cells}. */
    public static final String WITH_CONTEXT = "#withConfig";

    /** {@code #fun(body)(argument)}, with rewrites inside the body. */
    public static final String FUN = "#fun2";

    /** {@code #fun(pattern => result)(argument)}. */
    public static final String FUN_TO = "#fun3";

    /** {@code #let pattern = argument #in result}. */
    public static final String LET = "#let";

    public static final String MATCHES = "_:=K_";
    public static final String DOES_NOT_MATCH = "_:/=K_";

    public static final String TOP = "#Top";
    public static final String BOTTOM = "#Bottom";
    public static final String NOT = "#Not";
    public static final String AND = "#And";
    public static final String OR = "#Or";
    public static final String IMPLIES = "#Implies";
    public static final String CEIL = "#Ceil";
    public static final String FLOOR = "#Floor";
    public static final String EQUALS = "#Equals";
    public static final String EXISTS = "#Exists";
    public static final String FORALL = "#Forall";

    /** The attribute that marks the productions of logical connectives. */
    public static final String CONNECTIVE = "connective";

    private Builtins() {}

    /** Whether the first argument of this notation is a pattern with variables of its own. */
    public static boolean bindsFirstArgument(String label) {
        return switch (label) {
            case FUN, FUN_TO, LET, MATCHES, DOES_NOT_MATCH -> true;
            default -> false;
        };
    }
}
