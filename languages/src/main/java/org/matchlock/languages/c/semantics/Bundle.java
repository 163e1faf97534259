package org.matchlock.languages.c.semantics;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.Definition;
import org.matchlock.languages.k.module.Options;
import org.matchlock.languages.theory.TheoryBlock;
import org.matchlock.languages.theory.TheoryFile;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.store.DamagedStore;
import org.matchlock.logic.store.StoreReader;
import org.matchlock.logic.store.StoreWriter;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/**
 * The bundled semantics and library, elaborated.
 *
 * @param semantics the rules of {@code c.k}
 * @param library the theory {@code Structures}
 * @param lemmas its claims, which are not yet proved
 */
public record Bundle(Theory semantics, Theory library, List<Claim> lemmas) {
    public static final String LIBRARY_FILE = "Structures.mlt";
    private static final String SEMANTICS_FILE = "c.k";
    private static final String FORMAT = "matchlock-c-semantics";
    private static final int VERSION = 1;

    private static @Nullable Bundle loaded;

    /** The bundle, from the cache if it is there. */
    public static synchronized Bundle get() {
        if (loaded == null) {
            String semantics = resource(SEMANTICS_FILE);
            String library = resource("/org/matchlock/languages/theory/bundled/" + LIBRARY_FILE);
            ContentCache cache = new ContentCache("semantics", VERSION + semantics + library);
            Bundle bundle = cache.read().flatMap(Bundle::decode).orElse(null);
            if (bundle == null) {
                TheoryBlock block = TheoryFile.read(Source.of(LIBRARY_FILE, library))
                        .blocks()
                        .getLast();
                bundle = new Bundle(compile(semantics), block.theory(), block.claims());
                cache.write(bundle.encode());
            }
            loaded = bundle;
        }
        return loaded;
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Bundle.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** K's front end reads files, and the text is a resource. */
    private static Theory compile(String text) {
        try {
            Path folder = Files.createTempDirectory("matchlock");
            Path file = folder.resolve(SEMANTICS_FILE);
            try {
                Files.writeString(file, text);
                return Standardisation.of(
                        Definition.compile(file, Options.DEFAULT.withSymbolic(true))
                                .theory(),
                        SEMANTICS_FILE);
            } finally {
                Files.deleteIfExists(file);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new InputException(
                    "cannot unpack the semantics of C into the folder for temporary files: " + e.getMessage());
        }
    }

    private String encode() {
        StoreWriter store = new StoreWriter(FORMAT, VERSION);
        store.write("theories", semantics, library);
        for (Claim lemma : lemmas) {
            store.write("lemma", lemma.name(), lemma.pattern(), lemma.location());
        }
        return store.finish();
    }

    private static Optional<Bundle> decode(String text) {
        try {
            StoreReader store = new StoreReader(text, FORMAT);
            if (store.version() != VERSION || store.next() == null) {
                return Optional.empty();
            }
            Theory semantics = store.theory();
            Theory library = store.theory();
            List<Claim> lemmas = new ArrayList<>();
            while (store.next() != null) {
                lemmas.add(new Claim(
                        store.string(),
                        library,
                        store.pattern(),
                        store.location(),
                        Attributes.NONE,
                        lemmas,
                        List.of()));
            }
            return Optional.of(new Bundle(semantics, library, List.copyOf(lemmas)));
        } catch (DamagedStore _) {
            return Optional.empty();
        }
    }
}
