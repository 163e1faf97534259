package org.matchlock.machine.compile;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.plan.Clause;
import org.matchlock.machine.plan.Decision;
import org.matchlock.machine.plan.Expr;
import org.matchlock.machine.plan.Instruction;
import org.matchlock.machine.plan.Procedure;

/**
 * Writes a piece of a decision tree as one method. What is cold, or does not fit, is a call of another piece.
 *
 * <p>A piece of a function returns its value, or null if no equation applies. A piece of the step relation returns the
 * number of steps taken. A piece that reports every match returns null.
 */
final class TreeWriter {
    /** The branches of one switch that go into one method. */
    static final int PAGE = 100;

    private static final int METHOD_BUDGET = 2400;
    /** Search spends its time in the map operations that the JIT compiler inlines, so small methods warm up sooner. */
    private static final int SEARCH_BUDGET = 900;

    private static final int FUSION_BUDGET = 1400;
    private static final int FEW = 6;

    /** Where the walk is: after so many fused steps, and with this label to go to when nothing applies. */
    private record Context(
            Label failure, int steps, @Nullable Fusion fusion) {
        Context failingTo(Label label) {
            return new Context(label, steps, fusion);
        }
    }

    private final Compiler compiler;
    private final Compiler.Piece piece;
    private final Procedure procedure;
    private final MethodWriter out;
    private final CodeBuilder code;
    private final ExprWriter exprs;
    private final List<Operand> arguments = new ArrayList<>();
    private final @Nullable Cells cells;
    private final Label start;
    private int sink;
    private boolean mayReturnTailCall;

    TreeWriter(Compiler compiler, Compiler.Piece piece, MethodWriter out) {
        this.compiler = compiler;
        this.piece = piece;
        this.procedure = piece.procedure();
        this.out = out;
        this.code = out.code;
        this.exprs = new ExprWriter(compiler, procedure, out);
        this.cells = procedure.mode == Procedure.Mode.STEP ? new Cells(procedure.program) : null;
        this.start = code.newBoundLabel();
    }

    /** Gives whether the method may return a tail call in place of a value. */
    boolean writeMethod() {
        receiveParameters();
        recall(piece.node());
        Label failure = code.newLabel();
        Scope initial = out.scope.copy();
        write(piece.node(), piece.page(), new Context(failure, 0, null));
        code.labelBinding(failure);
        out.scope = initial;
        if (cells != null) {
            code.iconst_0().ireturn();
        } else if (procedure.mode == Procedure.Mode.FUNCTION && piece.isRoot()) {
            exprs.applyPrimitive(procedure.fallback(), arguments);
            code.areturn();
        } else {
            code.aconst_null().areturn();
        }
        return mayReturnTailCall;
    }

    private void receiveParameters() {
        for (int i = 0; i < procedure.arity; i++) {
            arguments.add(out.nextOperand());
            out.scope.slots.put(procedure.argument(i), cells == null ? arguments.get(i) : cells.configuration);
        }
        if (procedure.mode == Procedure.Mode.ALL) {
            sink = out.newLocal();
        }
        for (Instruction.Pick pick : piece.node().enclosingPicks()) {
            out.scope.slots.put(pick.key(), out.nextOperand());
            out.scope.slots.put(pick.value(), out.nextOperand());
        }
    }

    /** Learns the tags that the callers have tested on the way to this piece. */
    private void recall(Decision node) {
        if (node.parent != null) {
            recall(node.parent);
        }
        if (node.parent instanceof Decision.Switch choice) {
            out.scope.learn(out.scope.at(choice.place), choice.tagsOf(node));
        }
    }

    private void write(Decision node, int page, Context context) {
        if (node instanceof Decision.Switch choice) {
            writeSwitch(choice, page, context);
        } else if (node instanceof Decision.Attempt attempt) {
            writeAttempt(attempt, context);
        } else if (node instanceof Decision.Each each) {
            Label exhausted = code.newLabel();
            Scope before = out.scope.copy();
            writeChild(each.body(), true, context.failingTo(exprs.loop(each.pick, exhausted)));
            code.labelBinding(exhausted);
            out.scope = before;
            writeChild(each.otherwise(), true, context);
        } else {
            code.goto_(context.failure());
        }
    }

    private boolean leadsNowhere(Decision node, Context context) {
        return node instanceof Decision.Fail
                || (context.fusion() != null && !context.fusion().passesThrough(node));
    }

    private void writeChild(Decision node, boolean mayInline, Context context) {
        out.size += 3;
        if (leadsNowhere(node, context)) {
            code.goto_(context.failure());
        } else if (context.fusion() != null && !fits(node)) {
            code.goto_(context.failure());
        } else if (context.fusion() != null) {
            write(node, 0, context);
        } else if (mayInline && isWorthInlining(node) && fits(node)) {
            write(node, 0, context);
        } else {
            callPiece(node, 0, context);
        }
    }

    private boolean isWorthInlining(Decision node) {
        return node.visits() > 0
                || piece.node().visits() == 0
                || procedure.clauses().size() <= FEW;
    }

    private boolean fits(Decision node) {
        return out.size + cost(node) < (procedure.mode == Procedure.Mode.ALL ? SEARCH_BUDGET : METHOD_BUDGET);
    }

    private static int cost(Decision node) {
        if (node instanceof Decision.Attempt attempt) {
            Clause.Body body = attempt.clause.body();
            return 40 * body.residual().size() + 12 * body.result().size(ExprWriter.LARGEST_EXPRESSION);
        }
        return node instanceof Decision.Switch choice
                ? 16 * Math.min(choice.branches().size(), PAGE / 4)
                : 60;
    }

    private void callPiece(Decision node, int page, Context context) {
        Compiler.Piece callee = new Compiler.Piece(procedure, node, page);
        out.pushAll(arguments);
        if (procedure.mode == Procedure.Mode.ALL) {
            code.aload(sink);
        }
        for (Instruction.Pick pick : node.enclosingPicks()) {
            out.pushAll(List.of(out.scope.at(pick.key()), out.scope.at(pick.value())));
        }
        code.invokestatic(compiler.classOf(callee), Compiler.CALL, callee.type());
        out.size += 12;
        int result = out.scope.nextLocal;
        if (procedure.mode == Procedure.Mode.ALL) {
            code.pop().goto_(context.failure());
        } else if (procedure.mode == Procedure.Mode.STEP) {
            code.dup().istore(result).ifeq(context.failure()).iload(result).ireturn();
        } else {
            code.dup().astore(result).ifnull(context.failure()).aload(result).areturn();
            mayReturnTailCall |= compiler.reachesByTailCalls(procedure, procedure);
        }
    }

    private void writeSwitch(Decision.Switch choice, int page, Context context) {
        Operand subject = out.scope.at(choice.place);
        List<Decision.Branch> all = compiler.hottestFirst(choice);
        boolean paged = context.fusion() == null && all.size() > (page + 1) * PAGE;
        List<Decision.Branch> wanted = new ArrayList<>();
        int possible = paged ? 1 : 0;
        for (Decision.Branch branch : all.subList(page * PAGE, paged ? (page + 1) * PAGE : all.size())) {
            BitSet tags = out.scope.possible(subject, branch.tags());
            possible += tags.isEmpty() ? 0 : 1;
            if (!tags.isEmpty() && !leadsNowhere(branch.child(), context)) {
                wanted.add(new Decision.Branch(tags, branch.child()));
            }
        }
        boolean exhaustive = possible == wanted.size();
        if (wanted.size() <= FEW / 2) {
            writeTests(subject, wanted, exhaustive, context);
        } else {
            writeTable(subject, wanted, context);
        }
        if (paged) {
            callPiece(choice, page + 1, context);
        } else if (!exhaustive || wanted.size() > FEW / 2 || wanted.isEmpty()) {
            code.goto_(context.failure());
        }
    }

    /** Falls through if the subject has none of the branches' tags, unless they are exhaustive. */
    private void writeTests(Operand subject, List<Decision.Branch> branches, boolean exhaustive, Context context) {
        if (exhaustive) {
            // The last branch needs no test, so it should be the one whose test would need a table.
            branches.sort(Comparator.comparing(branch -> branch.tags().cardinality() > 1));
        }
        for (int i = 0; i < branches.size(); i++) {
            Label next = code.newLabel();
            if (!exhaustive || i < branches.size() - 1) {
                exprs.test(subject, branches.get(i).tags(), next);
            }
            writeBranch(subject, branches.get(i), true, context);
            code.labelBinding(next);
        }
    }

    /** Falls through if the subject has none of the branches' tags. */
    private void writeTable(Operand subject, List<Decision.Branch> branches, Context context) {
        List<SwitchCase> cases = new ArrayList<>();
        List<BitSet> sets = new ArrayList<>();
        for (Decision.Branch branch : branches) {
            cases.add(SwitchCase.of(cases.size(), code.newLabel()));
            sets.add(branch.tags());
        }
        Label none = code.newLabel();
        exprs.pushIndexOf(subject, sets);
        code.tableswitch(0, cases.size() - 1, none, cases);
        out.size += 16 + 16 * cases.size();
        boolean mayInline = procedure.mode == Procedure.Mode.FUNCTION || branches.size() <= FEW;
        for (int i = 0; i < cases.size(); i++) {
            code.labelBinding(cases.get(i).target());
            out.size -= 12;
            writeBranch(subject, branches.get(i), mayInline, context);
        }
        code.labelBinding(none);
    }

    private void writeBranch(Operand subject, Decision.Branch branch, boolean mayInline, Context context) {
        Scope before = out.scope;
        out.scope = before.copy();
        out.scope.learn(subject, branch.tags());
        writeChild(branch.child(), mayInline, context);
        out.scope = before;
    }

    private void writeAttempt(Decision.Attempt attempt, Context context) {
        Clause.Body body = attempt.clause.body();
        Scope before = out.scope.copy();
        Label rejected = code.newLabel();
        Label from = code.newBoundLabel();
        Label retry = rejected;
        for (Instruction instruction : body.residual()) {
            retry = retry == null ? null : exprs.write(instruction, retry);
        }
        Label to = retry == null ? code.newBoundLabel() : writeResult(attempt, body.result(), retry, context);
        if (!body.residual().isEmpty() || body.result().makesCalls()) {
            code.exceptionCatch(from, to, code.newBoundLabel(), Types.FAILURE);
            out.pushConstant(attempt.clause.rule, Types.RULE);
            code.invokevirtual(Types.FAILURE, "blame", MethodTypeDesc.of(Types.FAILURE, Types.RULE))
                    .athrow();
        }
        code.labelBinding(rejected);
        out.scope = before;
        if (!body.residual().isEmpty() || procedure.mode == Procedure.Mode.ALL) {
            writeChild(attempt.otherwise(), true, context);
        }
    }

    /** Gives the end of the code that belongs to the attempt's rule. */
    private Label writeResult(Decision.Attempt attempt, Expr result, Label retry, Context context) {
        double likelihood = context.fusion() == null ? 1 : context.fusion().likelihood(attempt);
        if (likelihood == 0) {
            code.goto_(context.failure());
        } else if (cells != null) {
            Operand next = exprs.evaluate(result);
            Label end = code.newBoundLabel();
            finishStep(attempt, next, context.steps() + 1, likelihood, cells);
            return end;
        } else if (procedure.mode == Procedure.Mode.ALL) {
            Operand next = exprs.evaluate(result);
            code.aload(sink);
            out.pushConstant(attempt.clause.rule, Types.RULE);
            out.push(next);
            code.invokeinterface(Types.SINK, "accept", MethodTypeDesc.of(Types.VOID, Types.RULE, Types.TERM));
            code.goto_(retry);
        } else {
            returnValue(result, attempt.clause.rule);
        }
        return code.newBoundLabel();
    }

    private void finishStep(Decision.Attempt attempt, Operand next, int steps, double likelihood, Cells state) {
        Scope before = out.scope.copy();
        out.scope.slots.clear();
        out.scope.slots.put(procedure.argument(0), next);
        if (steps < Stepper.MOST_FUSED && out.size < FUSION_BUDGET) {
            Fusion fusion = new Fusion(attempt, likelihood, out.scope);
            if (!fusion.isEmpty()) {
                Label unfused = code.newLabel();
                write(procedure.root(), 0, new Context(unfused, steps, fusion));
                code.labelBinding(unfused);
            }
        }
        out.scope = before;
        state.commit(next, out);
        code.loadConstant(steps).ireturn();
    }

    private void returnValue(Expr result, RewriteRule rule) {
        if (result instanceof Expr.Choice && !exprs.isTooLarge(result)) {
            Label otherwise = code.newLabel();
            Scope before = out.scope.copy();
            exprs.require(result.operands.get(0), otherwise);
            returnValue(result.operands.get(1), rule);
            code.labelBinding(otherwise);
            out.scope = before;
            returnValue(result.operands.get(2), rule);
        } else if (result instanceof Expr.Call call && compiler.reachesByTailCalls(call.callee, procedure)) {
            tailCall(call.callee, exprs.evaluateAll(call.operands), rule);
        } else {
            out.push(exprs.evaluate(result));
            code.areturn();
        }
    }

    /** A call that may recur without bound: a jump if it is to this very method, and otherwise left to the caller. */
    private void tailCall(Procedure callee, List<Operand> operands, RewriteRule rule) {
        out.size += 20;
        if (callee == procedure && piece.isRoot()) {
            out.pushAll(operands);
            for (int i = operands.size() - 1; i >= 0; i--) {
                code.astore(i);
            }
            code.goto_(start);
            return;
        }
        mayReturnTailCall = true;
        code.new_(Types.TAIL_CALL).dup();
        out.pushConstant(callee, Types.of(Procedure.class));
        out.pushArray(operands);
        MethodTypeDesc constructor = MethodTypeDesc.of(Types.VOID, Types.of(Procedure.class), Types.TERMS);
        code.invokespecial(Types.TAIL_CALL, ConstantDescs.INIT_NAME, constructor);
        out.pushConstant(rule, Types.RULE);
        code.invokevirtual(Types.TAIL_CALL, "from", MethodTypeDesc.of(Types.TERM, Types.RULE))
                .areturn();
    }
}
