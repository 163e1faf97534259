package org.matchlock.languages.k.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Modules;
import org.matchlock.languages.k.module.SourceFiles;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.syntax.source.InputException;

/** Turns configuration declarations into cells, and adds their syntax to the modules. */
public final class ConfigurationBuilder {
    private static final String DEFAULT = "DEFAULT-CONFIGURATION";
    private static final Set<String> PROPERTIES = Set.of(
            "multiplicity",
            "type",
            "stream",
            "exit",
            "color",
            "colors",
            "format",
            "unused",
            "parser",
            "maincell",
            "initial",
            "public",
            "private",
            "deprecated",
            "group",
            "topcell",
            "latex");

    /** Parses the initial contents of leaves in the syntax of a module. */
    public interface ContentParser {
        List<Term> parse(Modules modules, String module, List<Span> contents);
    }

    /** The cells at the top of one declaration. */
    private record Root(String module, List<CellDeclaration> cells) {}

    private final ContentParser parser;
    private final Map<String, CellDeclaration> cells = new LinkedHashMap<>();
    private final Set<String> referenced = new HashSet<>();
    private final List<Root> roots = new ArrayList<>();
    private final Map<String, Term> streamContents = new HashMap<>();
    private Modules modules;

    public ConfigurationBuilder(Modules modules, ContentParser parser) {
        this.modules = modules;
        this.parser = parser;
    }

    /** The modules with the syntax of the cells declared so far. */
    public Modules modules() {
        return modules;
    }

    /** The library module with the contents and rules for a cell with this {@code stream} value. */
    public static String streamModule(String stream) {
        return stream.equals("stdin") ? "STDIN-STREAM" : "STDOUT-STREAM";
    }

    public Configuration build(String mainModule, List<KModule> used) {
        return build(mainModule, used, null);
    }

    /** Reads the declarations of the used modules; the state is the one that the main module has. */
    public Configuration build(String mainModule, List<KModule> used, @Nullable String topSort) {
        declareAll(used);
        Root root = mainRoot(mainModule, topSort);
        if (root == null) {
            importDefault(used);
            root = new Root(DEFAULT, List.of(Objects.requireNonNull(cells.get("k"))));
        }
        Span span = root.cells().getFirst().span();
        List<Sentence> syntax = new ArrayList<>();
        List<CellDeclaration> children = new ArrayList<>(root.cells());
        Term zero = new Term.Token("0", Sorts.INT, span);
        children.add(add(generated(Configuration.COUNTER, span), List.of(), zero, Sorts.INT, syntax));
        CellDeclaration top = add(generated(Configuration.TOP, span), children, null, "", syntax);
        modules = modules.extend(root.module(), syntax);
        return new Configuration(top, cells);
    }

    /** The modules with the syntax of the cells that the given ones declare. */
    public Modules declareAll(List<KModule> used) {
        used.forEach(this::declare);
        return modules;
    }

    private static CellText generated(String name, Span span) {
        return new CellText(name, Attributes.NONE, List.of(), null, span);
    }

    private void importDefault(List<KModule> used) {
        if (!cells.containsKey("k")) {
            declare(modules.get(DEFAULT));
        }
        for (KModule stale : used) {
            if (!SourceFiles.isLibrary(stale.span())) {
                modules = modules.with(modules.get(stale.name()).importing(DEFAULT));
            }
        }
    }

    /** The declaration that no other includes. One with several cells at its top outranks the rest, as in K. */
    private @Nullable Root mainRoot(String module, @Nullable String topSort) {
        List<String> visible =
                modules.closure(module).stream().map(KModule::name).toList();
        List<Root> candidates = new ArrayList<>(roots);
        candidates.removeIf(root -> !visible.contains(root.module())
                || referenced.contains(root.cells().getFirst().name()));
        if (topSort != null) {
            candidates.removeIf(root -> !root.cells().getFirst().sort().equals(topSort));
            if (candidates.isEmpty()) {
                throw new InputException("no configuration has a cell of sort " + topSort + " at its top");
            }
        } else if (candidates.stream().anyMatch(root -> root.cells().size() > 1)) {
            candidates.removeIf(root -> root.cells().size() == 1);
        }
        if (candidates.size() > 1) {
            CellDeclaration first = candidates.getFirst().cells().getFirst();
            throw candidates
                    .getLast()
                    .cells()
                    .getFirst()
                    .span()
                    .failure("there are several configurations; include one in another, as <" + first.name()
                            + "/>, or choose with --top-cell " + first.sort());
        }
        return candidates.isEmpty() ? null : candidates.getFirst();
    }

    private void declare(KModule module) {
        for (Sentence sentence : module.sentences()) {
            if (sentence instanceof Sentence.Bubble bubble && bubble.kind() == Sentence.Kind.CONFIGURATION) {
                List<CellText> texts = CellText.parse(bubble.body());
                List<Span> contents = new ArrayList<>();
                texts.forEach(text -> text.collectContents(contents));
                Iterator<Term> parsed =
                        parser.parse(modules, module.name(), contents).iterator();
                List<Sentence> syntax = new ArrayList<>();
                List<CellDeclaration> declared = new ArrayList<>();
                for (CellText text : texts) {
                    declared.add(cell(text, parsed, syntax));
                }
                roots.add(new Root(module.name(), declared));
                modules = modules.extend(module.name(), syntax);
            }
        }
    }

    private CellDeclaration cell(CellText text, Iterator<Term> contents, List<Sentence> syntax) {
        if (text.isReference()) {
            CellDeclaration cell = cells.get(text.name());
            for (CellDeclaration other : cells.values()) {
                cell = text.name().equals("init" + other.sort()) ? other : cell;
            }
            if (cell == null || !referenced.add(cell.name())) {
                String problem = cell == null ? "is not declared by an imported module" : "is included twice";
                throw text.span().failure("the cell <" + text.name() + "> " + problem);
            }
            return cell;
        }
        check(text);
        if (text.content() == null) {
            List<CellDeclaration> children = new ArrayList<>();
            for (CellText child : text.children()) {
                children.add(cell(child, contents, syntax));
            }
            return add(text, children, null, "", syntax);
        }
        Term written = contents.next();
        Term content = written instanceof Term.As cast ? cast.pattern() : written;
        checkContent(content);
        String stream = text.attributes().get("stream");
        if (stream != null) {
            if (!modules.signature().sortOf(content).equals(Sorts.LIST)) {
                throw content.span().failure("a stream cell holds a List, such as .List");
            }
            return add(text, List.of(), streamContent(stream), Sorts.LIST, syntax);
        }
        boolean isMain = Configuration.isMain(text.name(), text.attributes());
        String sort =
                isMain ? Sorts.K : modules.signature().sortOf(written instanceof Term.As cast ? cast.alias() : content);
        return add(text, List.of(), content, Sorts.isAuxiliary(sort) ? Sorts.K : sort, syntax);
    }

    private Term streamContent(String stream) {
        String module = streamModule(stream);
        if (!streamContents.containsKey(module)) {
            int declared = roots.size();
            Map<String, CellDeclaration> userCells = new LinkedHashMap<>(cells);
            cells.clear();
            declare(modules.get(module));
            streamContents.put(
                    module, roots.remove(declared).cells().getFirst().initial().content());
            cells.clear();
            cells.putAll(userCells);
        }
        Term content = Objects.requireNonNull(streamContents.get(module));
        return stream.equals("stderr") ? Terms.bottomUp(content, this::toStandardError) : content;
    }

    private Term toStandardError(Term term) {
        boolean isOutput = term instanceof Term.Apply apply
                && apply.production().attributes().get("hook", "").equals("IO.stdout");
        return isOutput ? new Term.Token("2", Sorts.INT, term.span()) : term;
    }

    private CellDeclaration add(
            CellText text, List<CellDeclaration> children, @Nullable Term content, String sort, List<Sentence> syntax) {
        CellDeclaration cell = new CellDeclaration(text, children, content, sort);
        CellDeclaration earlier = cells.putIfAbsent(text.name(), cell);
        if (earlier != null) {
            String place = earlier.span().location().toString();
            throw text.span().failure("the cell <" + text.name() + "> is already declared at " + place);
        }
        syntax.addAll(cell.syntax());
        return cell;
    }

    private static void check(CellText text) {
        Attributes attributes = text.attributes();
        String problem = null;
        String multiplicity = attributes.get("multiplicity", "1");
        String type = attributes.get("type", "");
        if (text.name().equals(Configuration.TOP) || text.name().equals(Configuration.COUNTER)) {
            problem = "the cell name <" + text.name() + "> is reserved";
        } else if (!List.of("1", "?", "*").contains(multiplicity)) {
            problem = "a multiplicity is \"1\", \"?\" or \"*\"";
        } else if (multiplicity.equals("*") && !List.of("Map", "Set", "List").contains(type)) {
            problem = "a cell with multiplicity=\"*\" needs type=\"Map\", \"Set\" or \"List\"";
        } else if (multiplicity.equals("*")
                && type.equals("Map")
                && text.children().isEmpty()) {
            problem = "a cell with type=\"Map\" needs a first child cell, to be its key";
        } else if (!List.of("stdin", "stdout", "stderr").contains(attributes.get("stream", "stdin"))) {
            problem = "a stream is \"stdin\", \"stdout\" or \"stderr\"";
        }
        for (String key : attributes.asMap().keySet()) {
            problem = PROPERTIES.contains(key) ? problem : "cells have no attribute '" + key + "'";
        }
        if (problem != null) {
            throw text.span().failure(problem);
        }
    }

    private static void checkContent(Term content) {
        Set<String> bound = new HashSet<>();
        Terms.forEach(content, term -> {
            if (term instanceof Term.Apply apply && Builtins.bindsFirstArgument(apply.label())) {
                bound.addAll(Terms.variables(apply.child(0)).keySet());
            }
        });
        Terms.forEach(content, term -> {
            if (term instanceof Term.Rewrite) {
                throw term.span().failure("a configuration cannot contain a rewrite");
            }
            if (term instanceof Term.Variable v && v.isFresh() && !v.sort().equals(Sorts.INT)) {
                throw v.span().failure("a fresh variable in a configuration must have sort Int");
            }
            if (term instanceof Term.Variable v
                    && !(v.isConfigurationVariable() || v.isFresh() || v.isExistential() || bound.contains(v.name()))) {
                throw v.span().failure("nothing gives this variable a value; inputs are written $NAME");
            }
        });
    }
}
