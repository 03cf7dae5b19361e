package org.vireo.testkit.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.Cell;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.text.Text;
import org.vireo.testkit.Platform;

/** The rows that a mode makes of a text, without a window. */
public record LaidOut(List<Row> rows) {
    private static final Path FOLDER = Product.SCRATCH;

    public static LaidOut of(String mode, int width, String source) {
        return of(mode, width, Text.of(source));
    }

    public static LaidOut of(String mode, int width, Text source) {
        List<Row> rows = new ArrayList<>();
        withLayout(mode, width, layout -> {
            for (long place = 0;
                    place < layout.end(source);
                    place = rows.get(rows.size() - 1).next()) {
                rows.add(layout.row(source, place));
                assertThat(rows.get(rows.size() - 1).next()).isGreaterThan(place);
            }
        });
        return new LaidOut(rows);
    }

    public static void withLayout(String mode, int width, Consumer<Layout> work) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        ExCommand command = ExCommand.of("layout", ExCommand.Range.NONE, "Lays text out.", call -> {
            Page page = new Page(call.editor(), call.window().settings(), "", width, true, () -> 0, () -> -1);
            try {
                work.accept(call.editor()
                        .extensions()
                        .find(DisplayMode.class, mode)
                        .orElseThrow()
                        .layout(page));
            } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
                failure.set(thrown);
            }
        });
        Subscription offered = Product.PLATFORM.offer(ExCommand.class, command);
        try {
            Platform.Outcome outcome = Product.batch(FOLDER, "layout\nq\n", "-u", "NONE");
            if (outcome.status() != 0) {
                throw new AssertionError(outcome.err());
            }
        } finally {
            offered.close();
        }
        if (failure.get() != null) {
            throw new AssertionError(failure.get());
        }
    }

    public List<Cell> cells() {
        return rows.stream().flatMap(row -> row.cells().stream()).toList();
    }

    /** The rows, with a newline after each. */
    public String text() {
        return rows.stream()
                .map(row -> row.cells().stream()
                                .map(Cell::glyph)
                                .collect(Collectors.joining())
                                .stripTrailing()
                        + "\n")
                .collect(Collectors.joining());
    }

    public String words() {
        return text().strip().replaceAll("\\s+", " ");
    }

    /** What is shown in a face, without blanks. */
    public String inFace(String face) {
        return cells().stream()
                .filter(cell -> cell.face().equals(face))
                .map(cell -> cell.glyph().strip())
                .collect(Collectors.joining());
    }

    /** The offset of the first cell that shows a glyph. */
    public long offsetOf(String glyph) {
        return cells().stream()
                .filter(cell -> cell.glyph().equals(glyph))
                .findFirst()
                .orElseThrow()
                .offset();
    }
}
