package org.matchlock.languages.c.parse;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.matchlock.languages.c.token.Token;
import org.matchlock.languages.c.token.Tokens;

/** Reads types, and keeps the structs and the names that {@code typedef} gave. */
final class TypeParser {
    private static final Set<String> IGNORED = Set.of("const", "register", "restrict");
    private static final Set<String> UNSUPPORTED = Set.of(
            "char",
            "short",
            "long",
            "unsigned",
            "float",
            "double",
            "union",
            "enum",
            "volatile",
            "size_t",
            "ssize_t",
            "int8_t",
            "int16_t",
            "int32_t",
            "int64_t",
            "uint8_t",
            "uint16_t",
            "uint32_t",
            "uint64_t",
            "intptr_t",
            "uintptr_t",
            "FILE");
    private static final Map<String, Type> BASIC = Map.of(
            "int",
            Type.Basic.INT,
            "signed",
            Type.Basic.INT,
            "bool",
            Type.Basic.BOOL,
            "_Bool",
            Type.Basic.BOOL,
            "void",
            Type.Basic.VOID);
    private static final Set<String> RESERVED = Set.of(
            "if",
            "else",
            "while",
            "do",
            "for",
            "return",
            "break",
            "continue",
            "switch",
            "case",
            "default",
            "goto",
            "sizeof",
            "struct",
            "typedef",
            "static",
            "extern",
            "int",
            "void",
            "NULL",
            "true",
            "false");

    private final Tokens tokens;
    private final Predicate<String> isVariable;
    private final Map<String, Type.Struct> structs = new HashMap<>();
    private final Map<String, Type> named = new HashMap<>(BASIC);

    TypeParser(Tokens tokens, Predicate<String> isVariable) {
        this.tokens = tokens;
        this.isVariable = isVariable;
    }

    boolean startsType(Token token) {
        String word = token.text();
        return token.kind() == Token.Kind.NAME
                && !isVariable.test(word)
                && (word.equals("struct")
                        || named.containsKey(word)
                        || IGNORED.contains(word)
                        || UNSUPPORTED.contains(word));
    }

    /** A type as in a cast. */
    Type type() {
        return pointers(base(false));
    }

    /** The part of a declaration that its names share. */
    Type base(boolean mayDefine) {
        skipQualifiers();
        Token word = tokens.name("a type");
        if (UNSUPPORTED.contains(word.text())) {
            throw tokens.unsupported(
                    word, "'" + word.text() + "'; the types are int, bool, void, structs and pointers");
        }
        Type type = word.is("struct") ? struct(mayDefine) : named.get(word.text());
        if (type == null) {
            throw tokens.error(word, "expected a type, but found " + word.described());
        }
        if (word.is("signed")) {
            tokens.accept("int");
        }
        skipQualifiers();
        return UNSUPPORTED.contains(tokens.peek().text()) ? base(false) : type;
    }

    Type pointers(Type base) {
        Type type = base;
        while (tokens.accept("*")) {
            type = new Type.Pointer(type);
            skipQualifiers();
        }
        return type;
    }

    /** The name that a declaration introduces. */
    Token declaredName() {
        if (tokens.peek().is("(")) {
            throw tokens.unsupported(tokens.peek(), "function pointers and bracketed declarators");
        }
        if (RESERVED.contains(tokens.peek().text())) {
            throw tokens.expected("a name");
        }
        Token name = tokens.name("a name");
        if (tokens.peek().is("[")) {
            throw tokens.unsupported(tokens.peek(), "arrays");
        }
        return name;
    }

    void typedef() {
        Type base = base(true);
        do {
            Type type = pointers(base);
            Token name = declaredName();
            Type earlier = named.put(name.text(), type);
            if (earlier != null && !earlier.equals(type) && !name.is("bool")) {
                throw tokens.error(name, "'" + name.text() + "' is already the name of another type");
            }
        } while (tokens.accept(","));
        tokens.expect(";");
    }

    private void skipQualifiers() {
        while (tokens.peek().kind() == Token.Kind.NAME
                && IGNORED.contains(tokens.peek().text())) {
            tokens.next();
        }
    }

    private Type struct(boolean mayDefine) {
        Type.Struct struct = tokens.peek().is("{")
                ? new Type.Struct("(unnamed)")
                : structs.computeIfAbsent(tokens.name("the name of a struct").text(), Type.Struct::new);
        Token brace = tokens.peek();
        if (!tokens.accept("{")) {
            return struct;
        }
        if (!mayDefine) {
            throw tokens.unsupported(brace, "defining a struct here; do so outside functions and other structs");
        }
        if (!struct.fields.isEmpty()) {
            throw tokens.error(brace, struct + " is defined twice");
        }
        do {
            fields(struct);
        } while (!tokens.accept("}"));
        return struct;
    }

    private void fields(Type.Struct struct) {
        Type base = base(false);
        do {
            Type type = pointers(base);
            Token name = declaredName();
            if (!type.isScalar() || tokens.peek().is(":")) {
                throw tokens.unsupported(name, "a field that is not an int, a bool or a pointer");
            }
            if (struct.fields.put(name.text(), type) != null) {
                throw tokens.error(name, struct + " has two fields named '" + name.text() + "'");
            }
        } while (tokens.accept(","));
        tokens.expect(";");
    }
}
