package org.vireo.text.regex;

import org.joni.Matcher;
import org.joni.Region;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Cancelled;

/** Has Joni run a whole pattern, and stops it at ^C. */
record JoniEngine(Matcher joni, int options, Cancellation cancellation) implements Engine {
    @Override
    public int run(int from, int bound, boolean anchored) {
        return cancellation.during(joni::interrupt, () -> {
            try {
                return !anchored
                        ? joni.searchInterruptible(from, bound, options)
                        : joni.matchInterruptible(from, bound, options) < 0 ? -1 : from;
            } catch (InterruptedException e) {
                throw new Cancelled();
            }
        });
    }

    @Override
    public Region groups() {
        return joni.getEagerRegion().clone();
    }
}
