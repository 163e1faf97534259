package org.matchlock.solver;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.zip.CRC32;
import org.matchlock.logic.CacheFolder;

/** The native Z3 that ships inside the program. It is unpacked once into the cache, and checked at each load. */
final class Z3Library {
    private Z3Library() {}

    static Path unpack() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch").replace("x86_64", "amd64");
        String platform = (system.startsWith("windows") ? "windows" : system.startsWith("mac") ? "osx" : "linux") + "/"
                + processor;
        String file = "libz3." + (system.startsWith("windows") ? "dll" : system.startsWith("mac") ? "dylib" : "so");
        URL resource = Z3Library.class.getResource("/com/microsoft/z3/" + platform + "/" + file);
        if (resource == null) {
            throw new SolverUnavailable("the embedded Z3 has no build for " + platform);
        }
        try {
            long checksum =
                    ((JarURLConnection) resource.openConnection()).getJarEntry().getCrc();
            try {
                return copyUnlessIntact(
                        resource,
                        checksum,
                        CacheFolder.path()
                                .resolve("z3-" + Long.toHexString(checksum))
                                .resolve(file));
            } catch (IOException unwritable) {
                Path folder = Files.createTempDirectory("matchlock");
                folder.toFile().deleteOnExit();
                folder.resolve(file).toFile().deleteOnExit();
                return copyUnlessIntact(resource, checksum, folder.resolve(file));
            }
        } catch (IOException e) {
            throw new SolverUnavailable("cannot unpack the embedded Z3: " + e.getMessage());
        }
    }

    private static Path copyUnlessIntact(URL resource, long checksum, Path target) throws IOException {
        if (Files.isRegularFile(target) && checksum(target) == checksum) {
            return target;
        }
        Path partial = Files.createTempFile(Files.createDirectories(target.getParent()), "libz3", ".partial");
        try (InputStream in = resource.openStream()) {
            Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
            return Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static long checksum(Path file) throws IOException {
        CRC32 crc = new CRC32();
        ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 18);
        try (FileChannel channel = FileChannel.open(file)) {
            while (channel.read(buffer.clear()) >= 0) {
                crc.update(buffer.flip());
            }
        }
        return crc.getValue();
    }
}
