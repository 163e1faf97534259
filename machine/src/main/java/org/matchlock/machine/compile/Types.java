package org.matchlock.machine.compile;

import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.Collections;
import java.util.List;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.hook.Primitive;
import org.matchlock.machine.plan.Sink;
import org.matchlock.machine.plan.TailCall;
import org.matchlock.machine.term.Failure;
import org.matchlock.machine.term.Keyed;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.Term;

/** The classes that generated code refers to. */
final class Types {
    static final ClassDesc TERM = of(Term.class);
    static final ClassDesc TERMS = TERM.arrayType();
    static final ClassDesc KEYED = of(Keyed.class);
    static final ClassDesc SINK = of(Sink.class);
    static final ClassDesc RULE = of(RewriteRule.class);
    static final ClassDesc FAILURE = of(Failure.class);
    static final ClassDesc TAIL_CALL = of(TailCall.class);
    static final ClassDesc PRIMITIVE = of(Primitive.class);
    static final ClassDesc INT = ConstantDescs.CD_int;
    static final ClassDesc VOID = ConstantDescs.CD_void;

    /** The generated class whose fields are the cells. */
    static final ClassDesc STATE = ClassDesc.of("MatchlockState");

    private static final List<ClassDesc> NODES = List.of(
            of(Node.Of1.class), of(Node.Of2.class), of(Node.Of3.class), of(Node.Of4.class), of(Node.OfMany.class));

    private Types() {}

    static ClassDesc of(Class<?> type) {
        return ClassDesc.ofDescriptor(type.descriptorString());
    }

    static ClassDesc node(int arity) {
        return NODES.get(Math.min(arity, NODES.size()) - 1);
    }

    /** The type of a method from so many terms to a term. */
    static MethodTypeDesc function(int arity) {
        return MethodTypeDesc.of(TERM, Collections.nCopies(arity, TERM));
    }
}
