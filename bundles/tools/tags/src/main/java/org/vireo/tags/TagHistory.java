package org.vireo.tags;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Guesses which of the tags of one name is meant, from recent hints and choices. Each look-up halves their weight. */
final class TagHistory {
    private static final int HINT = 1024;
    private static final int CHOICE = 64;

    private final Map<Map.Entry<String, String>, Integer> weights = new HashMap<>();

    /** Starts a look-up. */
    void hear(List<TagQuery.Term> hints) {
        weights.replaceAll((pair, weight) -> weight / 2);
        weights.values().removeIf(weight -> weight == 0);
        hints.forEach(hint -> weights.put(
                Map.entry(hint.attribute(), hint.value()), hint.sign().equals("+") ? HINT : -HINT));
    }

    /** The user went on from a tag to another name, so it was the right one. */
    void accept(Tag tag) {
        tag.attributes().forEach((name, value) -> weights.merge(Map.entry(name, value), CHOICE, Math::max));
        // An empty value would fit every tag that has the attribute.
        weights.remove(Map.entry("file", ""));
    }

    /** The user asked again, so what sets a tag apart from its rivals counts against it. */
    void reject(Tag tag, List<Tag> rivals) {
        tag.attributes().forEach((name, value) -> {
            if (!rivals.stream().allMatch(rival -> rival.has(name, value))) {
                weights.put(Map.entry(name, value), -CHOICE);
            }
        });
    }

    /** By name, then the likeliest first, then those of the current file. */
    List<Tag> sort(List<Tag> tags, Optional<Path> current) {
        return tags.stream()
                .sorted(Comparator.comparing(Tag::name)
                        .thenComparingInt(tag -> -likelihood(tag))
                        .thenComparing(tag -> !current.equals(Optional.of(tag.file()))))
                .toList();
    }

    private int likelihood(Tag tag) {
        int sum = 0;
        for (Map.Entry<Map.Entry<String, String>, Integer> known : weights.entrySet()) {
            sum += tag.has(known.getKey().getKey(), known.getKey().getValue()) ? known.getValue() : 0;
        }
        return sum;
    }
}
