package org.matchlock.app.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchlock.app.archive.Installation.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.matchlock.app.cli.Programs;

/** Uses the archive as someone who has no checkout would, through symbolic links to its commands. */
class ArchiveIT {
    private final Path folder = Installation.newFolder();

    /** Root can write anywhere, so a read-only folder alone would show nothing. */
    @org.junit.jupiter.api.AfterEach
    void nothingWasWrittenIntoTheInstallation() {
        assertThat(output(folder, "find \"$INSTALLED\" -cnewer \"$INSTALLED/../links\""))
                .isEmpty();
    }

    @Test
    void provesATheory() {
        assertThat(output(folder, "matchlock prove \"$INSTALLED/examples/logic/algebraic.mlt\""))
                .endsWith("5 claims: 5 proved\n");
    }

    @Test
    void provesFigure2() {
        assertThat(output(folder, "matchlock prove \"$INSTALLED/examples/c/figure2.c\""))
                .containsPattern("(\\d+) claims?: \\1 proved\n$");
    }

    @Test
    void compilesAndRunsAKDefinition() {
        assertThat(output(folder, """
                kompile "$INSTALLED/examples/k/imperative/imperative.k"
                krun "$INSTALLED/examples/k/imperative/sum.imp"
                kast --sort Expr --expression '1 + 2' --output pretty
                """)).contains("sum |-> 5050", "1 + 2");
    }

    @Test
    void namesMayBeInAnyScriptAndAnyLocale() throws IOException {
        Files.writeString(folder.resolve("text"), "theory Küme\n  sort S\n  symbol φ : S\n  claim İlk: φ → φ\nend\n");
        assertThat(output(folder, """
                name=$(printf 'th\\303\\251orie \\346\\227\\245.mlt'); mv text "$name"
                LC_ALL=C matchlock prove "$name" --certificate "$name.cert"
                JAVA_OPTS='-Duser.language=tr -Duser.country=TR' matchlock check "$name.cert"
                """)).contains("proved   Küme.İlk", "checked  Küme.İlk");
    }

    @Test
    void saysWhenThereIsNoJava25() {
        Installation.Answer answer = Installation.run(folder, """
                mkdir -p old/bin; ln -s "$JAVA_HOME/bin/java" old/bin; echo 'JAVA_VERSION="17.0.9"' >old/release
                MATCHLOCK_JAVA_HOME=$PWD/old krun --version
                """);
        assertThat(answer.text()).startsWith("matchlock: Java 25 or later is needed");
        assertThat(answer.code()).isEqualTo(3);
    }

    @Test
    void hasLaunchersManPagesAndCompletionsForEachCommand() {
        for (String name : Programs.NAMES) {
            for (String file : List.of(
                    "bin/NAME.cmd",
                    "share/man/man1/NAME.1",
                    "share/bash-completion/completions/NAME",
                    "share/zsh/site-functions/_NAME",
                    "share/fish/vendor_completions.d/NAME.fish")) {
                assertThat(Installation.HOME.resolve(file.replace("NAME", name)))
                        .isNotEmptyFile();
            }
        }
    }

    @Test
    void theStartUpCacheMakesItselfAndSurvivesDamageAndAnotherJdk() {
        String text = output(folder, """
                export MATCHLOCK_CACHE=$PWD/cache
                unset JAVA_OPTS
                prove() { matchlock prove "$INSTALLED/examples/logic/s5.mlt" | tail -n 1; }
                caches() { echo "$(find cache -maxdepth 1 -name '*.aot' | wc -l) cached"; }
                MATCHLOCK_NO_START_CACHE= matchlock --version >/dev/null
                until [ "$(caches)" = '1 cached' ]; do sleep 0.2; done
                prove; caches
                mkdir -p other/bin; ln -s "$JAVA_HOME/bin/java" other/bin; echo 'JAVA_VERSION="25.9.9"' >other/release
                MATCHLOCK_JAVA_HOME=$PWD/other prove
                head -c 4096 /dev/zero | tr '\\0' x | dd of="$(echo cache/*.aot)" bs=4096 seek=200 conv=notrunc status=none
                prove; caches
                """);
        assertThat(text.replaceAll("(\\d+) claims: \\1 proved", "proved").lines())
                .containsExactly("proved", "1 cached", "proved", "proved", "0 cached");
    }
}
