package org.matchlock.languages.theory;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.outline.Outline;
import org.matchlock.languages.theory.outline.Sentence;
import org.matchlock.languages.theory.outline.Sentence.AxiomText;
import org.matchlock.languages.theory.outline.Sentence.ClaimText;
import org.matchlock.languages.theory.outline.Sentence.ModelText;
import org.matchlock.languages.theory.outline.Sentence.StepText;
import org.matchlock.languages.theory.outline.Span;
import org.matchlock.languages.theory.scope.Clash;
import org.matchlock.languages.theory.scope.Library;
import org.matchlock.languages.theory.scope.Scope;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.model.FiniteModel;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.ProofStep;
import org.matchlock.logic.theory.Theory;
import org.matchlock.syntax.source.Diagnostics;

/** Elaborates one theory. Declarations come first, so their order within the theory does not matter. */
final class Elaborator {
    private record Stated(ClaimText text, Pattern pattern, List<ProofStep> proof) {}

    private final Outline.TheoryText text;
    private final String name;
    private final Function<Span, Optional<TheoryBlock>> theories;
    private final Sentences sentences;
    private final Scope scope;
    private final Notation notation;
    private final Theory.Builder builder;
    private final Set<Claim> lemmas = new LinkedHashSet<>();
    private final Map<String, Span> labels = new HashMap<>();
    private final List<Stated> stated = new ArrayList<>();
    private final Set<String> trusted = new HashSet<>();
    private int unnamed;

    Elaborator(
            Outline.TheoryText text,
            Scope scope,
            @Nullable TheoryBlock base,
            Function<Span, Optional<TheoryBlock>> theories,
            Diagnostics diagnostics) {
        this.text = text;
        this.scope = scope;
        this.notation = new Notation(scope);
        this.name = text.name().name();
        this.theories = theories;
        this.sentences = new Sentences(text.sentences(), diagnostics);
        this.builder = Theory.builder(name);
        if (base != null) {
            include(base);
        }
    }

    TheoryBlock elaborate() {
        sentences.each(Sentence.Import.class, Sentence.Import::theory, this::importTheory);
        if (sentences.failed()) {
            // Every use of the missing names would be reported too.
            return block(builder.build(), List.of());
        }
        new Declarer(scope, builder).declareAll(sentences);
        Definitions definitions = new Definitions(notation, builder);
        definitions.declare(sentences);
        definitions.define(sentences);
        sentences.each(AxiomText.class, AxiomText::keyword, this::axiom);
        sentences.each(ClaimText.class, ClaimText::name, this::claim);
        scope.sorts().known().forEach(builder::sort);
        Theory theory = builder.build();
        definitions.checkPositive(theory, sentences);
        Map<String, FiniteModel> models = new LinkedHashMap<>();
        sentences.each(ModelText.class, ModelText::name, model -> {
            if (models.put(model.name().name(), new ModelReader(scope, theory).read(model)) != null) {
                throw model.name()
                        .error("this theory already has a model " + model.name().name());
            }
        });
        return block(theory, List.copyOf(models.values()));
    }

    private TheoryBlock block(Theory theory, List<FiniteModel> models) {
        List<Claim> earlier = new ArrayList<>(lemmas);
        int imported = earlier.size();
        for (Stated claim : stated) {
            Span label = claim.text.name();
            earlier.add(new Claim(
                    name + "." + label.name(),
                    theory,
                    claim.pattern,
                    label.location(),
                    Attributes.NONE,
                    earlier,
                    claim.proof));
        }
        List<Claim> all = List.copyOf(earlier);
        return new TheoryBlock(
                theory,
                notation,
                all.subList(imported, all.size()),
                all,
                models,
                text.name().location());
    }

    private void importTheory(Sentence.Import sentence) {
        Optional<TheoryBlock> block = theories.apply(sentence.theory());
        if (block.isPresent()) {
            include(block.get());
            scope.mention(
                    sentence.theory(),
                    () -> "theory " + block.get().name(),
                    block.get().location());
        } else {
            scope.open(requireNonNull(Library.THEORIES.get(sentence.theory().name())));
        }
    }

    private void include(TheoryBlock block) {
        scope.include(block.notation().scope());
        builder.include(block.theory());
        lemmas.addAll(block.lemmas());
        block.theory().axioms().stream().filter(Axiom::trusted).forEach(axiom -> trusted.add(axiom.name()));
    }

    private void axiom(AxiomText axiom) {
        Span label = axiom.name();
        String axiomName = label == null ? name + ".axiom-" + ++unnamed : label(label);
        builder.axiom(new Axiom(
                axiomName, read(axiom.pattern()), false, (label == null ? axiom.keyword() : label).location()));
    }

    private void claim(ClaimText claim) {
        String label = label(claim.name());
        Pattern pattern = read(claim.pattern());
        if (Declarer.attributes(claim.attributes(), Set.of("trusted")).has("trusted")) {
            if (claim.proof() != null) {
                throw claim.name().error("a trusted claim is assumed, so it takes no proof");
            }
            builder.axiom(new Axiom(label, pattern, true, claim.name().location()));
            trusted.add(label);
            return;
        }
        List<ProofStep> proof = new ArrayList<>();
        if (claim.proof() != null) {
            if (claim.proof().isEmpty()) {
                throw claim.name().error("the proof of this claim has no steps");
            }
            claim.proof().forEach(step -> sentences.guard(step.number(), () -> proof.add(step(step))));
        }
        stated.add(new Stated(claim, pattern, proof));
    }

    /** Whether the rule and its arguments make sense is the checker's to say, claim by claim. */
    private ProofStep step(StepText step) {
        String rule = step.rule().name();
        List<Integer> premises = new ArrayList<>();
        String reference = "";
        for (Span argument : step.arguments()) {
            if ((rule.equals("axiom") || rule.equals("claim")) && reference.isEmpty()) {
                reference = argument.name();
            } else if (argument.text().matches("[0-9]{1,9}")) {
                premises.add(Integer.parseInt(argument.text()));
            } else {
                throw argument.error("expected the number of a step");
            }
        }
        String cited = rule.equals("claim") && trusted.contains(reference) ? "axiom" : rule;
        return new ProofStep(
                Integer.parseInt(step.number().text()),
                read(step.pattern()),
                cited,
                premises,
                reference,
                step.number().location());
    }

    private String label(Span label) {
        Span earlier = labels.putIfAbsent(label.name(), label);
        if (earlier != null) {
            throw new Clash("the name " + label.name(), earlier.location());
        }
        return label.name();
    }

    private Pattern read(Span pattern) {
        return notation.reader().sentence(pattern, Map.of());
    }
}
