package org.vireo.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @Property
    void anyBytesSurviveAString(@ForAll byte[] bytes) {
        assertThat(Utf8.encode(Utf8.decode(bytes))).isEqualTo(bytes);
    }

    @Property
    void steppingBackRetracesSteppingForward(@ForAll byte[] bytes) {
        Text text = Text.of(bytes);
        for (long at = 0; at < text.length(); at = Chars.next(text, at)) {
            assertThat(Chars.previous(text, Chars.next(text, at))).isEqualTo(at);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "61, 1",
        "e9, 1",
        "6771, 2",
        "ff21, 2",
        "ac00, 2",
        "1f680, 2",
        "20000, 2",
        "2500, 1",
        "1b, 2",
        "9b, 4",
        "202e, 6"
    })
    void widths(String codePoint, int width) {
        assertThat(Glyphs.width(Integer.parseInt(codePoint, 16))).isEqualTo(width);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 2", "2, 0, 8", "3, 2, 8", "8, 2, 12", "13, 12, 16"})
    void tabStopsRepeatTheLastWidth(long column, long before, long after) {
        TabStops stops = new TabStops(List.of(2, 6, 4));
        assertThat(List.of(stops.before(column), stops.after(column))).containsExactly(before, after);
    }
}
