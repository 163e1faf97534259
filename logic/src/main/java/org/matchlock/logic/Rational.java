package org.matchlock.logic;

import java.math.BigInteger;

/** A fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator) implements Comparable<Rational> {
    public Rational {
        if (denominator.signum() == 0) {
            throw new IllSorted("a fraction has the denominator zero");
        }
        BigInteger divisor = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(divisor);
        denominator = denominator.divide(divisor);
    }

    public static Rational of(BigInteger whole) {
        return new Rational(whole, BigInteger.ONE);
    }

    /** Reads {@code 3}, {@code -1/2} or {@code 0.25}. */
    public static Rational parse(String text) {
        int slash = text.indexOf('/');
        if (slash >= 0) {
            return new Rational(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
        }
        int point = text.indexOf('.');
        return new Rational(
                new BigInteger(text.replace(".", "")), BigInteger.TEN.pow(point < 0 ? 0 : text.length() - point - 1));
    }

    public Rational add(Rational other) {
        return new Rational(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational multiply(Rational other) {
        return new Rational(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Rational divide(Rational other) {
        return new Rational(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    public BigInteger roundDown() {
        return numerator.subtract(numerator.mod(denominator)).divide(denominator);
    }

    public int signum() {
        return numerator.signum();
    }

    @Override
    public int compareTo(Rational other) {
        return add(other.negate()).signum();
    }

    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
    }
}
