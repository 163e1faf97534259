package org.matchlock.languages.c.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.c.code.Code;
import org.matchlock.languages.c.token.Token;
import org.matchlock.languages.c.token.Tokens;

/** Reads the declarations of a file, and then its bodies, so that a function may be called before it is defined. */
final class FileParser {
    private record Parameter(Type type, @Nullable Token name, Token start) {}

    private record Header(
            Token name,
            Type result,
            List<Parameter> parameters,
            @Nullable Token contract,
            int body) {}

    private final Context context;
    private final Tokens tokens;
    private final List<Header> headers = new ArrayList<>();
    private final List<Token> declarations = new ArrayList<>();

    FileParser(Context context) {
        this.context = context;
        this.tokens = context.tokens;
    }

    Unit unit() {
        while (!tokens.atEnd()) {
            declaration();
        }
        List<Routine> routines = headers.stream().map(this::routine).toList();
        return new Unit(routines, context.notes, declarations, context.variables, context.uses, context.sites);
    }

    private void declaration() {
        Token first = tokens.peek();
        if (first.isAnnotation("var") || first.isAnnotation("include")) {
            declarations.add(tokens.next());
        } else if (first.kind() == Token.Kind.ANNOTATION) {
            throw tokens.error(
                    first.inside().getFirst(),
                    first.isAnnotation("rule")
                            ? "a contract stands between a function's ')' and its '{'"
                            : "this annotation belongs inside a function");
        } else if (tokens.accept("typedef")) {
            context.types.typedef();
        } else if (!tokens.accept(";")
                && !tokens.accept("static")
                && !tokens.accept("inline")
                && !tokens.accept("extern")) {
            Type base = context.types.base(true);
            if (!tokens.accept(";")) {
                function(context.types.pointers(base));
            }
        }
    }

    private void function(Type result) {
        Token name = context.types.declaredName();
        if (!tokens.accept("(")) {
            throw context.types.startsType(name)
                    ? tokens.error(name, "expected ';' before " + name.described())
                    : tokens.unsupported(name, "global variables");
        }
        if (result instanceof Type.Struct) {
            throw tokens.unsupported(name, "returning a struct; structs live on the heap");
        }
        boolean open = tokens.peek().is(")");
        List<Parameter> parameters = parameters();
        Token contract = tokens.peek().isAnnotation("rule") ? tokens.next() : null;
        boolean hasBody = tokens.peek().is("{");
        declare(
                name,
                new Context.Signature(
                        result, parameters.stream().map(Parameter::type).toList(), open && !hasBody));
        if (!hasBody) {
            if (contract != null) {
                throw tokens.peek().is(";")
                        ? tokens.unsupported(contract.inside().getFirst(), "a contract on a function without a body")
                        : tokens.expected("'{'");
            }
            tokens.expect(";");
            return;
        }
        if (!context.defined.add(name.text())) {
            throw tokens.error(name, "'" + name.text() + "' is defined twice");
        }
        if (name.is("main") && !parameters.isEmpty() && contract == null) {
            throw tokens.unsupported(name, "parameters of main");
        }
        headers.add(new Header(name, result, parameters, contract, tokens.position()));
        skipBody();
    }

    private void declare(Token name, Context.Signature signature) {
        Context.Signature earlier = context.signatures.get(name.text());
        if (earlier != null
                && !(earlier.result().equals(signature.result())
                        && (earlier.open()
                                || signature.open()
                                || earlier.parameters().equals(signature.parameters())))) {
            throw tokens.error(name, "'" + name.text() + "' was declared with another type");
        }
        if (earlier == null || !signature.open()) {
            context.signatures.put(name.text(), signature);
        }
    }

    private List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        if (tokens.peek().is("void") && tokens.peek(1).is(")")) {
            tokens.next();
        }
        while (!tokens.accept(")")) {
            if (!parameters.isEmpty()) {
                tokens.expect(",");
            }
            Token start = tokens.peek();
            if (start.is("...")) {
                throw tokens.unsupported(start, "a variable number of arguments");
            }
            Type type = context.types.type();
            parameters.add(new Parameter(
                    type, tokens.peek().is(",") || tokens.peek().is(")") ? null : context.types.declaredName(), start));
        }
        return parameters;
    }

    private void skipBody() {
        Token brace = tokens.peek();
        int depth = 0;
        do {
            if (tokens.atEnd()) {
                throw tokens.error(brace, "this '{' is never closed");
            }
            Token token = tokens.next();
            depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            if (token.isAnnotation("var")) {
                declarations.add(token);
            }
        } while (depth > 0);
    }

    private Routine routine(Header header) {
        context.open();
        List<Local> parameters = new ArrayList<>();
        for (Parameter parameter : header.parameters) {
            if (parameter.name == null) {
                throw tokens.error(parameter.start, "this parameter needs a name");
            }
            parameters.add(context.declare(parameter.name, parameter.type, true));
        }
        String name = header.name.text();
        int contract = header.contract == null ? -1 : context.note(header.contract, name, Set.of());
        tokens.moveTo(header.body);
        Code body = new StatementParser(context, name, header.result).body(parameters, contract);
        context.close();
        return new Routine(
                name, tokens.source().location(header.name.start()), header.result, parameters, contract, body);
    }
}
