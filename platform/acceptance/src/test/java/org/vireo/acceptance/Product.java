package org.vireo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;

/** The built product, booted once for all the tests. */
final class Product {
    static final Path HOME = Path.of(System.getProperty("vireo.home", ".")).toAbsolutePath();
    static final Platform PLATFORM = new Platform(HOME, HOME.resolve("platform/acceptance/target/scratch"), Map.of());

    private Product() {}

    /** Types keys at {@code f.txt} with no start-up files, as Vim's {@code -N} would take them. */
    static Platform.Outcome type(Path folder, String keys) throws IOException {
        Files.write(folder.resolve("keys"), Utf8.encode(keys));
        return PLATFORM.run(
                folder,
                Map.of(),
                List.of("--not-a-term", "-s", "keys", "-u", "NONE", "-N", "-n", "f.txt"),
                new byte[0]);
    }

    /** Runs an ex script in batch. */
    static Platform.Outcome batch(Path folder, String script, String... arguments) {
        List<String> all = new ArrayList<>(List.of("-e", "-s"));
        all.addAll(List.of(arguments));
        return PLATFORM.run(folder, Map.of(), all, Utf8.encode(script));
    }

    /** All that a script prints on {@code f.txt}, with {@code ¶} for a newline in both, and the folder as DIR. */
    static String printed(Path folder, String script) {
        Platform.Outcome outcome = batch(folder, script.replace('¶', '\n') + "\nqa!\n", "f.txt");
        return (outcome.out() + outcome.err())
                .strip()
                .replace(folder.toString(), "DIR")
                .replace('\n', '¶');
    }

    /** Opens {@code f.txt}, with this text in it, on a screen. */
    static Headless edit(Path folder, String text) throws IOException {
        Files.write(folder.resolve("f.txt"), Utf8.encode(text));
        return PLATFORM.open(folder, "f.txt");
    }

    static String read(Path file) throws IOException {
        return Utf8.decode(Files.readAllBytes(file));
    }

    /** Skips a test that needs a program which is absent. In CI, it fails instead. */
    static void require(String program) {
        boolean present = Stream.of(System.getenv("PATH").split(":"))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
        if (System.getenv("CI") != null) {
            assertThat(present).as("%s is installed", program).isTrue();
        }
        Assumptions.assumeTrue(present, program + " is not installed");
    }
}
