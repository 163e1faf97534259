package org.matchlock.app.cli;

import java.time.Duration;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --timeout}: a positive number of seconds, which may have a fraction. */
final class TimeLimit implements ITypeConverter<Duration> {
    private static final double LONGEST_SECONDS = 1e8;

    @Override
    public Duration convert(String text) {
        double seconds = text.matches("[0-9]*\\.?[0-9]+") ? Double.parseDouble(text) : 0;
        if (seconds <= 0) {
            throw new TypeConversionException("'" + text + "' is not a positive number of seconds");
        }
        return Duration.ofMillis((long) Math.ceil(Math.min(seconds, LONGEST_SECONDS) * 1000));
    }
}
