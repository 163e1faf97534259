package org.matchlock.app.c;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes programs of the fragment that end, stay within 32 bits, and have no undefined or unspecified behaviour. */
record ProgramGenerator(Random random) {
    private static final List<String> PLACES = List.of("a", "b", "c", "p->val", "p->next->val", "*q", "(*p).val");

    String program(int functions) {
        StringBuilder text = new StringBuilder("""
                #include <stdbool.h>
                #include <stdio.h>
                #include <stdlib.h>
                #define LIMIT 1000
                typedef struct node { int val; struct node *next; } Node;
                Node *cons(int v, Node *rest) { Node *n = malloc(sizeof *n); n->val = v; n->next = rest; return n; }
                int total(Node *x) { return x ? (x->val + total(x->next)) % LIMIT : 0; }
                bool truth(bool t) { return t; }
                """);
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < functions; i++) {
            text.append("int f")
                    .append(i)
                    .append(
                            "(int a, int b) { int c = 1, *q = malloc(sizeof(int)); *q = a; Node *p = cons(a, cons(b, NULL));\n")
                    .append(block(3, false))
                    .append(block(3, false))
                    .append("printf(\"%d\\n%d\\n%d\\n\", a, b, c); c = total(p) + *q; free(q);\n")
                    .append("while (p) { Node *n = p->next; free(p); p = n; } free(p); return c; }\n");
            calls.append("printf(\"%d\\n\", f")
                    .append(i)
                    .append("(")
                    .append(number())
                    .append(", ")
                    .append(number())
                    .append("));\n");
        }
        return text.append("int main(void) {\n").append(calls).append("}\n").toString();
    }

    private String oneOf(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String number() {
        return "(" + (random.nextInt(60) - 25) + ")";
    }

    private String leaf() {
        return random.nextInt(4) == 0 ? number() : "(" + oneOf(PLACES) + ")";
    }

    private String expression(int depth) {
        return depth == 0
                ? leaf()
                : "("
                        + switch (random.nextInt(9)) {
                            case 0 -> leaf() + " * " + leaf();
                            case 1 -> expression(depth - 1) + oneOf(List.of(" / ", " % ")) + "(" + leaf() + " * 2 + 1)";
                            case 2 ->
                                expression(depth - 1) + " ? " + expression(depth - 1) + " : " + expression(depth - 1);
                            case 3 -> oneOf(List.of("-", "!", "(bool) ", "truth")) + "(" + expression(depth - 1) + ")";
                            case 4 -> "total(p)";
                            case 5 -> leaf() + operator() + leaf() + operator() + leaf();
                            default -> expression(depth - 1) + operator() + expression(depth - 1);
                        }
                        + ")";
    }

    private String operator() {
        return " " + oneOf(List.of("+", "-", "+", "-", "<", "<=", ">", ">=", "==", "!=", "&&", "||")) + " ";
    }

    private String block(int depth, boolean inLoop) {
        return IntStream.range(0, 2 + random.nextInt(2))
                .mapToObj(_ -> statement(depth, inLoop))
                .collect(Collectors.joining("\n", "{ ", " }\n"));
    }

    private String statement(int depth, boolean inLoop) {
        String place = "(" + oneOf(PLACES) + ")";
        String counter = "i" + depth;
        return switch (random.nextInt(depth == 0 ? 7 : 12)) {
            case 0, 1 -> place + oneOf(List.of(" = ", " += ", " -= ")) + expression(3) + "; " + place + " %= LIMIT;";
            case 2 -> place + " *= " + leaf() + "; " + place + " /= 7; " + place + " %= LIMIT;";
            case 3 ->
                "printf(\"%d\\n\", " + oneOf(List.of(place + "++", place + "--", "++" + place, "--" + place)) + ");";
            case 4 -> "printf(\"%d\\n\", " + expression(2) + oneOf(List.of(" && ", " || ")) + place + "++);";
            case 5 -> "p = cons(" + leaf() + ", p);";
            case 6 ->
                inLoop
                        ? "if " + expression(1) + oneOf(List.of(" break;", " continue;"))
                        : "if (p->next->next) { Node *n = p->next; free(p); p = n; }";
            case 7 -> "if " + expression(2) + block(depth - 1, inLoop) + "else " + block(depth - 1, inLoop);
            case 8 -> "for (int " + counter + " = 0; " + counter + " < 3; " + counter + "++) " + block(depth - 1, true);
            case 9 -> "{ int " + counter + " = 2; do " + block(depth - 1, true) + "while (--" + counter + "); }";
            case 10 -> "{ int " + counter + " = 3; while (" + counter + "--) " + block(depth - 1, true) + "}";
            default -> "{ int a = " + number() + "; " + block(depth - 1, inLoop) + "}";
        };
    }
}
