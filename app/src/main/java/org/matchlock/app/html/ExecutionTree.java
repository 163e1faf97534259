package org.matchlock.app.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.trace.Presentation;
import org.matchlock.app.trace.StateText;
import org.matchlock.kernel.reach.Move;
import org.matchlock.logic.Location;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.reach.Explorer;
import org.matchlock.prover.reach.Failure;
import org.matchlock.prover.reach.Node;

/** Draws the tree of a symbolic execution, without the branches that are impossible and the moves that only keep the books. */
final class ExecutionTree {
    /** Beyond this, the siblings that a failed proof never came to are drawn as one. */
    private static final int MOST_UNTRIED = 4;

    /** What becomes of a subtree. A later constant outweighs an earlier one. */
    private enum Fate {
        IMPOSSIBLE,
        REPEATS,
        REACHED,
        /** It has a step or an open branch, so there is more to draw. */
        GOES_ON
    }

    private final PageBuilder page;
    private final StateText text;
    private final GraphBuilder graph;
    private final @Nullable Failure failure;
    private final Map<Node, Fate> fates = new HashMap<>();
    private final boolean isProof;
    private int failed = -1;

    private ExecutionTree(PageBuilder page, StateText text, @Nullable Failure failure, boolean isProof) {
        this.page = page;
        this.text = text;
        this.graph = new GraphBuilder(page, text);
        this.failure = failure;
        this.isProof = isProof;
    }

    static Page.Graph ofProof(Node root, @Nullable Failure failure, PageBuilder page, StateText text) {
        return new ExecutionTree(page, text, failure, true).build(root, "Proof tree");
    }

    static Page.Graph ofSearch(Node root, PageBuilder page, Presentation presentation) {
        return new ExecutionTree(page, new StateText(presentation, root.state().term()), null, false)
                .build(root, "Execution tree");
    }

    private Page.Graph build(Node root, String title) {
        Node shown = settled(root);
        grow(shown, graph.addRoot(graph.of(shown.state())));
        return graph.build(title, Page.Shape.TREE, "", failed < 0 ? List.of() : graph.routeTo(failed), -1);
    }

    private void grow(Node node, int number) {
        if (fate(node) != Fate.GOES_ON) {
            markClosed(node, number);
            return;
        }
        if (failure != null && failed < 0 && isFailure(node)) {
            failed = number;
            graph.mark(number, word(failure.kind()), Page.Tone.BAD);
            return;
        }
        if (node.move() == null) {
            boolean isFinal = !isProof && Explorer.isFinal(node);
            graph.mark(
                    number,
                    isFinal ? "final" : isProof ? "open" : "not followed",
                    isFinal ? Page.Tone.GOOD : Page.Tone.OPEN);
        }
        List<Node> children = new ArrayList<>(possible(node));
        boolean tells = children.size() > 1 || node.move() == Move.REACHED;
        List<Node> untried = children.stream()
                .filter(child -> isProof && child.move() == null && !isFailure(child))
                .toList();
        if (untried.size() > MOST_UNTRIED) {
            children.removeAll(untried);
        }
        for (Node child : children) {
            Node shown = settled(child);

            String condition = tells ? text.condition(child.cause().condition()) : "";
            grow(shown, graph.addChild(number, label(node, child), condition, graph.of(shown.state())));
        }
        if (untried.size() > MOST_UNTRIED) {
            int rest = graph.addChild(
                    number, page.rule(untried.size() + " other branches", Location.NONE), "", graph.of(node.state()));
            graph.mark(rest, "open", Page.Tone.OPEN);
        }
    }

    private boolean isFailure(Node node) {
        return failure != null && failure.state().equals(node.state());
    }

    private void markClosed(Node node, int number) {
        switch (fate(node)) {
            case REACHED -> graph.mark(number, "target reached", Page.Tone.GOOD);
            case REPEATS -> graph.mark(number, "repeats a state", Page.Tone.GOOD);
            default -> graph.mark(number, "impossible", isProof ? Page.Tone.GOOD : Page.Tone.PLAIN);
        }
    }

    /** The last node before the next step or fork. */
    private Node settled(Node node) {
        List<Node> children = possible(node);
        boolean stays = children.size() == 1
                && !children.getFirst().cause().moved()
                && children.getFirst().cause().rule() == null;

        return stays && fate(node) == Fate.GOES_ON && (!isFailure(node) || isFailure(children.getFirst()))
                ? settled(children.getFirst())
                : node;
    }

    private List<Node> possible(Node node) {
        List<Node> possible = node.children().stream()
                .filter(child -> fate(child) != Fate.IMPOSSIBLE)
                .toList();
        return possible.isEmpty()
                ? node.children().stream()
                        .filter(child -> child.cause().moved())
                        .toList()
                : possible;
    }

    private Fate fate(Node node) {
        Fate fate = fates.get(node);
        if (fate == null) {
            fate = switch (node.move()) {
                case null -> Fate.GOES_ON;
                case REACHED -> Fate.REACHED;
                case REPEAT -> Fate.REPEATS;
                default -> Fate.IMPOSSIBLE;
            };
            for (Node child : node.children()) {
                Fate below = fate(child);
                boolean steps = child.cause().moved()
                        && (below != Fate.IMPOSSIBLE || node.children().size() == 1);
                fate = Collections.max(List.of(fate, steps ? Fate.GOES_ON : below));
            }
            fates.put(node, fate);
        }
        return fate;
    }

    private int label(Node parent, Node child) {
        RewriteRule rule = child.cause().rule();
        Claim claim = parent.claim();
        if (rule != null) {
            return page.rule(rule);
        }
        if (claim != null && child.cause().moved()) {
            return page.rule("claim " + claim.name(), claim.location());
        }
        String name =
                parent.move() == Move.STEP ? "no rule applies" : parent.move() == Move.WEAKEN ? "heap case" : "case";
        return page.rule(name, Location.NONE);
    }

    private static String word(Failure.Kind kind) {
        return switch (kind) {
            case STUCK -> "stuck";
            case UNDEFINED -> "undefined";
            case DEPTH -> "depth bound";
            case BRANCHING -> "keeps branching";
            case TIME -> "out of time";
        };
    }
}
