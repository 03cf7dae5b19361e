package org.vireo.bench.compare;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A piece of work that each editor is given. */
interface Trial {
    /** What chooses it on the command line. */
    String name();

    List<Figure> figures();

    /** Has an editor do it once. Empty if that editor is absent, or cannot do such work. */
    Optional<Outcome> run(Contestant contestant, Venue venue) throws IOException, InterruptedException;

    /**
     * What one run gave.
     *
     * @param values one for each figure
     * @param result what all editors must agree on
     */
    record Outcome(List<Double> values, String result) {}
}
