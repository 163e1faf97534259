package org.matchlock.machine.compile;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.util.ArrayList;
import java.util.List;
import org.matchlock.logic.Sort;
import org.matchlock.machine.plan.Program;
import org.matchlock.machine.term.Head;
import org.matchlock.machine.term.Signature;

/** The configuration as one method sees it: its fixed nest of cells unallocated, and their contents in fields. */
final class Cells {
    /** Beyond this many fields, nested cells stay ordinary nodes, which keeps the methods that touch all cells small. */
    private static final int MOST_FIELDS = 96;

    final Operand configuration;
    private final Signature signature;
    private final List<Operand.Cell> fields = new ArrayList<>();

    Cells(Program program) {
        signature = program.signature();
        configuration = layOut(program.stateSort(), 0);
    }

    private Operand layOut(Sort sort, int depth) {
        Head cell = signature.cell(sort);
        List<Sort> contents = cell == null ? List.of() : cell.symbol().argumentSorts();
        if (cell == null || contents.isEmpty() || depth + fields.size() + contents.size() > MOST_FIELDS) {
            fields.add(new Operand.Cell("cell" + fields.size()));
            return fields.getLast();
        }
        List<Operand> arguments = new ArrayList<>();
        for (Sort content : contents) {
            arguments.add(layOut(content, depth + 1));
        }
        return new Operand.Built(cell.tag, arguments);
    }

    void declare(ClassBuilder builder) {
        for (Operand.Cell field : fields) {
            builder.withField(field.field, Types.TERM, ClassFile.ACC_PUBLIC);
        }
    }

    /** Stores the cells that differ in the next configuration. All are read before any is written. */
    void commit(Operand next, MethodWriter out) {
        List<Operand.Cell> changed = new ArrayList<>();
        pushChanges(configuration, next, changed, out);
        for (Operand.Cell field : changed.reversed()) {
            out.code.putfield(Types.STATE, field.field, Types.TERM);
        }
        out.size += 4 * changed.size();
    }

    private static void pushChanges(Operand old, Operand next, List<Operand.Cell> changed, MethodWriter out) {
        if (old == next) {
            return;
        }
        if (old instanceof Operand.Built cell) {
            int arity = cell.arguments.size();
            for (int i = 0; i < arity; i++) {
                pushChanges(cell.arguments.get(i), next.part(arity, i), changed, out);
            }
        } else {
            changed.add((Operand.Cell) old);
            out.code.aload(0);
            out.push(next);
        }
    }
}
