package belay.io;

import belay.model.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The decoded text of a file, with every line ending made {@code \n}. All reading and writing of files goes through here.
 *
 * @param warnings what had to be assumed to decode it
 */
public record TextFile(String name, String text, List<Diagnostic> warnings) {
    private static final int MAX_BYTES = 50_000_000;

    /** The comment on the first line of a model that Belay exports. */
    public static final String SIGNATURE = "Written by Belay";

    /** The beginnings of the files that Belay writes. Those get the larger size limit, because a model written state by state is far longer than its source. */
    private static final List<String> OWN_HEADS =
            List.of("{\n  \"format\": \"belay-", "// " + SIGNATURE, "# " + SIGNATURE);

    private static final int HEAD_BYTES = 32;
    private static final int MAX_OWN_BYTES = 2_000_000_000;
    private static final int MOST_LINKS = 40;
    private static final Charset GUESSED = Charset.forName("windows-1252");

    /** The comment that opens an exported model: the {@link #SIGNATURE}, and then those of these lines that are not blank. */
    public static String signedComment(String marker, Stream<String> lines) {
        return Stream.concat(Stream.of(SIGNATURE), lines.filter(line -> !line.isBlank()))
                .map(line -> marker + Identifiers.onOneLine(line) + "\n")
                .collect(Collectors.joining());
    }

    /** A text that did not come from a file. */
    public static TextFile of(String name, String text) {
        return new TextFile(name, text.replace("\r\n", "\n").replace('\r', '\n'), List.of());
    }

    /**
     * Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252 with a warning.
     *
     * @throws FileException if it cannot
     */
    public static TextFile read(Path file) {
        return of(file, encodingOf(file));
    }

    /** The text of a file that {@link #encodingOf} has read. */
    public static TextFile of(Path file, TextEncoding encoding) {
        String guess = "the file is not UTF-8, so it is read as Windows-1252; if names look wrong, save it as UTF-8";
        Diagnostic warning = new Diagnostic(Problem.Severity.WARNING, file.toString(), Optional.empty(), guess);
        return new TextFile(
                file.toString(), encoding.text(), encoding.charset().equals(GUESSED) ? List.of(warning) : List.of());
    }

    /** Reads a file as {@link #read} does, and keeps what it takes to write it the same way. */
    public static TextEncoding encodingOf(Path file) {
        if (Files.isDirectory(file)) {
            throw new FileException(file, "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            int limit = OWN_HEADS.stream().anyMatch(new String(head, StandardCharsets.ISO_8859_1)::startsWith)
                    ? MAX_OWN_BYTES
                    : MAX_BYTES;
            // A pipe has no size, so the limit is kept while reading too.
            byte[] bytes = Files.size(file) > limit
                    ? head
                    : new SequenceInputStream(new ByteArrayInputStream(head), in).readNBytes(limit + 1);
            if (Math.max(Files.size(file), bytes.length) > limit) {
                throw new FileException(file, "the file is larger than the limit of " + limit / 1_000_000 + " MB");
            }
            return decode(file, bytes);
        } catch (IOException e) {
            throw new FileException(
                    file, e instanceof NoSuchFileException ? "there is no such file" : "cannot read it: " + cause(e));
        }
    }

    private static TextEncoding decode(Path file, byte[] bytes) {
        Optional<Charset> marked = markedCharset(bytes);
        Charset charset = marked.orElse(StandardCharsets.UTF_8);
        Optional<String> text = decode(bytes, charset);
        if (text.isEmpty() && marked.isEmpty()) {
            charset = GUESSED;
            text = decode(bytes, charset);
        }
        if (text.isEmpty() || text.get().indexOf('\0') >= 0) {
            String tried = marked.map(Charset::name).orElse("UTF-8");
            throw new FileException(file, "this is not a text file in " + tried + "; save it as UTF-8");
        }
        // The decoders of UTF-32 drop the mark, which the others keep.
        byte[] mark = "\uFEFF".getBytes(charset);
        boolean dropped = charset.name().startsWith("UTF-32") && Arrays.equals(mark, Arrays.copyOf(bytes, mark.length));
        return new TextEncoding(charset, dropped ? "\uFEFF" + text.get() : text.get());
    }

    /** By the byte-order mark, or by where the zero bytes of a first character in ASCII stand. */
    private static Optional<Charset> markedCharset(byte[] bytes) {
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        return Stream.of(
                        Map.entry("efbbbf.*", "UTF-8"),
                        Map.entry("fffe0000|..000000", "UTF-32LE"),
                        Map.entry("0000feff|000000..", "UTF-32BE"),
                        Map.entry("fffe.*|..00.*", "UTF-16LE"),
                        Map.entry("feff.*|00.*", "UTF-16BE"))
                .filter(mark -> head.matches(mark.getKey()))
                .findFirst()
                .map(mark -> Charset.forName(mark.getValue()));
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /**
     * Writes UTF-8 through a temporary file and an atomic move, so that a failure leaves the old file whole.
     *
     * @throws FileException if it cannot
     */
    public static void write(Path file, String text) {
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
            throw new FileException(file, "cannot write it: a name holds half of a Unicode character");
        }
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The same, for what is not text. */
    public static void write(Path file, byte[] content) {
        if (Files.isDirectory(file)) {
            throw new FileException(file, "cannot write it: this is a folder");
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe is written to, never replaced.
                Files.write(file, content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : endOfLinks(file.toAbsolutePath()), content);
            }
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException ? "its folder does not exist" : cause(e);
            throw new FileException(file, "cannot write it: " + cause);
        }
    }

    /** A link to a file that is not there yet is written through, like any other. */
    private static Path endOfLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its links go round in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Whether two names lead to one file that exists, through links or not. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isRegularFile(one) && Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    private static void replace(Path target, byte[] content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path temporary = target.resolveSibling(".belay-" + Long.toHexString(System.nanoTime()) + ".tmp");
        deleteOnExit(temporary);
        try {
            Files.write(temporary, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** A signal ends the process without running {@code finally}. This runs after all shutdown hooks, so those can still save. */
    private static void deleteOnExit(Path temporary) throws IOException {
        try {
            if (temporary.getFileSystem().equals(FileSystems.getDefault())) {
                temporary.toFile().deleteOnExit();
            }
        } catch (IllegalStateException e) {
            throw new IOException("the program is ending", e);
        }
    }

    /**
     * Writes as {@link #write(Path, String)} does, but first copies a file with other content to a free name beside it, such as
     * {@code a.old-1.txt} for {@code a.txt}. {@code kept} is told that name.
     */
    public static void writeKeeping(Path file, String text, Consumer<Path> kept) {
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        try {
            if (Files.isRegularFile(file)
                    && (Files.size(file) != content.length || !Arrays.equals(Files.readAllBytes(file), content))) {
                String name = String.valueOf(file.getFileName());
                Path copy = file;
                for (int number = 1; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); number++) {
                    copy = file.resolveSibling(name.replaceFirst("(\\.[^.]*)?$", ".old-" + number + "$0"));
                }
                kept.accept(Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES));
            }
        } catch (IOException e) {
            throw new FileException(file, "cannot keep a copy of it, so it is left as it is: " + cause(e));
        }
        write(file, text);
    }

    private static String cause(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileSystemException failure && failure.getReason() != null
                ? failure.getReason()
                : String.valueOf(e.getMessage());
    }

    /** An error in this text as a whole, for the caller to throw. */
    public FileException error(String message) {
        return new FileException(name, Optional.empty(), message, text, List.of());
    }

    /** An error at a place in this text, for the caller to throw. */
    public FileException error(Place place, String message) {
        String guess = warnings.isEmpty() ? "" : " (the file is not UTF-8, and was read as Windows-1252)";
        return new FileException(name, Optional.of(place), message + guess, text, List.of());
    }

    /** The error for constants that have no value, for the caller to throw. */
    public FileException missingConstants(Place place, List<String> names) {
        return new FileException(
                name, Optional.of(place), "no value is given for " + String.join(", ", names), text, names);
    }
}
