package org.matchlock.app.manual;

import java.nio.file.Path;
import java.util.List;
import org.matchlock.syntax.source.AtomicFile;

/** Fills the archive's {@code share} folder, which is the one argument. The build runs it, so nothing in it can drift. */
public final class Share {
    private Share() {}

    public static void main(String[] arguments) {
        write(Path.of(arguments[0]));
    }

    static void write(Path share) {
        List<Help> all = Help.all();
        for (Help help : all) {
            AtomicFile.write(share.resolve("man/man1/" + help.page() + ".1"), ManPage.of(help, all));
            if (help.words().size() == 1) {
                Completions completions = new Completions(help, all);
                String name = help.program();
                AtomicFile.write(share.resolve("bash-completion/completions/" + name), completions.bash());
                AtomicFile.write(share.resolve("zsh/site-functions/_" + name), completions.zsh());
                AtomicFile.write(share.resolve("fish/vendor_completions.d/" + name + ".fish"), completions.fish());
            }
        }
    }
}
