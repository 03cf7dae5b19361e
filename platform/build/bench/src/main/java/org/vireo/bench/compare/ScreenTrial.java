package org.vireo.bench.compare;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.vireo.bench.sample.Sample;

/** Work on a terminal. The editors agree by showing the text that is waited for. */
record ScreenTrial(String name, Sample sample, ToLongFunction<Plan> size, List<Figure> figures, Steps steps)
        implements Trial {
    static final int SMALL_BYTES = 90_000;
    private static final int KEYS = 100;
    private static final int KEYS_IN_LONG_LINE = 5;
    private static final long PAUSE_MILLIS = 500;
    private static final long MILLIS_BETWEEN_KEYS = 20;

    /** These are in no sample, and end no escape sequence that an editor sends while it echoes a key. */
    private static final List<String> TYPED = List.of("W", "Y");

    static final List<Trial> ALL = List.of(
            new ScreenTrial(
                    "typing",
                    Sample.C,
                    plan -> SMALL_BYTES,
                    List.of(
                            Figure.millis("Small C file: first screen", 10),
                                    Figure.millis("Small C file: key to screen, p50", 3),
                            Figure.millis("Small C file: key to screen, p99", 8),
                                    Figure.megabytes("Small C file: private memory", 0)),
                    ScreenTrial::typing),
            new ScreenTrial(
                    "huge",
                    Sample.LOG,
                    plan -> plan.large(1000),
                    List.of(
                            Figure.millis("1 GB log: first screen", 0.15),
                            Figure.millis("1 GB log: last screen", 0.3),
                            Figure.megabytes("1 GB log: private memory", 0.15)),
                    ScreenTrial::huge),
            new ScreenTrial(
                    "line",
                    Sample.JSON,
                    plan -> plan.large(20),
                    List.of(Figure.millis("20 MB line: key to screen", 0.02)),
                    ScreenTrial::longLine));

    /** What is done once the editor has been started. */
    interface Steps {
        List<Double> take(Terminal terminal) throws IOException, InterruptedException;
    }

    @Override
    public Optional<Outcome> run(Contestant contestant, Venue venue) throws IOException, InterruptedException {
        Optional<List<String>> command = contestant.onScreen(venue.plan().home());
        if (command.isEmpty()) {
            return Optional.empty();
        }
        try (Terminal terminal =
                new Terminal(command.get(), venue.link(sample, size.applyAsLong(venue.plan())), venue)) {
            return Optional.of(new Outcome(steps.take(terminal), ""));
        }
    }

    private static List<Double> typing(Terminal terminal) throws IOException, InterruptedException {
        double first = terminal.sinceStart();
        Series echoes = echoes(terminal, KEYS);
        return List.of(first, echoes.percentile(50), echoes.percentile(99), terminal.privateMegabytes());
    }

    private static List<Double> huge(Terminal terminal) throws IOException, InterruptedException {
        double first = terminal.sinceStart();
        terminal.answer("G", Sample.CLOSING);
        return List.of(first, terminal.sinceStart(), terminal.privateMegabytes());
    }

    private static List<Double> longLine(Terminal terminal) throws IOException, InterruptedException {
        terminal.sinceStart();
        terminal.answer("$", Sample.CLOSING);
        return List.of(echoes(terminal, KEYS_IN_LONG_LINE).percentile(50));
    }

    static Series echoes(Terminal terminal, int count) throws IOException, InterruptedException {
        terminal.rest(PAUSE_MILLIS);
        terminal.type("i");
        terminal.rest(PAUSE_MILLIS);
        Series echoes = new Series();
        for (int index = 0; index < count; index++) {
            String key = TYPED.get(index % TYPED.size());
            echoes.add(terminal.answer(key, key));
            terminal.rest(MILLIS_BETWEEN_KEYS);
        }
        return echoes;
    }
}
