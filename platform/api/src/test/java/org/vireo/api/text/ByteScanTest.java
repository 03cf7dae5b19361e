package org.vireo.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ByteScanTest {
    /** Those that differ from a newline by one bit, or would carry into its lane. */
    private static final byte[] NEAR_MISSES = {0x0b, 0x09, 0x00, 0x7f, (byte) 0x8a, (byte) 0xff};

    @Property(tries = 500)
    void agreesWithAByteAtATime(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = new byte[random.nextInt(900)];
        int rarity = 1 << random.nextInt(9);
        for (int at = 0; at < bytes.length; at++) {
            bytes[at] = random.nextInt(rarity) == 0
                    ? (byte) '\n'
                    : NEAR_MISSES[random.nextInt(random.nextInt(rarity) == 0 ? 6 : 4)];
        }
        int from = random.nextInt(bytes.length + 1);
        int to = from + random.nextInt(bytes.length - from + 1);
        int[] newlines =
                IntStream.range(from, to).filter(at -> bytes[at] == '\n').toArray();
        int n = 1 + random.nextInt(newlines.length + 1);

        assertThat(ByteScan.countNewlines(bytes, from, to)).isEqualTo(newlines.length);
        assertThat(ByteScan.nextNewline(bytes, from, to)).isEqualTo(newlines.length == 0 ? to : newlines[0]);
        assertThat(ByteScan.afterLastNewline(bytes, from, to))
                .isEqualTo(newlines.length == 0 ? from : newlines[newlines.length - 1] + 1);
        assertThat(ByteScan.nthNewline(bytes, from, to, n)).isEqualTo(n > newlines.length ? to : newlines[n - 1]);
        assertThat(ByteScan.nextNonAscii(bytes, from, to))
                .isEqualTo(IntStream.range(from, to)
                        .filter(at -> bytes[at] < 0)
                        .findFirst()
                        .orElse(to));
    }
}
