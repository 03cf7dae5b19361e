package org.vireo.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.vireo.bench.sample.Sample;

/**
 * Where one run takes place: an empty folder, which is also the editor's home, beside the samples and a lasting cache.
 */
final class Venue implements AutoCloseable {
    private final Plan plan;
    private final Path folder;

    Venue(Plan plan) throws IOException {
        this.plan = plan;
        folder = Files.createTempDirectory(Files.createDirectories(plan.data()), "run");
    }

    Plan plan() {
        return plan;
    }

    Path folder() {
        return folder;
    }

    /** Links a sample into the folder, so that what an editor leaves beside it goes too. Returns its name. */
    String link(Sample sample, long bytes) throws IOException {
        Path file = sample.file(plan.data(), bytes);
        String name = file.getFileName().toString();
        Files.createLink(folder.resolve(name), file);
        return name;
    }

    Map<String, String> environment() {
        Map<String, String> variables = new HashMap<>(System.getenv());
        variables.keySet().removeIf(name -> name.startsWith("XDG_") || name.endsWith("INIT") || name.startsWith("LC_"));
        variables.putAll(Map.of(
                "HOME",
                folder.toString(),
                "XDG_CACHE_HOME",
                plan.data().resolve("cache").toString(),
                "TERM",
                "xterm-256color",
                "LANG",
                "C.UTF-8"));
        return variables;
    }

    /**
     * Runs an editor on a script, with its standard output going to the file {@code printed}. Returns the milliseconds.
     */
    double runScript(List<String> command, String script) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(
                        Files.writeString(folder.resolve("script"), script).toFile())
                .redirectOutput(printed().toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().clear();
        builder.environment().putAll(environment());
        long started = System.nanoTime();
        Process process = builder.start();
        try {
            if (!process.waitFor(plan.limit().toMillis(), TimeUnit.MILLISECONDS)) {
                throw new IOException("over " + plan.limit().toSeconds() + " s");
            }
            return (System.nanoTime() - started) / 1e6;
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    Path printed() {
        return folder.resolve("printed");
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> left = Files.walk(folder)) {
            for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        }
    }
}
