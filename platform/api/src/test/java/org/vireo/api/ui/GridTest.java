package org.vireo.api.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A grid keeps only what has been put in a row, which must not show. */
class GridTest {
    private static final Style BOLD = new Style(Color.DEFAULT, Color.DEFAULT, Set.of(Style.Attribute.BOLD));

    private final Grid grid = new Grid(100, 2);

    @Test
    void whatLiesBeforeACellIsPlainBlanks() {
        grid.put(70, 0, "x", 1, BOLD);
        assertThat(grid.line(0)).isEqualTo(" ".repeat(70) + "x");
        assertThat(List.of(grid.style(69, 0), grid.style(70, 0), grid.style(71, 0)))
                .containsExactly(Style.PLAIN, BOLD, Style.PLAIN);
    }

    @Test
    void aHalfCoveredWideCharacterBecomesABlank() {
        grid.put(0, 0, "\u4e00", 2, Style.PLAIN);
        grid.put(2, 0, "\u4e8c", 2, Style.PLAIN);
        grid.put(4, 0, "x", 1, Style.PLAIN);
        grid.put(1, 0, "\u4e09", 2, Style.PLAIN);
        assertThat(grid.line(0)).isEqualTo(" \u4e09 x");
    }

    @Test
    void aCopyHasTheCellsAndThenGoesItsOwnWay() {
        grid.put(1, 0, "a", 1, BOLD);
        Grid copy = grid.copy();
        assertThat(copy.firstDifference(0, grid, 0)).isEqualTo(100);
        copy.put(0, 0, "b", 1, BOLD);
        assertThat(List.of(grid.line(0), copy.line(0))).containsExactly(" a", "ba");
    }

    @Test
    void aBlankThatWasPutDiffersOnlyByItsStyle() {
        grid.put(5, 0, " ", 1, Style.PLAIN);
        assertThat(grid.firstDifference(0, grid, 1)).isEqualTo(100);
        grid.put(9, 0, " ", 1, BOLD);
        assertThat(grid.firstDifference(1, grid, 0)).isEqualTo(9);
    }
}
