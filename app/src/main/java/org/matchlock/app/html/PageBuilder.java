package org.matchlock.app.html;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.trace.RuleText;
import org.matchlock.logic.Location;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.syntax.source.AtomicFile;

/** Gathers the tables that a page's items share, and writes the page. */
final class PageBuilder {
    private static final List<String> SCRIPTS =
            List.of("dom.js", "model.js", "layout.js", "drawing.js", "heap.js", "steps.js", "inspector.js", "page.js");

    final Pool<String> texts = new Pool<>();
    final Pool<Page.Box> boxes = new Pool<>();
    final RuleText sources = new RuleText();
    private final Pool<Page.Rule> rules = new Pool<>();
    private final Pool<String> programs = new Pool<>();
    private final IdentityHashMap<RewriteRule, Integer> byRule = new IdentityHashMap<>();

    int rule(RewriteRule rule) {
        return byRule.computeIfAbsent(rule, _ -> rule(RuleText.name(rule), rule.location()));
    }

    int rule(String name, Location location) {
        return rules.add(new Page.Rule(name, RuleText.place(location), sources.excerpt(location)));
    }

    /** A step of a program, which is quoted in place of the rule. */
    int action(String name, Location rule, Location place) {
        List<String> lines = sources.lines(place.file());
        String source = place.line() >= 1 && place.line() <= lines.size()
                ? lines.get(place.line() - 1).strip()
                : "";
        return rules.add(new Page.Rule(name, RuleText.place(rule), source));
    }

    Page.@Nullable Line line(Location location) {
        return sources.lines(location.file()).isEmpty()
                ? null
                : new Page.Line(programs.add(location.file()), location.line());
    }

    void write(Path file, String title, List<Page.Item> items) {
        List<Page.Program> listings = programs.values().stream()
                .map(name -> new Page.Program(name, sources.lines(name)))
                .toList();
        Page page = new Page(Page.VERSION, title, items, texts.values(), rules.values(), boxes.values(), listings);
        String style = resource("report.css");
        String script =
                SCRIPTS.stream().map(PageBuilder::resource).collect(Collectors.joining("\n", "'use strict';\n", ""));
        // Gson escapes angle brackets, so no text can end the element that holds it.
        AtomicFile.write(
                file,
                resource("page.html").formatted(hash(style), hash(script), style, new Gson().toJson(page), script));
    }

    /** A browser turns CRLF into LF before it takes the hash. */
    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(PageBuilder.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "sha256-" + Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
