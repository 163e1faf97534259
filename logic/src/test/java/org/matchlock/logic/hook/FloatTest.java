package org.matchlock.logic.hook;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Compares with the JVM, whose arithmetic is exactly rounded and whose functions are within an ulp or two. */
class FloatTest {
    private static final double[] SAMPLES = samples();

    private static double[] samples() {
        Random random = new Random(1);
        DoubleStream edges = DoubleStream.of(
                0,
                1,
                0.5,
                2,
                3,
                2.5,
                Math.PI,
                Math.nextUp(1.0),
                Math.nextDown(1.0),
                0x1p53,
                0x1p-53,
                709.9,
                745.1,
                Double.MIN_VALUE,
                Double.MIN_NORMAL,
                Double.MAX_VALUE,
                Double.POSITIVE_INFINITY,
                Double.NaN);
        DoubleStream anywhere = random.longs(4).mapToDouble(Double::longBitsToDouble);
        return DoubleStream.concat(edges, DoubleStream.concat(anywhere, random.doubles(4, 0, 4)))
                .flatMap(x -> DoubleStream.of(x, -x))
                .toArray();
    }

    @Test
    void arithmeticIsExactlyRounded() {
        Map<String, DoubleBinaryOperator> operations = Map.of(
                "add",
                Double::sum,
                "sub",
                (a, b) -> a - b,
                "mul",
                (a, b) -> a * b,
                "div",
                (a, b) -> a / b,
                "rem",
                Math::IEEEremainder);
        for (double a : SAMPLES) {
            BinaryFloat x = of(a);
            for (double b : SAMPLES) {
                BinaryFloat y = of(b);
                operations.forEach((name, reference) -> assertThat(apply(name, x, y))
                        .as("%s %s %s", name, a, b)
                        .isEqualTo(of(reference.applyAsDouble(a, b))));
                assertThat(apply("lt", x, y)).isEqualTo(a < b);
                assertThat(apply("ne", x, y)).isEqualTo(a != b);
            }
        }
    }

    @Test
    void roundingIsExact() {
        for (double a : SAMPLES) {
            assertThat(apply("sqrt", of(a))).isEqualTo(of(Math.sqrt(a)));
            assertThat(apply("floor", of(a))).isEqualTo(of(Math.floor(a)));
            assertThat(apply("ceil", of(a))).isEqualTo(of(Math.ceil(a)));
            assertThat(apply("exponent", of(a))).isEqualTo(BigInteger.valueOf(Math.getExponent(a)));
            assertThat(FloatFormat.SINGLE.round(of(a))).isEqualTo(FloatText.parse((float) a + "f"));
            assertThat(Double.valueOf(of(a).toString())).isEqualTo(Double.valueOf(a));
        }
    }

    @Test
    void functionsAgreeWithinAnUlp() {
        Map<String, DoubleUnaryOperator> functions = Map.of(
                "exp",
                StrictMath::exp,
                "log",
                StrictMath::log,
                "sin",
                StrictMath::sin,
                "cos",
                StrictMath::cos,
                "tan",
                StrictMath::tan,
                "asin",
                StrictMath::asin,
                "acos",
                StrictMath::acos,
                "atan",
                StrictMath::atan);
        for (int i = 0; i < SAMPLES.length; i++) {
            double a = SAMPLES[i];
            functions.forEach(
                    (name, reference) -> assertClose(name + " " + a, apply(name, of(a)), reference.applyAsDouble(a)));
            for (int j = i % 7; j < SAMPLES.length; j += 7) {
                double b = SAMPLES[j];
                assertClose("atan2 " + a + " " + b, apply("atan2", of(a), of(b)), StrictMath.atan2(a, b));
                // IEEE 754, unlike Java, gives 1 for powers of ±1 with a non-finite exponent.
                boolean isOne = a == 1 || (a == -1 && Double.isInfinite(b));
                assertClose("pow " + a + " " + b, apply("pow", of(a), of(b)), isOne ? 1 : StrictMath.pow(a, b));
            }
        }
    }

    @Test
    void extremeLiteralsAreCheap() {
        assertThat(FloatText.parse("1e99999999999999999999")).isEqualTo(of(Double.POSITIVE_INFINITY));
        assertThat(FloatText.parse("-1e-99999999999999999999")).isEqualTo(of(-0.0));
        assertThat(FloatText.parse("1.0p1x8")).isNull();
        assertThat(Literals.parse("FLOAT.Float", "1.0p99999999x8")).isNull();
    }

    private static void assertClose(String what, Object actual, double expected) {
        if (Double.isFinite(expected) && expected != 0) {
            assertThat(Math.abs(Double.parseDouble(actual.toString()) - expected))
                    .as(what)
                    .isLessThanOrEqualTo(Math.ulp(expected));
        } else {
            assertThat(actual).as(what).isEqualTo(of(expected));
        }
    }

    private static Object apply(String name, Object... arguments) {
        return Hooks.find("FLOAT." + name).apply(arguments);
    }

    private static BinaryFloat of(double value) {
        return FloatText.parse(Double.toString(value));
    }
}
