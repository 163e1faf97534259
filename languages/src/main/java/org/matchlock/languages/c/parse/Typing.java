package org.matchlock.languages.c.parse;

import java.util.List;
import java.util.Map;
import org.matchlock.languages.c.code.Code;
import org.matchlock.languages.c.code.Site;
import org.matchlock.languages.c.token.Token;
import org.matchlock.syntax.source.InputException;

/** C's rules for each operator: which types it takes, and the code that it means. */
final class Typing {
    static final Type ANY_POINTER = new Type.Pointer(Type.Basic.VOID);

    private static final Map<String, String> ARITHMETIC =
            Map.of("+", "plus", "-", "minus", "*", "times", "/", "divide", "%", "modulo");
    private static final Map<String, String> COMPARISONS =
            Map.of("<", "less", "<=", "atMost", ">", "greater", ">=", "atLeast", "==", "equal", "!=", "unequal");

    private final Context context;

    Typing(Context context) {
        this.context = context;
    }

    int site(Typed expression) {
        return context.sites.add(expression.start(), expression.end(), Site.Fault.NONE);
    }

    /** An expression from the offset to the last token taken. */
    Typed typed(Code code, Type type, int start) {
        return new Typed(code, type, start, context.tokens.end());
    }

    InputException error(Typed at, String message) {
        return context.tokens.error(at.start(), at.end(), message);
    }

    Code scalar(Typed expression) {
        if (expression.type() instanceof Type.Struct) {
            throw error(expression, "not supported: a whole struct as a value");
        }
        if (!expression.type().isScalar()) {
            throw error(expression, "this has no value to use");
        }
        return expression.code();
    }

    /** Zero or one. */
    Code truth(Typed expression) {
        Code code = scalar(expression);
        boolean already = code.kind() == Code.Kind.BINARY && COMPARISONS.containsValue(code.name());
        return already ? code : Code.binary("unequal", code, Code.value(0), site(expression));
    }

    /** The value as by assignment. */
    Code converted(Typed value, Type target) {
        Code code = scalar(value);
        boolean fits = target == Type.Basic.BOOL
                || (target.isNumber() ? value.type().isNumber() : isPointerFor(value, target));
        if (!fits) {
            throw error(value, "this is " + value.type() + ", where " + target + " is needed");
        }
        return target == Type.Basic.BOOL && value.type() != Type.Basic.BOOL ? truth(value) : code;
    }

    private static boolean isPointerFor(Typed value, Type pointer) {
        return pointer instanceof Type.Pointer
                && (value.isZero()
                        || (value.type() instanceof Type.Pointer
                                && (value.type().equals(pointer)
                                        || value.type().equals(ANY_POINTER)
                                        || pointer.equals(ANY_POINTER))));
    }

    Typed cast(Typed value, Type target, int start) {
        if (target == Type.Basic.VOID) {
            return typed(Code.sequence(List.of(value.code().dropped(), Code.NOTHING)), target, start);
        }
        if (!target.isScalar()) {
            throw error(value, "this cannot be cast to " + target);
        }
        Code code = target == Type.Basic.BOOL ? truth(value) : scalar(value);
        return typed(
                target == Type.Basic.INT && !value.type().isNumber() ? checked(code, context.site(start)) : code,
                target,
                start);
    }

    Code checked(Code code, int site) {
        return context.bounded ? Code.of(Code.Kind.CHECKED, site, code) : code;
    }

    Code withinType(Code code, Type type) {
        Code within = Code.of(Code.Kind.WITHIN, code.site(), code);
        return type == Type.Basic.BOOL ? within.numbered(0, 1) : within.numbered(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    /** What comes out of an object or a function. If all arithmetic is checked, an {@code int} there is in range. */
    Code fetched(Code code, Type type) {
        return context.bounded && type == Type.Basic.INT ? withinType(code, type) : code;
    }

    Typed place(Code read, Type type, int start) {
        return new Typed(fetched(read, type), type, start, context.tokens.end(), read);
    }

    Typed binary(Token operator, String spelling, Typed left, Typed right) {
        Code one = scalar(left);
        Code other = scalar(right);
        int site = context.site(left.start());
        if (spelling.equals("&&") || spelling.equals("||")) {
            Code code = spelling.equals("&&")
                    ? Code.of(Code.Kind.BRANCH, site(left), one, truth(right), Code.value(0))
                    : Code.of(Code.Kind.BRANCH, site(left), one, Code.value(1), truth(right));
            return typed(code, Type.Basic.INT, left.start());
        }
        boolean onNumbers = left.type().isNumber() && right.type().isNumber();
        String comparison = COMPARISONS.get(spelling);
        if (comparison != null) {
            if (!onNumbers && !isPointerFor(left, right.type()) && !isPointerFor(right, left.type())) {
                throw context.tokens.error(operator, "this compares " + left.type() + " with " + right.type());
            }
            if (!onNumbers && !spelling.equals("==") && !spelling.equals("!=")) {
                throw context.tokens.unsupported(operator, "ordering pointers");
            }
            return typed(Code.binary(comparison, one, other, site), Type.Basic.INT, left.start());
        }
        String arithmetic = ARITHMETIC.get(spelling);
        if (arithmetic == null || !onNumbers) {
            throw context.tokens.unsupported(
                    operator, arithmetic == null ? "the operator " + operator.described() : "pointer arithmetic");
        }
        Code code = context.bounded && spelling.equals("%")
                ? checkedRemainder(one, other, site)
                : checked(Code.binary(arithmetic, one, other, site), site);
        return typed(code, Type.Basic.INT, left.start());
    }

    /** A remainder is undefined wherever the quotient is. */
    private Code checkedRemainder(Code left, Code right, int site) {
        Code one = Code.local(context.temporary(), site);
        Code other = Code.local(context.temporary(), site);
        Code action = Code.sequence(List.of(
                checked(Code.binary("divide", one, other, site), site).dropped(),
                Code.binary("modulo", one, other, site)));
        return Code.of(
                Code.Kind.WITH,
                site,
                Code.assign(one.name(), left, site),
                Code.assign(other.name(), right, site),
                action);
    }

    Typed conditional(Typed test, Typed yes, Typed no) {
        Type type = yes.type().isNumber() && no.type().isNumber()
                ? Type.Basic.INT
                : yes.type() == Type.Basic.VOID && no.type() == Type.Basic.VOID
                        ? Type.Basic.VOID
                        : isPointerFor(no, yes.type()) && (no.isZero() || !yes.isZero())
                                ? yes.type()
                                : isPointerFor(yes, no.type()) ? no.type() : null;
        if (type == null) {
            throw error(no, "this is " + no.type() + ", but the other branch is " + yes.type());
        }
        return typed(Code.of(Code.Kind.BRANCH, site(test), scalar(test), yes.code(), no.code()), type, test.start());
    }

    private Code placeOf(Typed target) {
        scalar(target);
        Code place = target.place();
        if (place == null) {
            throw error(target, "this cannot be assigned");
        }
        return place;
    }

    Typed assigned(Typed target, Typed value) {
        return typed(
                written(placeOf(target), converted(value, target.type()), context.site(target.start())),
                target.type(),
                target.start());
    }

    private static Code written(Code place, Code value, int site) {
        return place.kind() == Code.Kind.LOCAL
                ? Code.assign(place.name(), value, site)
                : Code.of(Code.Kind.STORE, place.site(), place.parts().getFirst(), value)
                        .numbered(place.numbers());
    }

    /** A compound assignment. On a field it finds the node once, and reads the field after the operand. */
    Typed modified(Typed target, Token operator, String spelling, Typed operand) {
        Code place = placeOf(target);
        if (place.kind() == Code.Kind.LOCAL) {
            return assigned(target, binary(operator, spelling, target, operand));
        }
        int site = context.site(target.start());
        Code node = Code.local(context.temporary(), site);
        Code amount = Code.local(context.temporary(), site);
        Typed field = place(place.map(_ -> node), target.type(), target.start());
        Typed action = assigned(
                field,
                binary(operator, spelling, field, new Typed(amount, operand.type(), operand.start(), operand.end())));
        Code code = Code.of(
                Code.Kind.WITH,
                site,
                Code.assign(node.name(), place.parts().getFirst(), site),
                Code.assign(amount.name(), scalar(operand), site),
                action.code());
        return typed(code, target.type(), target.start());
    }

    Typed field(Typed pointer, Token name) {
        if (!(pointer.type() instanceof Type.Pointer(Type.Struct struct))) {
            throw error(pointer, "this is " + pointer.type() + ", which is no pointer to a struct");
        }
        Type type = struct.fields.get(name.text());
        if (type == null) {
            throw context.tokens.error(
                    name,
                    struct + (struct.fields.isEmpty() ? " is not defined" : " has no field '" + name.text() + "'"));
        }
        int index = List.copyOf(struct.fields.keySet()).indexOf(name.text());
        return place(
                Code.of(Code.Kind.LOAD, context.site(pointer.start()), pointer.code())
                        .numbered(index),
                type,
                pointer.start());
    }

    /** What a pointer to a struct points to keeps the pointer as its code, for {@code (*p).f}. */
    Typed dereferenced(Typed pointer, int start) {
        if (!(pointer.type() instanceof Type.Pointer(Type target)) || target == Type.Basic.VOID) {
            throw error(pointer, "this is " + pointer.type() + ", which cannot be dereferenced");
        }
        return target instanceof Type.Struct
                ? typed(pointer.code(), target, start)
                : place(
                        Code.of(Code.Kind.LOAD, context.site(start), pointer.code())
                                .numbered(0),
                        target,
                        start);
    }
}
