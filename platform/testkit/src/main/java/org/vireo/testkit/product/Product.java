package org.vireo.testkit.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.vireo.api.input.KeyNames;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;

/** The built product, booted once for all the tests. */
public final class Product {
    public static final Path HOME =
            Path.of(System.getProperty("vireo.home", ".")).toAbsolutePath();
    public static final Path SCRATCH = Path.of("target/scratch").toAbsolutePath();
    public static final Path EXAMPLE = HOME.resolve("bundles/example-csv/target/vireo-example-csv.jar");
    public static final Platform PLATFORM = new Platform(HOME, SCRATCH, Map.of());

    private Product() {}

    /** Types keys at {@code f.txt} with no start-up files, as Vim's {@code -N} would take them. */
    public static Platform.Outcome type(Path folder, String keys) throws IOException {
        Files.write(folder.resolve("keys"), Utf8.encode(keys));
        return PLATFORM.run(
                folder,
                Map.of(),
                List.of("--not-a-term", "-s", "keys", "-u", "NONE", "-N", "-n", "f.txt"),
                new byte[0]);
    }

    /** What some keys, written with names, make of a text. In both texts, {@code ¶} stands between lines. */
    public static String afterTyping(Path folder, String text, String keys) throws IOException {
        Files.write(folder.resolve("f.txt"), Utf8.encode(text.replace('¶', '\n') + "\n"));
        type(folder, KeyNames.parse(keys + "<Esc>:wq<CR>"));
        return read(folder.resolve("f.txt")).replaceFirst("\n\\z", "").replace('\n', '¶');
    }

    /** Runs an ex script in batch. */
    public static Platform.Outcome batch(Path folder, String script, String... arguments) {
        List<String> all = new ArrayList<>(List.of("-e", "-s"));
        all.addAll(List.of(arguments));
        return PLATFORM.run(folder, Map.of(), all, Utf8.encode(script));
    }

    /** All that a script prints on {@code f.txt}, with {@code ¶} for a newline in both, and the folder as DIR. */
    public static String printed(Path folder, String script) {
        Platform.Outcome outcome = batch(folder, script.replace('¶', '\n') + "\nqa!\n", "f.txt");
        return (outcome.out() + outcome.err())
                .strip()
                .replace(folder.toString(), "DIR")
                .replace('\n', '¶');
    }

    /** Opens {@code f.txt}, with this text in it, on a screen. */
    public static Headless edit(Path folder, String text) throws IOException {
        Files.write(folder.resolve("f.txt"), Utf8.encode(text));
        return PLATFORM.open(folder, "f.txt");
    }

    public static String read(Path file) throws IOException {
        return Utf8.decode(Files.readAllBytes(file));
    }

    /** Skips a test that needs a program which is absent. In CI, it fails instead. */
    public static void require(String program) {
        boolean present = Stream.of(System.getenv("PATH").split(":"))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
        if (System.getenv("CI") != null) {
            assertThat(present).as("%s is installed", program).isTrue();
        }
        Assumptions.assumeTrue(present, program + " is not installed");
    }

    /** The Java that the tests run on and, if it is installed, Java 25. */
    public static Stream<String> javaHomes() throws IOException {
        Set<String> homes = new TreeSet<>(
                Set.of(Path.of(System.getProperty("java.home")).toRealPath().toString()));
        if (Files.isDirectory(Path.of("/usr/lib/jvm"))) {
            try (DirectoryStream<Path> newer = Files.newDirectoryStream(Path.of("/usr/lib/jvm"), "*-25-*")) {
                for (Path home : newer) {
                    homes.add(home.toRealPath().toString());
                }
            }
        }
        return homes.stream();
    }
}
