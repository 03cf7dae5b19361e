package org.vireo.diff;

import java.util.concurrent.ThreadLocalRandom;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Text;

/** Stands a 64-bit number in for each line or word, so that no text need be held in memory to compare it. */
record Fingerprints(Rules rules, long seed, Cancellation cancellation) {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
    /** Longer lines are compared as they are. */
    private static final int LONGEST_NORMALIZED = 1 << 20;

    private static final int LINES_BETWEEN_CHECKS = 4096;

    /** The seed is random, so that no file can be made to hide a difference. */
    Fingerprints(Rules rules, Cancellation cancellation) {
        this(rules, ThreadLocalRandom.current().nextLong(), cancellation);
    }

    long[] ofLines(Text lines) {
        long[] prints = new long[Math.toIntExact(lines.lineCount())];
        if (rules.isExact()) {
            scan(lines, prints);
            return prints;
        }
        long start = 0;
        for (int line = 0; line < prints.length; line++) {
            if (line % LINES_BETWEEN_CHECKS == 0) {
                cancellation.check();
            }
            long end = lines.lineEnd(start);
            prints[line] = end - start > LONGEST_NORMALIZED
                    ? scan(lines.slice(start, end), prints)
                    : of(rules.normalize(lines.string(start, end), true));
            start = end + 1;
        }
        return prints;
    }

    long of(String text) {
        long print = seed;
        for (int at = 0; at < text.length(); at++) {
            print = mix(print, text.charAt(at));
        }
        return print;
    }

    /** Stores the fingerprint of each whole line, and returns that of what follows the last. */
    private long scan(Text text, long[] prints) {
        var scanner = new Text.RunVisitor<RuntimeException>() {
            long print = seed;
            int line;

            @Override
            public void visit(byte[] bytes, int offset, int length) {
                cancellation.check();
                long running = print;
                for (int at = offset; at < offset + length; at++) {
                    if (bytes[at] == '\n') {
                        prints[line++] = running;
                        running = seed;
                    } else {
                        running = mix(running, bytes[at]);
                    }
                }
                print = running;
            }
        };
        text.forEachRun(scanner);
        return scanner.print;
    }

    private static long mix(long print, int unit) {
        long product = (print ^ unit) * MULTIPLIER;
        return product ^ (product >>> 29);
    }
}
