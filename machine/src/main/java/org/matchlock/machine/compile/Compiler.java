package org.matchlock.machine.compile;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.machine.plan.Clause;
import org.matchlock.machine.plan.Code;
import org.matchlock.machine.plan.Decision;
import org.matchlock.machine.plan.Expr;
import org.matchlock.machine.plan.Procedure;

/** Compiles the procedures of one program. Each piece of a decision tree is a class with a static method. */
public final class Compiler {
    /** The method that runs a piece. At the root of a function it gives a value, and never a tail call. */
    static final String CALL = "call";

    private static final String BOUNCE = "bounce";

    /** A subtree, or for a wide switch the branches from a page on. */
    record Piece(Procedure procedure, Decision node, int page) {
        boolean isRoot() {
            return node.parent == null && page == 0;
        }

        MethodTypeDesc type() {
            boolean steps = procedure.mode == Procedure.Mode.STEP;
            List<ClassDesc> parameters =
                    new ArrayList<>(Collections.nCopies(procedure.arity, steps ? Types.STATE : Types.TERM));
            if (procedure.mode == Procedure.Mode.ALL) {
                parameters.add(Types.SINK);
            }
            parameters.addAll(Collections.nCopies(2 * node.enclosingPicks().size(), Types.TERM));
            return MethodTypeDesc.of(steps ? Types.INT : Types.TERM, parameters);
        }
    }

    private final Loader loader = new Loader();
    private final Map<List<Object>, ClassDesc> classes = new HashMap<>();
    private final Map<Decision, List<Decision.Branch>> orders = new HashMap<>();
    private final Map<Procedure, Set<Procedure>> tailCallees = new HashMap<>();

    /** The code of a function, or of a procedure that reports every match. */
    public Code compile(Procedure procedure) {
        return (Code) loader.instanceOf(classOf(procedure));
    }

    /** The code of the program's step relation, of which there is only one. */
    public Stepper compileSteps(Procedure steps) {
        loader.promise(Types.STATE, () -> {
            GeneratedClass state = new GeneratedClass(Types.STATE);
            return state.write(Stepper.class, builder -> writeState(state, builder, steps));
        });
        return (Stepper) loader.instanceOf(Types.STATE);
    }

    ClassDesc classOf(Procedure procedure) {
        return classOf(new Piece(procedure, procedure.root(), 0));
    }

    synchronized ClassDesc classOf(Piece piece) {
        List<Object> key = List.of(piece.node(), piece.page());
        ClassDesc known = classes.get(key);
        if (known != null) {
            return known;
        }
        ClassDesc name = ClassDesc.of("MatchlockRules" + classes.size());
        classes.put(key, name);
        loader.promise(name, () -> generate(name, piece, CALL));
        return name;
    }

    private GeneratedClass generate(ClassDesc name, Piece piece, String method) {
        GeneratedClass generated = new GeneratedClass(name);
        boolean isEntry = piece.isRoot() && piece.procedure().mode != Procedure.Mode.STEP;
        boolean[] bounces = {false};
        generated.write(isEntry ? Code.class : null, builder -> {
            GeneratedClass.staticMethod(
                    builder,
                    method,
                    piece.type(),
                    code -> bounces[0] = new TreeWriter(this, piece, new MethodWriter(generated, code)).writeMethod());
            if (isEntry) {
                MethodTypeDesc run = MethodTypeDesc.of(Types.TERM, Types.TERMS, Types.SINK);
                GeneratedClass.method(builder, "run", run, code -> writeEntry(code, name, piece, method));
            }
            if (method.equals(BOUNCE)) {
                GeneratedClass.staticMethod(builder, CALL, piece.type(), code -> writeTrampoline(code, name, piece));
            }
        });
        return isEntry && bounces[0] && method.equals(CALL) ? generate(name, piece, BOUNCE) : generated;
    }

    private static void writeEntry(CodeBuilder code, ClassDesc owner, Piece piece, String method) {
        for (int i = 0; i < piece.procedure().arity; i++) {
            code.aload(1).loadConstant(i).aaload();
        }
        if (piece.procedure().mode == Procedure.Mode.ALL) {
            code.aload(2);
        }
        code.invokestatic(owner, method, piece.type()).areturn();
    }

    private static void writeTrampoline(CodeBuilder code, ClassDesc owner, Piece piece) {
        for (int i = 0; i < piece.procedure().arity; i++) {
            code.aload(i);
        }
        code.invokestatic(owner, BOUNCE, piece.type());
        code.invokestatic(Types.TAIL_CALL, "finish", Types.function(1)).areturn();
    }

    private void writeState(GeneratedClass state, ClassBuilder builder, Procedure steps) {
        Cells cells = new Cells(steps.program);
        cells.declare(builder);
        GeneratedClass.method(builder, "load", MethodTypeDesc.of(Types.VOID, Types.TERM), code -> {
            MethodWriter out = new MethodWriter(state, code);
            out.newLocal();
            cells.commit(out.nextOperand(), out);
            code.return_();
        });
        GeneratedClass.method(builder, "configuration", Types.function(0), code -> {
            MethodWriter out = new MethodWriter(state, code);
            out.newLocal();
            out.push(cells.configuration);
            code.areturn();
        });
        GeneratedClass.method(
                builder,
                "step",
                MethodTypeDesc.of(Types.INT),
                code -> code.aload(0)
                        .invokestatic(classOf(steps), CALL, MethodTypeDesc.of(Types.INT, Types.STATE))
                        .ireturn());
    }

    /** The order is fixed at the first request, because the pages of a switch must agree on it. */
    List<Decision.Branch> hottestFirst(Decision.Switch choice) {
        List<Decision.Branch> order = orders.get(choice);
        if (order == null) {
            // Other threads may still be counting visits, so the sort works on a snapshot.
            Map<Decision, Integer> visits = new HashMap<>();
            order = new ArrayList<>(choice.branches());
            for (Decision.Branch branch : order) {
                visits.put(branch.child(), branch.child().visits());
            }
            order.sort(Comparator.comparingInt(branch -> -visits.getOrDefault(branch.child(), 0)));
            orders.put(choice, order);
        }
        return order;
    }

    /** Whether a chain of one or more tail calls leads from one function to the other. */
    boolean reachesByTailCalls(Procedure from, Procedure to) {
        Set<Procedure> reached = tailCallees.get(from);
        if (reached == null) {
            reached = new HashSet<>();
            addTailCallees(from, reached);
            tailCallees.put(from, reached);
        }
        return reached.contains(to);
    }

    private static void addTailCallees(Procedure function, Set<Procedure> reached) {
        for (Clause clause : function.clauses()) {
            addTailCallees(clause.body().result(), reached);
        }
    }

    private static void addTailCallees(Expr result, Set<Procedure> reached) {
        if (result instanceof Expr.Choice) {
            addTailCallees(result.operands.get(1), reached);
            addTailCallees(result.operands.get(2), reached);
        } else if (result instanceof Expr.Call call && reached.add(call.callee)) {
            addTailCallees(call.callee, reached);
        }
    }
}
