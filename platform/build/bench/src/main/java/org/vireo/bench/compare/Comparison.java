package org.vireo.bench.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vireo.bench.sample.Sample;

/**
 * Prints the table. It ends with status 1 if Vireo failed a trial or disagreed with its peers, but never for being
 * slow.
 */
public final class Comparison {
    private static final List<Trial> TRIALS = Stream.of(
                    ScreenTrial.ALL, BatchTrial.ALL, LoopTrial.ALL, PluginTrial.ALL, GrepTrial.ALL)
            .flatMap(List::stream)
            .toList();
    private static final String USAGE =
            "usage: platform/build/bench/run [--runs N] [--peers LIST] [--shrink N] [--limit SECONDS] [--data FOLDER] [TRIAL...]\n"
                    + "       platform/build/bench/run jmh [JMH ARGUMENTS]\n"
                    + "trials: " + TRIALS.stream().map(Trial::name).collect(Collectors.joining(" "));

    private Comparison() {}

    public static void main(String[] arguments) throws InterruptedException {
        if (List.of(arguments).contains("--help")) {
            System.out.println(USAGE);
            return;
        }
        try {
            Path home = Path.of(System.getProperty("vireo.home", ".")).toAbsolutePath();
            System.exit(compare(Plan.of(home, TRIALS, List.of(arguments))) ? 0 : 1);
        } catch (IllegalArgumentException e) {
            System.err.println("bench: " + e.getMessage() + "\n" + USAGE);
            System.exit(2);
        } catch (IOException e) {
            System.err.println("bench: " + e);
            System.exit(1);
        }
    }

    private static boolean compare(Plan plan) throws IOException, InterruptedException {
        warmUp(plan);
        System.out.printf(
                Locale.ROOT,
                "Medians of %d runs, on %d processors (%s, %s) with Java %s%s.%n%n",
                plan.runs(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version"),
                plan.shrink() == 1 ? "" : ", and large files at 1/" + plan.shrink() + " of their size");
        Table table = Table.of(plan);
        System.out.println(table.heading());
        boolean sound = true;
        for (Trial trial : plan.trials()) {
            Scores scores = Scores.of(trial, plan);
            for (int index = 0; index < trial.figures().size(); index++) {
                System.out.println(table.row(trial.figures().get(index), scores, index));
            }
            sound &= scores.failure(Contestant.VIREO).isEmpty();
        }
        return sound;
    }

    /** Lets Vireo fill its cache as a first run does, and loads this program's own terminal code. */
    private static void warmUp(Plan plan) throws IOException, InterruptedException {
        List<String> command = Contestant.VIREO
                .onScreen(plan.home())
                .orElseThrow(() -> new IOException("There is no launcher in " + plan.home()));
        try (Venue venue = new Venue(plan);
                Terminal terminal = new Terminal(command, venue.link(Sample.C, 1), venue)) {
            terminal.sinceStart();
        }
    }
}
