package org.matchlock.languages.k;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.languages.k.cache.Build;
import org.matchlock.languages.k.cache.Snapshot;
import org.matchlock.languages.k.module.Options;
import org.matchlock.logic.Stacks;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.syntax.source.AtomicFile;

class DefinitionsTest {
    @TempDir
    Path folder;

    private String rightSide(Options options) {
        return Stacks.call(() -> {
            Definition definition = Definitions.open(folder.resolve("t.k"), options, folder.resolve("cache"));
            RewriteRule rule = definition.theory().rewriting().rules().stream()
                    .filter(r -> r.label().endsWith("step"))
                    .findFirst()
                    .orElseThrow();
            return definition.brief(rule.right());
        });
    }

    private void write(int result) {
        AtomicFile.write(folder.resolve("t.k"), "requires \"part.k\" module T imports PART endmodule");
        AtomicFile.write(
                folder.resolve("part.k"),
                "module PART imports INT rule [step]: <k> 0 => " + result + " </k> endmodule");
    }

    private Path entry() throws IOException {
        try (java.util.stream.Stream<Path> entries = Files.list(folder.resolve("cache/k"))) {
            return entries.findFirst().orElseThrow();
        }
    }

    @Test
    void theCacheIsReusedUntilARequiredFileChanges() throws IOException {
        write(1);
        assertThat(rightSide(Options.DEFAULT)).isEqualTo("<k> 1 ~> .K </k>");
        java.nio.file.attribute.FileTime longAgo = java.nio.file.attribute.FileTime.fromMillis(0);
        Files.setLastModifiedTime(entry(), longAgo);
        assertThat(rightSide(Options.DEFAULT)).isEqualTo("<k> 1 ~> .K </k>");
        assertThat(Files.getLastModifiedTime(entry())).isEqualTo(longAgo);
        write(2);
        assertThat(rightSide(Options.DEFAULT)).isEqualTo("<k> 2 ~> .K </k>");
    }

    @Test
    void theParsesOfAnotherBuildAreNotUsed() throws IOException {
        write(1);
        rightSide(Options.DEFAULT);
        Snapshot old = Snapshot.read(entry());
        write(2);
        rightSide(Options.DEFAULT);
        Snapshot now = Snapshot.read(entry());
        long otherBuild = now.library() ^ Build.IDENTITY;
        Files.write(entry(), new Snapshot(now.file(), now.options(), now.texts(), otherBuild, old.parses()).toBytes());
        assertThat(rightSide(Options.DEFAULT)).isEqualTo("<k> 2 ~> .K </k>");
        assertThat(Snapshot.read(entry()).library()).isEqualTo(now.library());
    }

    @Test
    void aDamagedEntryIsRebuilt() throws IOException {
        write(1);
        rightSide(Options.DEFAULT);
        byte[] intact = Files.readAllBytes(entry());
        Files.write(entry(), Arrays.copyOf(intact, intact.length / 2));
        assertThat(rightSide(Options.DEFAULT)).isEqualTo("<k> 1 ~> .K </k>");
        assertThat(Files.readAllBytes(entry())).isEqualTo(intact);
    }

    @Test
    void aCacheThatCannotBeWrittenDoesNoHarm() {
        write(1);
        AtomicFile.write(folder.resolve("cache"), "a file where the folder should be");
        assertThat(rightSide(Options.DEFAULT)).isEqualTo("<k> 1 ~> .K </k>");
    }
}
