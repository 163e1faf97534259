package org.matchlock.machine.hook;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Stacks;
import org.matchlock.logic.Symbol;
import org.matchlock.machine.term.Failure;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.Raiser;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.SmallInt;
import org.matchlock.machine.term.Term;
import org.matchlock.machine.term.Token;

/** The operations with side effects: files, the shell, logs, clocks and random numbers. */
final class InputOutput implements AutoCloseable {
    private interface Effect {
        Term perform(Term[] arguments) throws IOException;
    }

    private static final int LONGEST_READ = 1 << 24;
    private static final String TEMPLATE_END = "XXXXXX";

    /** Java reports most error numbers only by the C library's description. */
    private static final Map<String, String> ERRORS = Map.of(
            "Is a directory", "EISDIR",
            "Not a directory", "ENOTDIR",
            "File name too long", "ENAMETOOLONG",
            "Too many levels of symbolic links", "ELOOP",
            "Too many open files", "EMFILE",
            "No space left", "ENOSPC",
            "Read-only file system", "EROFS",
            "Operation not permitted", "EPERM",
            "Broken pipe", "EPIPE",
            "Illegal seek", "ESPIPE");

    private final Signature signature;
    private final Host host;
    private final Descriptors files;
    private final List<Path> temporaries = new ArrayList<>();
    private final Map<String, StringBuilder> logs = new LinkedHashMap<>();
    private final Random random = new Random();
    private long timerStart = System.nanoTime();

    InputOutput(Signature signature, Host host) {
        this.signature = signature;
        this.host = host;
        this.files = new Descriptors(host);
    }

    @Nullable
    Primitive find(String hook, Symbol symbol) {
        Effect effect = hook.startsWith("IO.") ? onFiles(hook.substring(3), symbol) : other(hook, symbol);
        if (effect == null) {
            return null;
        }
        boolean givesComputation = symbol.resultSort().equals(signature.computations());
        return arguments -> {
            try {
                return effect.perform(arguments);
            } catch (IOException | IllegalArgumentException | OverlappingFileLockException e) {
                Term error = signature.labelled("#" + errorName(e)).apply();
                return givesComputation ? Node.sequence(error) : error;
            }
        };
    }

    private @Nullable Effect onFiles(String name, Symbol symbol) {
        return switch (name) {
            case "open" -> a -> new SmallInt(files.open(path(a[0]), a.length > 1 ? Token.text(a[1]) : "r+"));
            case "tell" -> a -> new SmallInt(files.channel(number(a[0])).position());
            case "getc" -> a -> character(files.read(number(a[0]), 1));
            case "read" -> a -> string(files.read(number(a[0]), readLength(a[1])));
            case "mkstemp" -> a -> temporary(Token.text(a[0]));
            case "logTerm" ->
                a -> {
                    log(a[0])
                            .append(host.korePrinter().apply(new Raiser(signature).pattern(a[1])))
                            .append('\n');
                    return a[1];
                };
            case "time" -> _ -> new SmallInt(Instant.now().getEpochSecond());
            case "system" -> a -> shell(symbol, a[0]);
            case "accept", "shutdownWrite" ->
                a -> {
                    throw new Descriptors.Errno(files.isOpen(number(a[0])) ? "ENOTSOCK" : "EBADF");
                };
            case "putc",
                    "write",
                    "seek",
                    "seekEnd",
                    "close",
                    "lock",
                    "unlock",
                    "remove",
                    "log",
                    "logString",
                    "traceTerm" ->
                a -> {
                    command(name, a);
                    return Node.DOTK;
                };
            default -> null;
        };
    }

    private void command(String name, Term[] a) throws IOException {
        switch (name) {
            case "putc" ->
                files.write(number(a[0]), new byte[] {SmallInt.valueOf(a[1]).byteValue()});
            case "write" -> files.write(number(a[0]), bytes(Token.text(a[1])));
            case "seek" -> files.channel(number(a[0])).position(number(a[1]));
            case "seekEnd" ->
                files.channel(number(a[0])).position(files.channel(number(a[0])).size() + number(a[1]));
            case "close" -> files.close(number(a[0]));
            case "lock" -> files.lock(number(a[0]), number(a[1]));
            case "unlock" -> files.unlock(number(a[0]));
            case "remove" -> remove(path(a[0]));
            case "log" -> log(a[0]).append(Token.text(a[1]));
            case "logString" -> report(Token.text(a[0]));
            default -> report(host.printer().apply(new Raiser(signature).pattern(a[a.length - 1])));
        }
    }

    private @Nullable Effect other(String hook, Symbol symbol) {
        return switch (hook) {
            case "STRING.uuid" -> _ -> Token.string(UUID.randomUUID().toString());
            case "INT.rand" -> a -> randomBelow(symbol, a[0]);
            case "INT.srand" ->
                a -> {
                    random.setSeed(SmallInt.valueOf(a[0]).longValue());
                    return Node.DOTK;
                };
            case "TIMER.timerStart" ->
                _ -> {
                    timerStart = System.nanoTime();
                    return Node.DOTK;
                };
            case "TIMER.timerStop" ->
                _ -> {
                    report((System.nanoTime() - timerStart) + " ns");
                    return Node.DOTK;
                };
            default -> null;
        };
    }

    private Term randomBelow(Symbol symbol, Term limit) {
        BigInteger bound = SmallInt.valueOf(limit);
        if (bound.signum() <= 0) {
            throw Failure.undefined(symbol, limit);
        }
        return SmallInt.of(new BigInteger(bound.bitLength() + Long.SIZE, random).mod(bound));
    }

    private void report(String line) throws IOException {
        host.err().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        host.err().flush();
    }

    private static long number(Term integer) {
        return integer instanceof SmallInt small ? small.value : -1;
    }

    private static int readLength(Term length) throws IOException {
        if (number(length) < 0) {
            throw new Descriptors.Errno("EINVAL");
        }
        return (int) Math.min(number(length), LONGEST_READ);
    }

    private static Path path(Term name) {
        return Path.of(Token.text(name));
    }

    private static Term character(byte[] bytes) throws IOException {
        if (bytes.length == 0) {
            throw new Descriptors.Errno("EOF");
        }
        return new SmallInt(Byte.toUnsignedInt(bytes[0]));
    }

    /** UTF-8 where the bytes are valid, and otherwise a character for each byte. */
    private static Term string(byte[] bytes) {
        try {
            return Token.string(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString());
        } catch (CharacterCodingException e) {
            return Token.string(new String(bytes, StandardCharsets.ISO_8859_1));
        }
    }

    /** UTF-8, unless the characters already are its bytes, as they are when they come from {@code #getc}. */
    private static byte[] bytes(String text) {
        byte[] raw = text.getBytes(StandardCharsets.ISO_8859_1);
        boolean encoded = new String(raw, StandardCharsets.ISO_8859_1).equals(text)
                && !Token.text(string(raw)).equals(text);
        return encoded ? raw : text.getBytes(StandardCharsets.UTF_8);
    }

    private StringBuilder log(Term name) {
        return logs.computeIfAbsent(Token.text(name), _ -> new StringBuilder());
    }

    private static void remove(Path path) throws IOException {
        if (Files.isDirectory(path) && !Files.isSymbolicLink(path)) {
            throw new Descriptors.Errno("EISDIR");
        }
        Files.delete(path);
    }

    private Term temporary(String template) throws IOException {
        if (!template.endsWith(TEMPLATE_END)) {
            throw new Descriptors.Errno("EINVAL");
        }
        String name = template.substring(0, template.length() - TEMPLATE_END.length())
                + UUID.randomUUID().toString().substring(0, TEMPLATE_END.length());
        long number = files.open(Path.of(name), "w+x");
        temporaries.add(Path.of(name));
        return signature.labelled("#tempFile").apply(Token.string(name), new SmallInt(number));
    }

    private Term shell(Symbol symbol, Term command) {
        if (!host.shell()) {
            throw Failure.inCall("shell commands are switched off; --allow-system switches them on", symbol, command);
        }
        try {
            Process process = new ProcessBuilder("sh", "-c", Token.text(command)).start();
            process.getOutputStream().close();
            FutureTask<byte[]> errors = new FutureTask<>(process.getErrorStream()::readAllBytes);
            Stacks.thread("matchlock-shell", errors).start();
            Term out = string(process.getInputStream().readAllBytes());
            return signature
                    .labelled("#systemResult")
                    .apply(new SmallInt(process.waitFor()), out, string(errors.get()));
        } catch (IOException | ExecutionException e) {
            throw Failure.inCall("the shell could not run: " + e.getMessage(), symbol, command);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Failure.inCall("interrupted while waiting for the shell", symbol, command);
        }
    }

    private static String errorName(Exception failure) {
        String message = String.valueOf(failure.getMessage());
        return switch (failure) {
            case Descriptors.Errno _ -> message;
            case NoSuchFileException _ -> "ENOENT";
            case AccessDeniedException _ -> "EACCES";
            case FileAlreadyExistsException _ -> "EEXIST";
            case OverlappingFileLockException _ -> "EDEADLK";
            case IllegalArgumentException _ -> "EINVAL";
            default ->
                ERRORS.entrySet().stream()
                        .filter(error -> message.contains(error.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse("EIO");
        };
    }

    /** Writes the logs, closes the files and deletes the temporary ones. */
    @Override
    public void close() {
        try {
            for (Map.Entry<String, StringBuilder> log : logs.entrySet()) {
                Path named = Path.of(log.getKey());
                Path file = named.resolveSibling(ProcessHandle.current().pid() + "_" + named.getFileName());
                Files.writeString(file, log.getValue(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            }
            logs.clear();
            files.close();
            for (Path temporary : temporaries) {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new Failure("the program's files could not be written or closed: " + e.getMessage());
        }
    }
}
