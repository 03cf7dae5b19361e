package org.vireo.display.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.display.syntax.lexer.Checkpoint;
import org.vireo.display.syntax.lexer.Lexer;

/**
 * Reads real files, which should end outside every string and comment, and prints how fast that went. The property
 * {@code vireo.survey} names a file that lists them.
 */
@EnabledIfSystemProperty(named = "vireo.survey", matches = ".+")
class SurveyTest {
    private static final int MOST_OF_A_LANGUAGE = 2000;

    /** What closes the regions that a sound file may leave open. */
    private static final Map<String, String> ENDINGS =
            Map.of("php", "?>\n", "yaml", "end: 1\n", "perl", "=pod\n=cut\n");

    private final ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    private long files;
    private long sound;
    private long bytes;
    private long nanoseconds;

    @Test
    void realFilesEndOutsideEverything() throws IOException {
        Map<String, Set<Integer>> seen = new TreeMap<>();
        for (String name : Files.readAllLines(Path.of(System.getProperty("vireo.survey")))) {
            Optional<String> language = Samples.OWN.recognise(name);
            if (language.isPresent()) {
                Set<Integer> hashes = seen.computeIfAbsent(language.get(), unused -> new HashSet<>());
                String content =
                        hashes.size() < MOST_OF_A_LANGUAGE ? Utf8.decode(Files.readAllBytes(Path.of(name))) : "";
                if (!content.isEmpty() && content.indexOf(0) < 0 && hashes.add(content.hashCode())) {
                    read(name, language.get(), content);
                }
            }
        }
        System.out.printf(
                "%d of %d files in %d languages end outside; %d MB at %d MB/s%n",
                sound, files, seen.size(), bytes / 1_000_000, bytes * 1000 / nanoseconds);
        assertThat(sound).isGreaterThan(files * 99 / 100);
    }

    private void read(String name, String language, String content) {
        String code = content.replace("\r\n", "\n");
        if (language.equals("perl") || language.equals("ruby")) {
            code = code.split("\n__(END|DATA)__\n", 2)[0];
        }
        Text text = Text.of(code + "\n" + ENDINGS.getOrDefault(language, ""));
        Checkpoint start = new Checkpoint(0, Samples.language(language).ofFile());
        long before = clock.getCurrentThreadCpuTime();
        Checkpoint end = new Lexer().advance(text, start, text.length(), null);
        nanoseconds += clock.getCurrentThreadCpuTime() - before;
        bytes += text.length();
        files++;
        if (end.state().isOutside()) {
            sound++;
        } else {
            System.out.println("Ends inside a region: " + name);
        }
    }
}
