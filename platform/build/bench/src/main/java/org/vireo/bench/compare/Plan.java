package org.vireo.bench.compare;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the command line asks for.
 *
 * @param home the checkout whose launcher is run
 * @param data where the samples are kept
 * @param shrink what the large sizes are divided by
 * @param limit how long an editor may take over one step
 */
record Plan(
        Path home, Path data, List<Trial> trials, Set<Contestant> contestants, int runs, int shrink, Duration limit) {
    private static final long MEGABYTE = 1 << 20;

    /** Throws {@link IllegalArgumentException} with a line for the user. */
    static Plan of(Path home, List<Trial> known, List<String> arguments) {
        Map<String, String> values = new HashMap<>(Map.of(
                "--runs",
                "3",
                "--shrink",
                "1",
                "--limit",
                "60",
                "--peers",
                "vim,nvim,nvi,vis",
                "--data",
                home.resolve("platform/build/bench/target/data").toString()));
        List<Trial> trials = new ArrayList<>();
        for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
            String word = words.next();
            if (!values.containsKey(word)) {
                trials.add(known.stream()
                        .filter(trial -> trial.name().equals(word))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("no such trial or option: " + word)));
            } else if (words.hasNext()) {
                values.put(word, words.next());
            } else {
                throw new IllegalArgumentException(word + " needs a value");
            }
        }
        return new Plan(
                home,
                Path.of(requireNonNull(values.get("--data"))).toAbsolutePath(),
                trials.isEmpty() ? known : trials,
                contestants(requireNonNull(values.get("--peers"))),
                positive(values, "--runs"),
                positive(values, "--shrink"),
                Duration.ofSeconds(positive(values, "--limit")));
    }

    /** The bytes in a large sample. */
    long large(int megabytes) {
        return Math.max(1, megabytes * MEGABYTE / shrink);
    }

    private static Set<Contestant> contestants(String peers) {
        Set<Contestant> chosen = EnumSet.of(Contestant.VIREO);
        for (String peer : peers.split(",", -1)) {
            chosen.add(Stream.of(Contestant.values())
                    .filter(known -> known.name().equalsIgnoreCase(peer))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("no such peer: " + peer)));
        }
        return chosen;
    }

    private static int positive(Map<String, String> values, String option) {
        String value = requireNonNull(values.get(option));
        if (!value.matches("[1-9]\\d{0,5}")) {
            throw new IllegalArgumentException(option + " needs a positive number, not " + value);
        }
        return Integer.parseInt(value);
    }
}
