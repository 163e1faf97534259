package org.matchlock.machine.compile;

import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.matchlock.machine.term.Node;

/** Writes the code that turns operands into real objects, and keeps a rough count of the method's bytes. */
final class MethodWriter {
    private static final String FIELDS = "abcd";

    final CodeBuilder code;
    private final GeneratedClass owner;
    Scope scope = new Scope();
    int size;

    MethodWriter(GeneratedClass owner, CodeBuilder code) {
        this.owner = owner;
        this.code = code;
    }

    int newLocal() {
        return scope.nextLocal++;
    }

    /** The operand for the term that the next local variable holds. */
    Operand nextOperand() {
        Operand operand = new Operand.Computed();
        scope.locals.put(operand, newLocal());
        return operand;
    }

    /** Pops a term into a new local variable. */
    Operand store() {
        size += 2;
        code.astore(scope.nextLocal);
        return nextOperand();
    }

    void pushConstant(Object constant, ClassDesc type) {
        size += 3;
        owner.push(code, constant, type);
    }

    void push(Operand operand) {
        if (operand instanceof Operand.Known known) {
            pushConstant(known.term, Types.TERM);
            return;
        }
        realise(operand);
        size += 2;
        code.aload(Objects.requireNonNull(scope.locals.get(operand)));
    }

    void pushAll(List<Operand> operands) {
        for (Operand operand : operands) {
            realise(operand);
        }
        for (Operand operand : operands) {
            push(operand);
        }
    }

    void pushArray(List<Operand> operands) {
        size += 5 + 4 * operands.size();
        code.loadConstant(operands.size()).anewarray(Types.TERM);
        for (int i = 0; i < operands.size(); i++) {
            code.dup().loadConstant(i);
            push(operands.get(i));
            code.aastore();
        }
    }

    void pushTag(Operand operand) {
        push(operand);
        size += 3;
        code.getfield(Types.TERM, "tag", Types.INT);
    }

    /** Makes sure that the operand is a constant or in a local variable. */
    private void realise(Operand operand) {
        if (operand instanceof Operand.Known || scope.locals.containsKey(operand)) {
            return;
        }
        if (operand instanceof Operand.Built built) {
            allocate(built);
        } else if (operand instanceof Operand.Part part) {
            load(part);
        } else {
            code.aload(0).getfield(Types.STATE, ((Operand.Cell) operand).field, Types.TERM);
        }
        size += 10;
        scope.locals.put(operand, scope.nextLocal);
        code.astore(newLocal());
    }

    // The arguments come first, so that the JIT compiler can fill the new object without zeroing it or marking cards.
    private void allocate(Operand.Built built) {
        int arity = built.arguments.size();
        for (Operand argument : built.arguments) {
            realise(argument);
        }
        code.new_(Types.node(arity)).dup().loadConstant(built.tag);
        List<ClassDesc> parameters = new ArrayList<>(List.of(Types.INT));
        if (arity <= Node.MAX_FIELDS) {
            pushAll(built.arguments);
            parameters.addAll(Collections.nCopies(arity, Types.TERM));
        } else {
            pushArray(built.arguments);
            parameters.add(Types.TERMS);
        }
        code.invokespecial(Types.node(arity), ConstantDescs.INIT_NAME, MethodTypeDesc.of(Types.VOID, parameters));
    }

    private void load(Operand.Part part) {
        ClassDesc node = Types.node(part.arity);
        push(part.parent);
        code.checkcast(node);
        if (part.arity <= Node.MAX_FIELDS) {
            code.getfield(node, FIELDS.substring(part.index, part.index + 1), Types.TERM);
        } else {
            code.getfield(node, "all", Types.TERMS).loadConstant(part.index).aaload();
        }
    }
}
