package org.matchlock.machine.compile;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.machine.hook.Primitive;
import org.matchlock.machine.plan.Expr;
import org.matchlock.machine.plan.Instruction;
import org.matchlock.machine.plan.Procedure;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.Term;

/** Writes expressions and residual instructions. Calls are made in order; constructors wait as {@link Operand}s. */
final class ExprWriter {
    /** A larger expression is left to the interpreter, as the JIT compiler refuses methods above 8,000 bytes. */
    static final int LARGEST_EXPRESSION = 150;

    private static final int FULL_METHOD = 4000;

    private final Compiler compiler;
    private final Procedure procedure;
    private final MethodWriter out;
    private final CodeBuilder code;

    ExprWriter(Compiler compiler, Procedure procedure, MethodWriter out) {
        this.compiler = compiler;
        this.procedure = procedure;
        this.out = out;
        this.code = out.code;
    }

    boolean isTooLarge(Expr expr) {
        int limit = out.size > FULL_METHOD ? LARGEST_EXPRESSION / 10 : LARGEST_EXPRESSION;
        return expr.size(limit) >= limit;
    }

    Operand evaluate(Expr expr) {
        if (expr instanceof Expr.Field field) {
            return evaluate(field.parent).part(field.arity, field.index);
        }
        if (expr instanceof Expr.Slot) {
            return out.scope.at(expr);
        }
        if (expr instanceof Expr.Constant constant) {
            return new Operand.Known(constant.term);
        }
        if (isTooLarge(expr)) {
            return interpret(expr);
        }
        if (expr instanceof Expr.Choice) {
            return choose(expr);
        }
        List<Operand> operands = evaluateAll(expr.operands);
        if (expr instanceof Expr.Build build) {
            return new Operand.Built(build.tag, operands);
        }
        if (expr instanceof Expr.Call call) {
            call(call.callee, operands);
        } else {
            applyPrimitive(((Expr.Apply) expr).primitive, operands);
        }
        return out.store();
    }

    List<Operand> evaluateAll(List<Expr> exprs) {
        List<Operand> operands = new ArrayList<>();
        for (Expr expr : exprs) {
            operands.add(evaluate(expr));
        }
        return operands;
    }

    /** Leaves the result on the stack. */
    void call(Procedure callee, List<Operand> operands) {
        out.pushAll(operands);
        out.size += 3;
        code.invokestatic(compiler.classOf(callee), Compiler.CALL, Types.function(operands.size()));
    }

    /** Leaves the result on the stack. */
    void applyPrimitive(Primitive primitive, List<Operand> operands) {
        Class<?> direct = primitive instanceof Primitive.Unary
                ? Primitive.Unary.class
                : primitive instanceof Primitive.Binary
                        ? Primitive.Binary.class
                        : primitive instanceof Primitive.Ternary ? Primitive.Ternary.class : null;
        ClassDesc type = direct == null ? Types.PRIMITIVE : Types.of(direct);
        out.pushConstant(primitive, type);
        out.size += 5;
        if (direct == null) {
            out.pushArray(operands);
            code.invokeinterface(type, "apply", MethodTypeDesc.of(Types.TERM, Types.TERMS));
        } else {
            out.pushAll(operands);
            code.invokeinterface(type, "apply" + operands.size(), Types.function(operands.size()));
        }
    }

    private Operand interpret(Expr expr) {
        out.pushConstant(expr, Types.of(Expr.class));
        code.loadConstant(procedure.frameSize()).anewarray(Types.TERM);
        for (Map.Entry<Expr.Slot, Operand> slot : out.scope.slots.entrySet()) {
            code.dup().loadConstant(slot.getKey().position(procedure.frameSize()));
            out.push(slot.getValue());
            code.aastore();
        }
        out.size += 10 + 4 * out.scope.slots.size();
        code.invokevirtual(Types.of(Expr.class), "evaluate", MethodTypeDesc.of(Types.TERM, Types.TERMS));
        return out.store();
    }

    private Operand choose(Expr choice) {
        Label otherwise = code.newLabel();
        Label end = code.newLabel();
        int local = out.scope.nextLocal;
        Operand result = out.nextOperand();
        Scope before = out.scope.copy();
        require(choice.operands.get(0), otherwise);
        out.push(evaluate(choice.operands.get(1)));
        code.astore(local).goto_(end).labelBinding(otherwise);
        out.scope = before.copy();
        out.push(evaluate(choice.operands.get(2)));
        code.astore(local).labelBinding(end);
        out.scope = before;
        out.size += 7;
        return result;
    }

    /** Goes on if the condition holds, and jumps otherwise. */
    void require(Expr condition, Label otherwise) {
        out.size += 5;
        if (condition instanceof Expr.Constant constant) {
            if (constant.term.tag != Term.TRUE_TAG) {
                code.goto_(otherwise);
            }
        } else if (condition instanceof Expr.Choice && !isTooLarge(condition)) {
            Label second = code.newLabel();
            Label end = code.newLabel();
            Scope before = out.scope.copy();
            require(condition.operands.get(0), second);
            require(condition.operands.get(1), otherwise);
            if (!(condition.operands.get(1) instanceof Expr.Constant constant && constant.term.tag == Term.FALSE_TAG)) {
                code.goto_(end);
            }
            code.labelBinding(second);
            out.scope = before.copy();
            require(condition.operands.get(2), otherwise);
            code.labelBinding(end);
            out.scope = before;
        } else {
            out.push(evaluate(condition));
            out.pushConstant(Node.TRUE, Types.TERM);
            code.if_acmpne(otherwise);
        }
    }

    /**
     * Writes an instruction that jumps to the label if it fails. Gives where a later failure must jump, or null if the
     * instruction is known to fail.
     */
    @Nullable
    Label write(Instruction instruction, Label failure) {
        if (instruction instanceof Instruction.Pick pick) {
            return loop(pick, failure);
        }
        if (instruction instanceof Instruction.Guard guard) {
            require(guard.condition(), failure);
        } else if (instruction instanceof Instruction.Test test) {
            Operand subject = evaluate(test.place());
            if (out.scope.possible(subject, test.tags()).isEmpty()) {
                code.goto_(failure);
                return null;
            }
            test(subject, test.tags(), failure);
            out.scope.learn(subject, test.tags());
        } else if (instruction instanceof Instruction.Bind bind) {
            Operand value = evaluate(bind.value());
            out.scope.slots.put(bind.slot(), value);
        } else {
            lookUp((Instruction.Lookup) instruction, failure);
        }
        return failure;
    }

    /** Goes on if the operand has one of the tags, and jumps otherwise. */
    void test(Operand operand, BitSet tags, Label otherwise) {
        out.size += 7;
        if (tags.cardinality() == 1) {
            out.pushTag(operand);
            code.loadConstant(tags.nextSetBit(0)).if_icmpne(otherwise);
        } else {
            pushIndexOf(operand, List.of(tags));
            code.ifne(otherwise);
        }
    }

    /** Pushes the position of the set that has the operand's tag, or else the number of sets, which is below 128. */
    void pushIndexOf(Operand operand, List<BitSet> sets) {
        byte[] table = new byte[procedure.program.signature().capacity()];
        Arrays.fill(table, (byte) sets.size());
        for (int i = 0; i < sets.size(); i++) {
            for (int tag = sets.get(i).nextSetBit(0);
                    tag >= 0;
                    tag = sets.get(i).nextSetBit(tag + 1)) {
                table[tag] = (byte) i;
            }
        }
        out.pushConstant(table, Types.of(byte[].class));
        out.pushTag(operand);
        code.baload();
    }

    private void lookUp(Instruction.Lookup lookup, Label failure) {
        Operand collection = evaluate(lookup.collection());
        Operand key = evaluate(lookup.key());
        out.push(collection);
        code.checkcast(Types.KEYED);
        out.push(key);
        code.invokevirtual(Types.KEYED, "get", Types.function(1));
        Operand value = out.store();
        out.push(value);
        code.ifnull(failure);
        out.size += 9;
        out.scope.slots.put(lookup.slot(), value);
    }

    /** Begins a loop over the entries, which ends at the given label. Gives the label of its next round. */
    Label loop(Instruction.Pick pick, Label exhausted) {
        out.push(evaluate(pick.collection()));
        int entries = out.newLocal();
        int index = out.newLocal();
        Label next = code.newLabel();
        code.checkcast(Types.KEYED).astore(entries).iconst_m1().istore(index);
        code.labelBinding(next).iinc(index, 1).iload(index).aload(entries);
        code.invokevirtual(Types.KEYED, "size", MethodTypeDesc.of(Types.INT)).if_icmpge(exhausted);
        MethodTypeDesc accessor = MethodTypeDesc.of(Types.TERM, Types.INT);
        code.aload(entries).iload(index).invokevirtual(Types.KEYED, "keyAt", accessor);
        out.scope.slots.put(pick.key(), out.store());
        code.aload(entries).iload(index).invokevirtual(Types.KEYED, "valueAt", accessor);
        out.scope.slots.put(pick.value(), out.store());
        out.size += 36;
        return next;
    }
}
