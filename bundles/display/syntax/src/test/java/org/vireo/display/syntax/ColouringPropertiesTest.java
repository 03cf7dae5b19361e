package org.vireo.display.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.provider.Arguments;
import org.vireo.api.core.Cancellation;
import org.vireo.api.display.Highlighter;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.display.syntax.description.Language;
import org.vireo.display.syntax.lexer.Painting;

class ColouringPropertiesTest {
    private static final int LONGEST_SCRAP = 12;

    /** Makes text that is hard on one language: its cases, scraps of them, stray bytes and very long lines. */
    private static final class Scrambler {
        private final Random random;
        private final Language language;
        private final List<byte[]> samples = new ArrayList<>();

        Scrambler(long seed) throws IOException {
            random = new Random(seed);
            List<String> names = Samples.names();
            language = Samples.language(names.get(random.nextInt(names.size())));
            for (Arguments row : LanguagesTest.cases()) {
                if (row.get()[0].equals(language.name())) {
                    samples.add(Utf8.encode(Samples.unmarked(row.get()[1] + "¶")));
                }
            }
        }

        byte[] text(int length) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            boolean longLines = random.nextInt(4) == 0;
            int tidiness = 1 + random.nextInt(50);
            while (out.size() < length) {
                byte[] sample = samples.get(random.nextInt(samples.size())).clone();
                for (int i = 0; longLines && i < sample.length; i++) {
                    sample[i] = sample[i] == '\n' && random.nextInt(200) > 0 ? (byte) ' ' : sample[i];
                }
                if (random.nextInt(tidiness) > 0 && sample.length < length) {
                    out.writeBytes(sample);
                } else {
                    int from = random.nextInt(sample.length);
                    out.write(sample, from, Math.min(sample.length - from, random.nextInt(LONGEST_SCRAP)));
                    out.write(random.nextInt(0x100));
                }
            }
            return out.toByteArray();
        }
    }

    @Property(tries = 150)
    void afterAnyEditsTheFacesAreThoseFromScratch(@ForAll long seed) throws IOException {
        Scrambler scrambler = new Scrambler(seed);
        Random random = scrambler.random;
        Text text = Text.of(scrambler.text(40_000));
        Colouring colouring = new Colouring(scrambler.language.ofFile(), new Cancellation(), () -> {});
        for (int round = 0; round < 8; round++) {
            for (int edits = random.nextInt(3); edits >= 0; edits--) {
                int size = random.nextInt(8) == 0 ? 4000 : 4;
                long at = random.nextLong(text.length() + 1);
                Text removed = text.slice(at, Math.min(text.length(), at + random.nextInt(size)));
                Change change = new Change(at, removed, Text.of(scrambler.text(random.nextInt(size))));
                text = Samples.apply(change, text);
                colouring.changed(change);
            }
            Painting fresh = Samples.paint(scrambler.language, text);
            long from = random.nextLong(text.length());
            for (long at = from; at < Math.min(text.length(), from + 15_000); at += 1 + random.nextInt(8)) {
                assertThat(colouring.prompt(text, at).faceAt(at)).isEqualTo(fresh.faceAt(at));
            }
        }
    }

    @Property(tries = 300)
    void anyBytesAreReadToTheirEndAndNoFurther(@ForAll long seed, @ForAll byte[] tail) throws IOException {
        Scrambler scrambler = new Scrambler(seed);
        Text text = Samples.apply(new Change(0, Text.EMPTY, Text.of(scrambler.text(10_000))), Text.of(tail));
        Painting painting = Samples.paint(scrambler.language, text);
        assertThat(painting.end()).isEqualTo(text.length());
        long reached = 0;
        for (Highlighter.Stretch stretch : painting.stretches()) {
            assertThat(stretch.from()).isBetween(reached, stretch.to() - 1);
            reached = stretch.to();
        }
    }
}
