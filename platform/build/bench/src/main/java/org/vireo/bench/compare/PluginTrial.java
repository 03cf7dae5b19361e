package org.vireo.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vireo.bench.sample.Sample;

/** What extensions cost. Only Vireo does this work, so a ratio here is to Vireo without them, in the same run. */
record PluginTrial(String name, List<Figure> figures, Steps steps) implements Trial {
    private static final int ANNOTATIONS = 100_000;
    private static final int ITEMS = 200_000;
    private static final int PLUGINS = 50;
    private static final int STARTS = 15;
    private static final int KEYS = 100;
    private static final long PAUSE_MILLIS = 1000;

    /** About as many lines of C as there are annotations. */
    private static final int LARGE_BYTES = 2_500_000;

    private static final String ANNOTATE = """
            const { buffer } = vireo;
            vireo.layer("bench").set(buffer, Array.from({ length: %d }, (_, index) => {
              const line = 1 + (index %% buffer.lineCount);
              return { from: { line, column: 1 }, to: { line, column: 3 }, face: "error", sign: { text: "E" }, after: { text: "note " + index } };
            }));
            print("QZ");
            """.formatted(ANNOTATIONS);

    /** Each letter of the query is in most of the paths, so none is ruled out cheaply. */
    private static final String PICK = """
            const words = ["source", "main", "test", "render", "parser", "stream", "master", "terms", "remote", "frame"];
            const items = Array.from({ length: %d }, (_, index) =>
              [...String(index).padStart(6, "0")].map((digit) => words[digit]).join("/") + ".txt");
            vireo.pick(items, { prompt: "QZ" });
            """.formatted(ITEMS);

    static final List<Trial> ALL = List.of(
            new PluginTrial(
                    "annotations",
                    List.of(
                            Figure.millis("100,000 annotations: key to screen, p50", 0),
                            Figure.own("The same, against none", "times", 1.5)),
                    PluginTrial::annotations),
            new PluginTrial(
                    "picker",
                    List.of(Figure.own("Picker of 200,000 items: key to screen, slowest", "ms", 50)),
                    PluginTrial::picker),
            new PluginTrial(
                    "plugins",
                    List.of(Figure.own("50 plugins installed: first screen, against none", "times", 1.05)),
                    PluginTrial::plugins));

    /** The work, given Vireo's command. */
    interface Steps {
        List<Double> take(List<String> command, Venue venue) throws IOException, InterruptedException;
    }

    @Override
    public Optional<Outcome> run(Contestant contestant, Venue venue) throws IOException, InterruptedException {
        return contestant == Contestant.VIREO
                ? Optional.of(new Outcome(
                        steps.take(contestant.onScreen(venue.plan().home()).orElseThrow(), venue), ""))
                : Optional.empty();
    }

    private static List<Double> annotations(List<String> command, Venue venue)
            throws IOException, InterruptedException {
        String file = venue.link(Sample.C, LARGE_BYTES);
        double none;
        try (Terminal terminal = new Terminal(command, file, venue)) {
            terminal.sinceStart();
            none = ScreenTrial.echoes(terminal, KEYS).percentile(50);
        }
        try (Terminal terminal = new Terminal(command, file, venue)) {
            source(terminal, venue, ANNOTATE);
            double annotated = ScreenTrial.echoes(terminal, KEYS).percentile(50);
            return List.of(annotated, annotated / none);
        }
    }

    /** A frame is sent whole, once the matches are known, so each key is timed to the first output. */
    private static List<Double> picker(List<String> command, Venue venue) throws IOException, InterruptedException {
        try (Terminal terminal = new Terminal(command, venue.link(Sample.C, ScreenTrial.SMALL_BYTES), venue)) {
            source(terminal, venue, PICK);
            Series answers = new Series();
            for (String key : "r e m t s r \b \b \b \b \b \b".split(" ", -1)) {
                answers.add(terminal.answer(key, "\033"));
                terminal.rest(PAUSE_MILLIS / 5);
            }
            terminal.type("\003");
            return List.of(answers.percentile(100));
        }
    }

    private static List<Double> plugins(List<String> command, Venue venue) throws IOException, InterruptedException {
        Path installed = Files.createDirectories(venue.folder().resolve(".local/share/vireo"))
                .resolve("plugins");
        Path aside = venue.folder().resolve("aside");
        for (int index = 0; index < PLUGINS; index++) {
            Path plugin = Files.createDirectories(aside.resolve("plugin" + index));
            Files.writeString(plugin.resolve("index.js"), "");
            Files.writeString(plugin.resolve("package.json"), """
                    { "name": "plugin#", "version": "1.0.0", "type": "module", "main": "index.js",
                      "vireo": { "api": "^1.1", "commands": ["command#"], "keys": { "n": ["gS#."] },
                                 "events": { "BufWritePre": "*.#" }, "modes": { "mode#": [".m#"] } } }
                    """.replace("#", Integer.toString(index)));
        }
        String file = venue.link(Sample.C, ScreenTrial.SMALL_BYTES);
        Series none = new Series();
        Series many = new Series();
        for (int start = 0; start < STARTS; start++) {
            none.add(firstScreen(command, file, venue));
            Files.move(aside, installed);
            many.add(firstScreen(command, file, venue));
            Files.move(installed, aside);
        }
        return List.of(many.percentile(50) / none.percentile(50));
    }

    private static double firstScreen(List<String> command, String file, Venue venue)
            throws IOException, InterruptedException {
        try (Terminal terminal = new Terminal(command, file, venue)) {
            return terminal.sinceStart();
        }
    }

    private static void source(Terminal terminal, Venue venue, String script) throws IOException, InterruptedException {
        Files.writeString(venue.folder().resolve("work.js"), script);
        terminal.sinceStart();
        terminal.answer(":source work.js\r", "QZ");
        terminal.rest(PAUSE_MILLIS);
    }
}
