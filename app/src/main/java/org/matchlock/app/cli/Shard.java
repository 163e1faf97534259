package org.matchlock.app.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.matchlock.logic.theory.Claim;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The part {@code index} of {@code count} equal parts of the claims, counted from 1. */
record Shard(int index, int count) {
    static final Shard ALL = new Shard(1, 1);

    /** Claims are dealt out in turn, since neighbours tend to cost alike. */
    List<Claim> of(List<Claim> claims) {
        return IntStream.range(0, claims.size())
                .filter(i -> i % count == index - 1)
                .mapToObj(claims::get)
                .toList();
    }

    static final class Reader implements ITypeConverter<Shard> {
        @Override
        public Shard convert(String text) {
            String[] parts = text.split("/", -1);
            if (!text.matches("[1-9][0-9]{0,8}/[1-9][0-9]{0,8}")
                    || Integer.parseInt(parts[0]) > Integer.parseInt(parts[1])) {
                throw new TypeConversionException("'" + text + "' is not i/n with i from 1 to n");
            }
            return new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
        }
    }
}
