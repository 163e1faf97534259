package org.matchlock.api;

import java.util.List;
import java.util.function.Supplier;

/** The results of proving or checking, in the order of the claims. */
public final class Report {
    private final List<Result> results;
    private final Supplier<Certificate> certificate;

    Report(List<Result> results, Supplier<Certificate> certificate) {
        this.results = List.copyOf(results);
        this.certificate = certificate;
    }

    public List<Result> results() {
        return results;
    }

    /** Whether there are claims, and each is {@link Verdict#PROVED}. */
    public boolean allProved() {
        return !results.isEmpty() && results.stream().allMatch(result -> result.verdict() == Verdict.PROVED);
    }

    /** The derivations of the claims that are proved or vacuous; after a check, the certificate that was checked. */
    public Certificate certificate() {
        return certificate.get();
    }

    @Override
    public String toString() {
        return results.toString();
    }
}
