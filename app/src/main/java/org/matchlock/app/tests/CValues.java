package org.matchlock.app.tests;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.matchlock.languages.c.parse.Type;
import org.matchlock.languages.c.semantics.Configuration;
import org.matchlock.languages.c.semantics.Terms;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/** Reads the untyped heap of a C state by the types of the pointers into it. */
final class CValues {
    /** An initialised field. Its name is empty for the target of a pointer to a scalar. */
    record Field(String name, Type type, Pattern value) {
        /** The field as an expression, given one for the pointer. */
        String of(String pointer) {
            return name.isEmpty() ? "*" + pointer : pointer + "->" + name;
        }
    }

    private final Map<Pattern, Pattern> heap;

    CValues(Configuration state) {
        this.heap = Terms.entries(state.get(Configuration.Cell.HEAP));
    }

    /** Those of the call that the state starts with. */
    static List<Pattern> arguments(Configuration start) {
        List<Pattern> arguments = new ArrayList<>();
        for (Pattern rest = start.item(0).children().get(1);
                !rest.children().isEmpty();
                rest = rest.children().getLast()) {
            arguments.add(rest.children().getFirst());
        }
        return arguments.reversed();
    }

    /** The fields of an object of the type; none if its size is not known. */
    static Map<String, Type> fields(Type type) {
        return type instanceof Type.Struct struct ? struct.fields() : type.isScalar() ? Map.of("", type) : Map.of();
    }

    boolean isAllocated(Pattern address) {
        return heap.containsKey(address);
    }

    List<Field> fields(Pattern address, Type target) {
        List<Field> fields = new ArrayList<>();
        Pattern rest = heap.get(address);
        for (Map.Entry<String, Type> field : fields(target).entrySet()) {
            if (rest == null || rest.children().isEmpty()) {
                break;
            }
            if (Terms.head(rest).equals("field")) {
                fields.add(new Field(
                        field.getKey(), field.getValue(), rest.children().getFirst()));
            }
            rest = rest.children().getLast();
        }
        return fields;
    }

    /** The type of each variable and each node's address that some values lead to, in the order in which they are met. */
    Map<Pattern, Type> reachable(List<Pattern> values, List<Type> types) {
        Map<Pattern, Type> found = new LinkedHashMap<>();
        for (int i = 0; i < values.size(); i++) {
            visit(values.get(i), types.get(i), found);
        }
        return found;
    }

    private void visit(Pattern value, Type type, Map<Pattern, Type> found) {
        if (value instanceof Variable) {
            found.putIfAbsent(value, type);
        } else if (type instanceof Type.Pointer(Type target)
                && isAllocated(value)
                && found.putIfAbsent(value, type) == null) {
            fields(value, target).forEach(field -> visit(field.value, field.type, found));
        }
    }

    /** A value with all that it points to, such as {@code &{val = 1, next = NULL}}. A node that was shown before is {@code &...}. */
    String describe(Pattern value, Type type, Set<Pattern> shown) {
        if (!(type instanceof Type.Pointer(Type target))) {
            return value.toString();
        }
        if (!isAllocated(value)) {
            return value.equals(Terms.number(0)) ? "NULL" : "(dangling)";
        }
        return !shown.add(value)
                ? "&..."
                : fields(value, target).stream()
                        .map(field -> (field.name.isEmpty() ? "" : field.name + " = ")
                                + describe(field.value, field.type, shown))
                        .collect(Collectors.joining(", ", "&{", "}"));
    }
}
