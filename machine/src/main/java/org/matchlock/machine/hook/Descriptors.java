package org.matchlock.machine.hook;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A running program's open files, numbered as in POSIX. Failures are {@link Errno}s or other I/O exceptions. */
final class Descriptors implements AutoCloseable {
    /** A failure by the name of its POSIX error number. */
    static final class Errno extends IOException {
        private static final long serialVersionUID = 1;

        Errno(String name) {
            super(name);
        }
    }

    private record Open(FileChannel channel, boolean readable, boolean writable, boolean appends) {}

    private static final int FIRST_FILE = 3;

    private final Host host;
    private final Map<Long, Open> files = new HashMap<>();
    private final Map<Long, FileLock> locks = new HashMap<>();
    private final Set<Long> closedStreams = new HashSet<>();

    Descriptors(Host host) {
        this.host = host;
    }

    /** Opens with a mode of C's {@code fopen}. */
    long open(Path path, String mode) throws IOException {
        if (!mode.matches("[rwa][b+xe]*")) {
            throw new Errno("EINVAL");
        }
        boolean readable = mode.startsWith("r") || mode.contains("+");
        boolean writable = !mode.startsWith("r") || mode.contains("+");
        Set<OpenOption> options = new HashSet<>(Set.of(readable ? StandardOpenOption.READ : StandardOpenOption.WRITE));
        if (writable) {
            options.add(StandardOpenOption.WRITE);
        }
        if (!mode.startsWith("r")) {
            options.add(mode.contains("x") ? StandardOpenOption.CREATE_NEW : StandardOpenOption.CREATE);
        }
        if (mode.startsWith("w")) {
            options.add(StandardOpenOption.TRUNCATE_EXISTING);
        }
        long number = FIRST_FILE;
        while (files.containsKey(number)) {
            number++;
        }
        files.put(number, new Open(FileChannel.open(path, options), readable, writable, mode.startsWith("a")));
        return number;
    }

    private boolean isStream(long number) {
        return number >= 0 && number < FIRST_FILE && !closedStreams.contains(number);
    }

    private Open file(long number) throws Errno {
        Open file = files.get(number);
        if (file == null) {
            throw new Errno(isStream(number) ? "ESPIPE" : "EBADF");
        }
        return file;
    }

    boolean isOpen(long number) {
        return isStream(number) || files.containsKey(number);
    }

    FileChannel channel(long number) throws Errno {
        return file(number).channel();
    }

    /** At most so many bytes, and none only at the end of the file. */
    byte[] read(long number, int length) throws IOException {
        if (isStream(number) ? number != 0 : !file(number).readable()) {
            throw new Errno("EBADF");
        }
        byte[] bytes = new byte[length];
        int count = number == 0 ? host.in().read(bytes) : channel(number).read(ByteBuffer.wrap(bytes));
        return Arrays.copyOf(bytes, Math.max(count, 0));
    }

    void write(long number, byte[] bytes) throws IOException {
        if (isStream(number) ? number == 0 : !file(number).writable()) {
            throw new Errno("EBADF");
        }
        if (isStream(number)) {
            OutputStream stream = number == 1 ? host.out() : host.err();
            stream.write(bytes);
            stream.flush();
            return;
        }
        FileChannel channel = channel(number);
        if (file(number).appends()) {
            channel.position(channel.size());
        }
        for (ByteBuffer buffer = ByteBuffer.wrap(bytes); buffer.hasRemaining(); ) {
            channel.write(buffer);
        }
    }

    void lock(long number, long length) throws IOException {
        unlock(number);
        locks.put(number, channel(number).lock(0, length, !file(number).writable()));
    }

    void unlock(long number) throws IOException {
        file(number);
        FileLock lock = locks.remove(number);
        if (lock != null) {
            lock.release();
        }
    }

    void close(long number) throws IOException {
        if (isStream(number)) {
            closedStreams.add(number);
        } else {
            channel(number).close();
            files.remove(number);
            locks.remove(number);
        }
    }

    @Override
    public void close() throws IOException {
        for (long number : List.copyOf(files.keySet())) {
            close(number);
        }
    }
}
