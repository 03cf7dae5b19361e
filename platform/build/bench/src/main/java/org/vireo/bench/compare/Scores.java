package org.vireo.bench.compare;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each editor did in one trial. */
final class Scores {
    private final Trial trial;
    private final Map<Contestant, List<Series>> measured = new EnumMap<>(Contestant.class);
    private final Map<Contestant, String> failures = new EnumMap<>(Contestant.class);
    private @Nullable String agreed;

    private Scores(Trial trial) {
        this.trial = trial;
    }

    /**
     * The editors take turns, so that a slow spell of the machine falls on them all. One that fails has no more turns.
     */
    static Scores of(Trial trial, Plan plan) throws IOException, InterruptedException {
        Scores scores = new Scores(trial);
        for (int run = 0; run < plan.runs(); run++) {
            for (Contestant contestant : plan.contestants()) {
                if (!scores.failures.containsKey(contestant)) {
                    try (Venue venue = new Venue(plan)) {
                        scores.take(contestant, venue);
                    }
                }
            }
        }
        return scores;
    }

    /** The median of a figure; empty if the editor did not run, failed, or cannot be measured so. */
    OptionalDouble median(Contestant contestant, int figure) {
        List<Series> series = measured.get(contestant);
        double value = series == null ? Double.NaN : series.get(figure).percentile(50);
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    Optional<String> failure(Contestant contestant) {
        return Optional.ofNullable(failures.get(contestant));
    }

    private void take(Contestant contestant, Venue venue) throws InterruptedException {
        try {
            Optional<Trial.Outcome> outcome = trial.run(contestant, venue);
            if (outcome.isPresent()) {
                add(contestant, outcome.get());
            }
        } catch (IOException e) {
            fail(contestant, String.valueOf(e.getMessage()));
        }
    }

    private void add(Contestant contestant, Trial.Outcome outcome) {
        if (agreed != null && !agreed.equals(outcome.result())) {
            fail(contestant, "result differs");
            return;
        }
        agreed = outcome.result();
        List<Series> series = measured.computeIfAbsent(
                contestant,
                unused -> Stream.generate(Series::new)
                        .limit(trial.figures().size())
                        .toList());
        for (int figure = 0; figure < series.size(); figure++) {
            series.get(figure).add(outcome.values().get(figure));
        }
    }

    private void fail(Contestant contestant, String reason) {
        measured.remove(contestant);
        failures.put(contestant, reason);
    }
}
