package org.matchlock.languages.k;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.cache.Snapshot;
import org.matchlock.languages.k.module.ModuleLoader;
import org.matchlock.languages.k.module.Options;
import org.matchlock.languages.k.module.SourceFiles;
import org.matchlock.logic.CacheFolder;
import org.matchlock.syntax.source.AtomicFile;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.InputException;

/** Stores compiled definitions and opens them: in {@code kompile} folders, and in the cache. */
public final class Definitions {
    private static final String SNAPSHOT = "definition.matchlock";

    private Definitions() {}

    /** Writes the folder that {@code kompile} makes, with the files that K's Makefiles look for. */
    public static void save(Definition definition, Path folder) {
        AtomicFile.write(folder.resolve(SNAPSHOT), definition.snapshot().toBytes());
        AtomicFile.write(folder.resolve("backend.txt"), definition.options().symbolic() ? "haskell" : "llvm");
        AtomicFile.write(folder.resolve("mainModule.txt"), definition.mainModule());
        AtomicFile.write(folder.resolve("mainSyntaxModule.txt"), definition.syntaxModule());
        AtomicFile.write(folder.resolve("timestamp"), "");
    }

    /** Opens a {@code kompile} folder, or compiles a source file with the options, through the cache. */
    public static Definition open(Path place, Options options) {
        return open(place, options, CacheFolder.path());
    }

    static Definition open(Path place, Options options, Path cache) {
        if (Files.isDirectory(place)) {
            Snapshot stored = stored(place);
            return new Definition(new Request(stored.file(), stored.options(), stored, null));
        }
        Path entry = cacheEntry(cache, place, options);
        Snapshot cached = current(entry, place, options);
        Definition definition = new Definition(new Request(place, options, cached, null));
        if (cached == null || cached.library() != definition.snapshot().library()) {
            try {
                AtomicFile.write(entry, definition.snapshot().toBytes());
            } catch (InputException _) {
                // A cache that cannot be written only makes the next run slower.
            }
        }
        return definition;
    }

    /**
     * Opens a definition together with a specification, whose lemmas join the theory. The main module
     * of {@code specificationOptions} is the one with the claims.
     */
    public static Definition open(Path place, Options options, Path specification, Options specificationOptions) {
        Request.Specification claims = new Request.Specification(specification, specificationOptions);
        if (Files.isDirectory(place)) {
            Snapshot stored = stored(place);
            return new Definition(new Request(stored.file(), stored.options(), stored, claims));
        }
        return new Definition(new Request(
                place, options, current(cacheEntry(CacheFolder.path(), place, options), place, options), claims));
    }

    /** The one folder whose name ends in {@code -kompiled} inside the given one. */
    public static Path findIn(Path folder) {
        List<Path> found = new ArrayList<>();
        try (java.nio.file.DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (entry.toString().endsWith("-kompiled") && Files.isDirectory(entry)) {
                    found.add(entry);
                }
            }
        } catch (IOException _) {
            throw new InputException("cannot list the folder " + folder.toAbsolutePath());
        }
        if (found.size() != 1) {
            String problem = found.isEmpty() ? "no *-kompiled folder" : "several *-kompiled folders";
            throw new InputException(problem + " in " + folder.toAbsolutePath().normalize()
                    + "; run kompile, or name a definition with --definition");
        }
        return found.getFirst();
    }

    private static Snapshot stored(Path folder) {
        Snapshot stored = Snapshot.read(folder.resolve(SNAPSHOT));
        if (stored == null) {
            throw new InputException(
                    Files.exists(folder.resolve(SNAPSHOT))
                            ? folder + " is damaged or was made by another version; run kompile again"
                            : "the folder " + folder
                                    + " was not made by Matchlock's kompile; run kompile on the definition's source");
        }
        return stored;
    }

    private static Path cacheEntry(Path cache, Path file, Options options) {
        String identity = file.toAbsolutePath().normalize() + " " + describe(options);
        return cache.resolve("k").resolve(Integer.toHexString(identity.hashCode()) + ".matchlock");
    }

    /** The cached snapshot, if it was made with these options from files that still have this content. */
    private static @Nullable Snapshot current(Path entry, Path file, Options options) {
        Snapshot cached = Snapshot.read(entry);
        if (cached == null || !describe(cached.options()).equals(describe(options))) {
            return null;
        }
        SourceFiles files = new SourceFiles();
        new ModuleLoader(files, new Diagnostics()).readUserFiles(file, options);
        return files.texts().equals(cached.texts())
                        && cached.file().equals(file.toAbsolutePath().normalize())
                ? cached
                : null;
    }

    private static String describe(Options options) {
        StringJoiner text = new StringJoiner(" ");
        text.add(options.mainModule()).add(options.syntaxModule()).add(options.markdownSelector());
        options.includes().forEach(folder -> text.add(folder.toAbsolutePath().toString()));
        return text.add(Boolean.toString(options.symbolic()))
                .add(options.switches().toString())
                .toString();
    }
}
