package org.vireo.bench.compare;

import java.util.ArrayList;
import java.util.List;

/** Measurements of one thing. */
final class Series {
    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
    }

    /** By nearest rank, so it is always one of the values. */
    double percentile(int percent) {
        List<Double> sorted = values.stream().sorted().toList();
        return sorted.get((sorted.size() * percent + 99) / 100 - 1);
    }
}
