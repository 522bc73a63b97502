package belay.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Looks into the jars that the build has made. */
class JarIT {
    private static final Path JAR = Path.of(System.getProperty("jar"));
    private static final String NOTICES = "META-INF/notices/";
    private static final Pattern NOTICE =
            Pattern.compile("(?i)(.*/)?([^/]*(licen[cs]e|notice|copying)[^/]*|about[^/]*\\.html)");

    /** What shading merges or drops on purpose, and what only Eclipse reads. */
    private static final Pattern NOT_COPIED = Pattern.compile(
            "META-INF/(?!resources/).*|(.*/)?module-info.class|javafx-swt.jar|about.*|plugin\\..*|modeling32.png|\\.[^/]*");

    private static Map<String, Long> shaded;
    private static List<Path> libraries;

    /** A library counts as bundled if one of its classes is. */
    @BeforeAll
    static void read() throws IOException {
        shaded = checksums(JAR);
        libraries = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path path = Path.of(entry);
            if (entry.endsWith(".jar")
                    && !path.startsWith(JAR.getParent())
                    && !entry.contains("monocle")
                    && checksums(path).keySet().stream()
                            .anyMatch(name -> name.endsWith(".class") && shaded.containsKey(name))) {
                libraries.add(path);
            }
        }
        assertThat(libraries).hasSizeGreaterThan(30);
    }

    static Stream<String> platforms() {
        return Stream.of(System.getProperty("platforms").split(","));
    }

    @ParameterizedTest
    @MethodSource("platforms")
    void holdsTheToolkitOfEachPlatformForTheRightProcessor(String platform) throws IOException {
        boolean arm = platform.endsWith("aarch64");
        switch (platform.split("-")[0]) {
            case "linux" -> {
                assertThat(content("com/sun/glass/ui/gtk/GtkApplication.class")).isNotEmpty();
                assertThat(header("libglassgtk3.so").getShort(18)).isEqualTo((short) (arm ? 183 : 62));
            }
            case "mac" -> {
                assertThat(content("com/sun/glass/ui/mac/MacApplication.class")).isNotEmpty();
                assertThat(header("libglass.dylib").getInt(4)).isEqualTo(arm ? 0x100000C : 0x1000007);
            }
            default -> {
                assertThat(content("com/sun/glass/ui/win/WinApplication.class")).isNotEmpty();
                ByteBuffer library = header("glass.dll");
                assertThat(library.getShort(library.getInt(0x3C) + 4)).isEqualTo((short) 0x8664);
            }
        }
    }

    @Test
    void noLibraryOverwritesAFileOfAnother() throws IOException {
        List<String> lost = new ArrayList<>();
        for (Path library : libraries) {
            checksums(library).forEach((name, checksum) -> {
                if (!NOT_COPIED.matcher(name).matches() && !checksum.equals(shaded.get(name))) {
                    lost.add(name + " of " + library.getFileName());
                }
            });
        }
        assertThat(lost).isEmpty();
    }

    @Test
    void listsEachLibraryAndKeepsItsOwnNotices() throws IOException {
        String list = new String(content(NOTICES + "THIRD-PARTY.txt"), StandardCharsets.UTF_8);
        for (Path library : libraries) {
            String version = library.getParent().getFileName().toString();
            String artifact = library.getParent().getParent().getFileName().toString();
            assertThat(list).contains(":" + artifact + ":" + version + " ");
            checksums(library).forEach((name, checksum) -> {
                if (NOTICE.matcher(name).matches() && !name.endsWith(".class")) {
                    assertThat(shaded.get(NOTICES + "libraries/" + artifact + "-" + version + "-jar/" + name))
                            .as(name + " of " + artifact)
                            .isEqualTo(checksum);
                }
            });
        }
    }

    @Test
    void holdsTheTextOfALicenceOfEachLibrary() throws IOException {
        Map<String, String> texts = Map.of(
                "Apache", "apache_v2",
                "\\(MIT", "mit",
                "BSD 2-Clause", "bsd_2",
                "3-Clause BSD", "bsd_3",
                "Eclipse Public License Version 1", "epl_v1",
                "EPL-2.0|Eclipse Public License, Version 2", "epl_v2",
                "LGPL3", "lgpl_v3",
                "GPLv2\\+CE", "gpl_v2_classpath_exception");
        for (String text : texts.values()) {
            assertThat(new String(content(NOTICES + "licences/" + text + ".txt"), StandardCharsets.UTF_8))
                    .containsIgnoringCase("copyright")
                    .doesNotContain("${");
        }
        assertThat(new String(content(NOTICES + "THIRD-PARTY.txt"), StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.strip().startsWith("(")))
                .isNotEmpty()
                .allMatch(Pattern.compile(String.join("|", texts.keySet())).asPredicate());
    }

    @Test
    void runsAsBelayAndKnowsItsVersion() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process belay = new ProcessBuilder(java, "-jar", JAR.toString(), "--version").start();
        assertThat(belay.inputReader().readLine()).matches("Belay \\d.*");
        assertThat(belay.waitFor()).isZero();
    }

    @Test
    void theArtifactForOtherProjectsHoldsOnlyBelay() throws IOException {
        assertThat(checksums(Path.of(System.getProperty("artifact"))).keySet())
                .contains("belay/Belay.class")
                .allMatch(name -> name.startsWith("belay/")
                        || name.startsWith("META-INF/maven/belay/")
                        || name.equals(JarFile.MANIFEST_NAME));
    }

    private static Map<String, Long> checksums(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .collect(Collectors.toMap(ZipEntry::getName, ZipEntry::getCrc));
        }
    }

    /** ELF, Mach-O and PE each name the processor near their start. */
    private static ByteBuffer header(String library) throws IOException {
        return ByteBuffer.wrap(content(library)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] content(String name) throws IOException {
        assertThat(shaded.containsKey(name)).as(name + " is in the jar").isTrue();
        try (ZipFile zip = new ZipFile(JAR.toFile());
                InputStream stream = zip.getInputStream(zip.getEntry(name))) {
            return stream.readAllBytes();
        }
    }
}
