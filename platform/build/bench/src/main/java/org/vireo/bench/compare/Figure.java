package org.vireo.bench.compare;

/**
 * A row of the table. Less is better.
 *
 * @param target the most that Vireo's figure should be, as a multiple of Vim's; 0 if there is none
 */
record Figure(String title, String unit, double target) {
    static Figure millis(String title, double target) {
        return new Figure(title, "ms", target);
    }

    static Figure megabytes(String title, double target) {
        return new Figure(title, "MB", target);
    }
}
