package org.matchlock.machine.compile;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeTransform;
import java.lang.classfile.Instruction;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.ExceptionCatch;
import java.lang.classfile.instruction.LabelTarget;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.classfile.instruction.TableSwitchInstruction;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Drops the instructions that nothing reaches, so that the writers need not care. The verifier would reject their
 * local variables, which the class-file API does not count.
 *
 * <p>One pass is enough, because a loop is entered only at its head, and a handler is declared just before its code.
 */
final class Reachable implements CodeTransform {
    private final Set<Label> targets = new HashSet<>();
    private final Map<Label, Integer> positions = new HashMap<>();
    private boolean reached = true;
    private int kept;

    @Override
    public void accept(CodeBuilder code, CodeElement element) {
        if (element instanceof LabelTarget target) {
            reached |= targets.contains(target.label());
            positions.put(target.label(), kept);
            code.with(element);
        } else if (element instanceof ExceptionCatch handler) {
            reached = !Objects.equals(positions.get(handler.tryStart()), positions.get(handler.tryEnd()));
            if (reached) {
                code.with(element);
            }
        } else if (reached) {
            code.with(element);
            follow((Instruction) element);
        }
    }

    private void follow(Instruction instruction) {
        kept++;
        if (instruction instanceof BranchInstruction branch) {
            targets.add(branch.target());
        } else if (instruction instanceof TableSwitchInstruction table) {
            targets.add(table.defaultTarget());
            for (SwitchCase choice : table.cases()) {
                targets.add(choice.target());
            }
        }
        Opcode opcode = instruction.opcode();
        reached = opcode != Opcode.GOTO
                && opcode != Opcode.ATHROW
                && opcode != Opcode.TABLESWITCH
                && opcode.kind() != Opcode.Kind.RETURN;
    }
}
