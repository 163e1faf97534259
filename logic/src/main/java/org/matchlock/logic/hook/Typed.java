package org.matchlock.logic.hook;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes hooks from typed functions, checking the arguments on the way in. */
final class Typed {
    static final Class<BigInteger> INT = BigInteger.class;
    static final Class<String> STRING = String.class;

    private Typed() {}

    interface Function1<A> {
        @Nullable
        Object apply(A a);
    }

    interface Function2<A, B> {
        @Nullable
        Object apply(A a, B b);
    }

    interface Function3<A, B, C> {
        @Nullable
        Object apply(A a, B b, C c);
    }

    interface Function4<A, B, C, D> {
        @Nullable
        Object apply(A a, B b, C c, D d);
    }

    static Hook constant(Object value) {
        return new General(List.of(), _ -> value);
    }

    static <A> Hook of(Class<A> a, Function1<A> function) {
        return new Unary<>(a, function);
    }

    static <A, B> Hook of(Class<A> a, Class<B> b, Function2<A, B> function) {
        return new Binary<>(a, b, function);
    }

    static <A, B, C> Hook of(Class<A> a, Class<B> b, Class<C> c, Function3<A, B, C> function) {
        return new General(List.of(a, b, c), x -> function.apply(cast(a, x[0]), cast(b, x[1]), cast(c, x[2])));
    }

    static <A, B, C, D> Hook of(Class<A> a, Class<B> b, Class<C> c, Class<D> d, Function4<A, B, C, D> function) {
        return new General(
                List.of(a, b, c, d), x -> function.apply(cast(a, x[0]), cast(b, x[1]), cast(c, x[2]), cast(d, x[3])));
    }

    /** A hook that takes its arguments as an array of the right length. */
    record General(List<Class<?>> parameters, Function1<Object[]> function) implements Hook {
        @Override
        public @Nullable Object apply(Object... arguments) {
            requireArity(parameters.size(), arguments);
            return function.apply(arguments);
        }
    }

    private record Unary<A>(Class<A> first, Function1<A> function) implements Hook {
        @Override
        public List<Class<?>> parameters() {
            return List.of(first);
        }

        @Override
        public @Nullable Object apply(Object... arguments) {
            requireArity(1, arguments);
            return apply1(arguments[0]);
        }

        @Override
        public @Nullable Object apply1(Object a) {
            return function.apply(cast(first, a));
        }
    }

    private record Binary<A, B>(Class<A> first, Class<B> second, Function2<A, B> function) implements Hook {
        @Override
        public List<Class<?>> parameters() {
            return List.of(first, second);
        }

        @Override
        public @Nullable Object apply(Object... arguments) {
            requireArity(2, arguments);
            return apply2(arguments[0], arguments[1]);
        }

        @Override
        public @Nullable Object apply2(Object a, Object b) {
            return function.apply(cast(first, a), cast(second, b));
        }
    }

    static <T> T cast(Class<T> type, Object value) {
        if (!type.isInstance(value)) {
            throw new HookLimitException("the hook does not work on the value " + Literals.text(value));
        }
        return type.cast(value);
    }

    private static void requireArity(int arity, Object[] arguments) {
        if (arguments.length != arity) {
            throw new HookLimitException("the hook takes " + arity + " arguments, not " + arguments.length);
        }
    }
}
