package org.vireo.bench.compare;

/**
 * A row of the table. Less is better.
 *
 * @param target the most that Vireo's figure should be, as a multiple of Vim's; 0 if there is none
 * @param ofVim false if the target is a bound on the figure itself
 */
record Figure(String title, String unit, double target, boolean ofVim) {
    static Figure own(String title, String unit, double most) {
        return new Figure(title, unit, most, false);
    }

    static Figure millis(String title, double target) {
        return new Figure(title, "ms", target, true);
    }

    static Figure megabytes(String title, double target) {
        return new Figure(title, "MB", target, true);
    }
}
