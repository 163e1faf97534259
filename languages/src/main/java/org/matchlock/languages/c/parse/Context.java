package org.matchlock.languages.c.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.c.code.Site;
import org.matchlock.languages.c.code.Sites;
import org.matchlock.languages.c.token.Token;
import org.matchlock.languages.c.token.Tokens;

/** What the parsers of one file share: the cursor, and what has been declared. */
final class Context {
    /** A function's type. A declaration with empty brackets leaves the parameters open. */
    record Signature(Type result, List<Type> parameters, boolean open) {}

    final Tokens tokens;
    final boolean bounded;
    final Sites sites;
    final TypeParser types;
    final Map<String, Signature> signatures = new HashMap<>();
    final Set<String> defined = new HashSet<>();
    final List<Note> notes = new ArrayList<>();
    final List<Use> uses = new ArrayList<>();
    final Set<String> variables = new HashSet<>();

    private final Deque<Map<String, Local>> scopes = new ArrayDeque<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, Token> declarations = new HashMap<>();
    private int temporaries;

    Context(Tokens tokens, boolean bounded) {
        this.tokens = tokens;
        this.bounded = bounded;
        this.sites = new Sites(tokens.source());
        this.types = new TypeParser(tokens, name -> find(name) != null);
    }

    void open() {
        if (scopes.isEmpty()) {
            counts.clear();
        }
        scopes.push(new LinkedHashMap<>());
    }

    void close() {
        scopes.pop();
    }

    Local declare(Token name, Type type, boolean isParameter) {
        if (!type.isScalar()) {
            throw type instanceof Type.Struct
                    ? tokens.unsupported(name, "a struct as a variable; structs live on the heap")
                    : tokens.error(name, "a variable cannot be void");
        }
        int count = counts.merge(name.text(), 1, Integer::sum);
        Local local = new Local(count == 1 ? name.text() : name.text() + "'" + count, type, isParameter);
        if (scopes.getFirst().put(name.text(), local) != null) {
            throw tokens.error(name, "'" + name.text() + "' is declared twice");
        }
        variables.add(name.text());
        declarations.put(local.slot(), name);
        use(name, local);
        return local;
    }

    void use(Token name, Local local) {
        uses.add(new Use(name, declarations.getOrDefault(local.slot(), name), local.type()));
    }

    @Nullable
    Local find(String name) {
        for (Map<String, Local> scope : scopes) {
            if (scope.containsKey(name)) {
                return scope.get(name);
            }
        }
        return null;
    }

    String temporary() {
        return "#" + temporaries++;
    }

    /** A site from the offset to the last token taken. */
    int site(int start) {
        return sites.add(start, tokens.end(), Site.Fault.NONE);
    }

    /** Sets an annotation aside, and gives its number. */
    int note(Token annotation, String function, Set<String> assigned) {
        Map<String, Local> visible = new HashMap<>();
        Set<String> declared = new HashSet<>();
        for (Map<String, Local> scope : scopes) {
            scope.forEach(visible::putIfAbsent);
            scope.values().forEach(local -> declared.addAll(List.of(local.slot(), local.entrySlot())));
        }
        notes.add(new Note(annotation, function, visible, declared, assigned));
        return notes.size() - 1;
    }
}
