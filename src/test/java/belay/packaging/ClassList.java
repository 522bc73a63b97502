package belay.packaging;

import belay.testing.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Lists the classes that an installer archives for class data sharing. */
final class ClassList {
    private static final int TIMEOUT_MINUTES = 5;
    private static final Pattern NOT_SHIPPED = Pattern.compile("belay/packaging/|com/sun/glass/ui/monocle/");

    /** What a Linux desktop loads, and a rehearsal with no display cannot. Only the deb archives more than Java's classes. */
    private static final Pattern DESKTOP =
            Pattern.compile("com/sun/(glass/ui/gtk|prism/(es2|ps|impl/ps))/(?!Mac|Win|IOS|Monocle)[\\w$]+\\.class");

    private ClassList() {}

    static void write(Path belay, Path list) throws IOException, InterruptedException {
        rehearse(list);
        try (ZipFile jar = new ZipFile(belay.toFile())) {
            Stream<String> loaded = Files.readAllLines(list).stream()
                    .filter(NOT_SHIPPED.asPredicate().negate());
            Stream<String> desktop = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(DESKTOP.asMatchPredicate())
                    .map(name -> name.substring(0, name.lastIndexOf('.')));
            Files.write(list, Stream.concat(loaded, desktop).toList());
        }
    }

    private static void rehearse(Path list) throws IOException, InterruptedException {
        Path home = list.toAbsolutePath().getParent().resolveSibling("rehearsal");
        ProcessBuilder builder = Jvm.start(Rehearsal.class)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.command().addAll(1, List.of("-XX:DumpLoadedClassList=" + list, "-Dbelay.home=" + home));
        Process process = builder.start();
        if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IllegalStateException("The rehearsal failed");
        }
    }
}
