package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.ui.Overlay;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Screen;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

class OverlayTest {
    @TempDir
    Path folder;

    private Subscription shown;

    private Headless showing(Supplier<Overlay> content) throws IOException {
        return Product.edit(folder, "some text\n".repeat(30))
                .run(editor -> shown = editor.get(Overlays.class).show(content));
    }

    @Test
    void aBoxFollowsTheCursorAndGoesWhenItIsClosed() throws IOException {
        try (Headless vi = showing(() -> Overlay.of(Overlay.Place.CURSOR, "T", List.of("hello", "a\033b")))) {
            assertThat(vi.type("w").screen())
                    .startsWith("some text", "som┌─ T ───┐", "som│ hello │", "som│ a^[b  │", "som└───────┘");
            assertThat(vi.type("L").screen().subList(18, 23))
                    .containsExactly("┌─ T ───┐", "│ hello │", "│ a^[b  │", "└───────┘", "some text");
            assertThat(vi.run(editor -> shown.close()).screen().subList(0, 23)).containsOnly("some text");
        }
    }

    @ParameterizedTest
    @EnumSource(Overlay.Place.class)
    void eachStaysOnTheScreenAsThatShrinks(Overlay.Place place) throws IOException {
        try (Headless vi = showing(() -> Overlay.of(place, "title", Collections.nCopies(50, "X界".repeat(60))))) {
            vi.type("L$");
            for (int[] size : new int[][] {{80, 24}, {30, 6}, {12, 4}, {1, 1}, {3, 2}, {40, 10}}) {
                String screen = String.join("\n", vi.resize(size[0], size[1]).screen());
                assertThat(screen).doesNotContain("failed");
                assertThat(size[0] < 12 || screen.contains("X")).as(screen).isTrue();
            }
        }
    }

    @Test
    void closingOneBringsBackTheOneUnderIt() throws IOException {
        try (Headless vi = showing(() -> Overlay.of(Overlay.Place.LEGEND, "", List.of("mine")))) {
            assertThat(vi.type(":set wrap<Tab>").screen().get(22)).startsWith("wrap");
            assertThat(vi.type("<Esc>").screen().get(22)).isEqualTo("mine");
        }
    }

    @Test
    void oneThatFailsIsReportedOnceAndClosed() throws IOException {
        AtomicInteger asked = new AtomicInteger();
        try (Headless vi = showing(() -> {
            asked.incrementAndGet();
            throw new EditorException("broken");
        })) {
            assertThat(vi.messageLine()).startsWith("broken");
            assertThat(vi.type("x").screen().get(0)).isEqualTo("ome text");
            assertThat(asked).hasValue(1);
        }
    }

    @Test
    @SuppressWarnings("deprecation")
    void theSettersOfTheFirstReleaseStillShow() throws IOException {
        try (Headless vi = Product.edit(folder, "text\n")) {
            vi.run(editor -> {
                Screen screen = editor.get(Screen.class);
                screen.showLegend(List.of(new Screen.Caption("legend", "normal")));
                screen.showGhost("ghost ");
                screen.showStatus(() -> "status " + screen.legend().size());
                screen.showList("List", List.of("first", "second"), 1);
            });
            assertThat(vi.screen())
                    .startsWith("ghost text")
                    .contains("legend")
                    .anyMatch(row -> row.contains("│ second"));
            assertThat(vi.messageLine()).startsWith("status 1");
        }
    }
}
