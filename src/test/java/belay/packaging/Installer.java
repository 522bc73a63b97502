package belay.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Builds an app image and the installer of this system from target/belay.jar. The argument is the version. */
public final class Installer {
    private static final Path JAR = Path.of("target/belay.jar");
    private static final Path FOLDER = Path.of("target/installer");
    private static final Path INPUT = FOLDER.resolve("input");
    private static final Path RUNTIME = FOLDER.resolve("runtime");
    private static final Path JDK = Path.of(System.getProperty("java.home"));

    /** What differs between the systems. Their common options are in jpackage.cfg. */
    private record Target(String type, String icon, String name, String launcherOptions, String installerOptions) {}

    private static final Target LINUX = new Target(
            "deb",
            "png",
            "Belay",
            "",
            "--linux-shortcut --linux-menu-group Education --linux-app-category education"
                    + " --linux-package-deps libgtk-3-0 --resource-dir src/installer");

    /**
     * File names ignore case here, and belay.exe must stay the command. The folder and the upgrade code are those that
     * jpackage derives from the name Belay.
     */
    private static final Target WINDOWS = new Target(
            "msi",
            "ico",
            "Belay Workbench",
            "--add-launcher belay=src/installer/command.properties",
            "--win-menu --win-menu-group Belay --install-dir Belay"
                    + " --win-upgrade-uuid 064c9f5a-2898-3a47-9649-218e22ffe887");

    private static final Target MAC = new Target("dmg", "icns", "Belay", "", "");

    private Installer() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String system = System.getProperty("os.name");
        Target target = system.startsWith("Windows") ? WINDOWS : system.startsWith("Mac") ? MAC : LINUX;
        gatherInput(target);
        linkRuntime();
        String common = "@jpackage.cfg %s --app-version %s --icon icons/belay.%s --type "
                .formatted(target.launcherOptions(), arguments[0], target.icon());
        run(JDK, "jpackage", common + "app-image --name", target.name());
        run(JDK, "jpackage", common + target.type() + " " + target.installerOptions() + " --name", target.name());
    }

    private static void gatherInput(Target target) throws IOException {
        // jpackage refuses to overwrite an app image.
        for (Path old : walk(FOLDER).stream().sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(old);
        }
        copy(JAR, INPUT.resolve("belay.jar"));
        copy(Path.of("sample-models"), INPUT.resolve("sample-models"));
        copy(Path.of("target/notices/META-INF/notices"), INPUT.resolve("notices"));
        copy(Path.of("src/installer", target.type()), INPUT);
    }

    /** The runtime keeps its java command, which makes the archives of classes. */
    private static void linkRuntime() throws IOException, InterruptedException {
        run(
                JDK,
                "jlink",
                "--add-modules java.base,java.desktop,java.logging,java.xml,jdk.localedata,jdk.unsupported"
                        + " --strip-debug --no-header-files --no-man-pages --output " + RUNTIME);
        Path classes = INPUT.resolve("classes.txt");
        ClassList.write(JAR, classes);
        // With no class path it takes only Java's own classes, and so is valid wherever the runtime lies.
        run(RUNTIME, "java", "-Xshare:dump -Xlog:disable -Xlog:all=error -XX:SharedClassListFile=" + classes);
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path file : walk(from).stream().filter(Files::isRegularFile).toList()) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }

    /** Nothing, if there is no such folder. */
    private static List<Path> walk(Path root) throws IOException {
        try (Stream<Path> files = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
            return files.toList();
        }
    }

    /** The options are split at their spaces, and the words after them are not. */
    private static void run(Path java, String tool, String options, String... words)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(java.resolve("bin").resolve(tool).toAbsolutePath().toString());
        command.addAll(List.of(options.split(" +")));
        command.addAll(List.of(words));
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed");
        }
    }
}
