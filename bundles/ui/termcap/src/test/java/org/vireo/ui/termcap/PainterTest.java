package org.vireo.ui.termcap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.platform.Host;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Style;

class PainterTest {
    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();

    private String paint(Painter painter, Style style, String... rows) throws IOException {
        Grid grid = new Grid(10, rows.length + 1);
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length(); x++) {
                grid.put(x, y, rows[y].substring(x, x + 1), 1, style);
            }
        }
        sent.reset();
        painter.paint(grid);
        return sent.toString(UTF_8).replace("\033", "^");
    }

    @Test
    void sendsOnlyWhatChanged() throws IOException {
        Painter painter = new Painter(new AnsiOutput(sent, UTF_8), ColorDepth.EIGHT);
        paint(painter, Style.PLAIN, "one", "two");
        assertThat(paint(painter, Style.PLAIN, "one", "two")).isEmpty();
        assertThat(paint(painter, Style.PLAIN, "one", "tWo")).isEqualTo("^[2;2HW^[1;1H");
        assertThat(paint(painter, Style.PLAIN, "one", "t")).isEqualTo("^[2;2H^[K^[1;1H");
    }

    @Test
    void scrollsRatherThanRepaints() throws IOException {
        Painter painter = new Painter(new AnsiOutput(sent, UTF_8), ColorDepth.EIGHT);
        paint(painter, Style.PLAIN, "aa", "bb", "cc", "dd", "ee");
        assertThat(paint(painter, Style.PLAIN, "bb", "cc", "dd", "ee", "ff"))
                .contains("^[1;5r", "ff")
                .doesNotContain("cc");
    }

    @Test
    void leavesOutWhatTheOptionsForbid() throws IOException {
        Painter painter = new Painter(new AnsiOutput(sent, UTF_8), ColorDepth.EIGHT);
        Style style = new Style(
                Color.DEFAULT, new Color.Palette(1), Set.of(Style.Attribute.ITALIC, Style.Attribute.UNDERLINED));
        assertThat(paint(painter, style, "x")).contains("^[3m", "^[4m");
        painter.allow(new Abilities(ColorDepth.EIGHT, false, false, false));
        assertThat(paint(painter, style, "x")).contains("^[41mx");
        Grid full = new Grid(2, 1);
        full.put(0, 0, "y", 1, Style.PLAIN);
        full.put(1, 0, "z", 1, Style.PLAIN);
        painter.paint(full);
        assertThat(sent.toString(UTF_8)).contains("y").doesNotContain("z");
    }

    @ParameterizedTest
    @CsvSource({
        "TERM, linux, ^[0m^[31mx",
        "TERM, xterm-256color, ^[0m^[38;5;196mx",
        "COLORTERM, truecolor, ^[0m^[38;2;255;0;0mx",
        "NO_COLOR, 1, ^[0mx"
    })
    void coloursAreAsNearAsTheTerminalAllows(String variable, String value, String expected) throws IOException {
        Host host = new Host(
                Map.of(variable, value),
                Path.of("."),
                InputStream.nullInputStream(),
                sent,
                sent,
                Clock.systemUTC(),
                (signal, handler) -> {});
        Style red = new Style(new Color.Rgb(255, 0, 0), Color.DEFAULT, Set.of());
        assertThat(paint(
                        new Painter(
                                new AnsiOutput(sent, UTF_8),
                                new TerminalType(host, host.variable("TERM").orElse("")).depth()),
                        red,
                        "x"))
                .contains(expected);
    }
}
