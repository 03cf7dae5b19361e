package org.vireo.api.ui;

import java.util.ArrayList;
import java.util.List;

/**
 * Rows that are shown over the windows. Any text is safe in them. With no rows, nothing is shown.
 *
 * @param title for the border of a box
 * @param chosen the index of the row to mark and keep on view; negative for none
 * @param columnsBack how far left of the cursor its text starts, if its place is by the cursor
 */
public record Overlay(Place place, String title, List<List<Screen.Caption>> rows, int chosen, int columnsBack) {
    /** Shows nothing. */
    public static final Overlay NONE = new Overlay(Place.CENTER, "", List.of(), -1);

    public Overlay(Place place, String title, List<List<Screen.Caption>> rows, int chosen) {
        this(place, title, rows, chosen, 0);
    }

    /** Where an overlay goes. Of several in one of the last three places, only the latest shows. */
    public enum Place {
        /** In a box in the middle of the screen. */
        CENTER,
        /** In a box over most of the screen, however few its rows. */
        FULL,
        /** The left half of that. */
        LEFT,
        /** Its right half. */
        RIGHT,
        /** In a box under the cursor or, if there is more room there, over it. */
        CURSOR,
        /** Like {@link #CURSOR}, with no border and at most ten rows. */
        MENU,
        /** One row, slipped in at the cursor. It pushes the rest of that row aside. */
        INLINE,
        /** One row between the windows and the message line, for a menu or a hint. The windows make room for it. */
        LEGEND,
        /** The last row. A message then lasts only until the next key, and a prompt takes the legend's row. */
        STATUS
    }

    /** Plain lines. */
    public static Overlay of(Place place, String title, List<String> lines) {
        List<List<Screen.Caption>> rows = new ArrayList<>();
        for (String line : lines) {
            rows.add(List.of(new Screen.Caption(line, "normal")));
        }
        return new Overlay(place, title, rows, -1);
    }

    /** One row, or nothing if there are no captions. */
    public static Overlay row(Place place, List<Screen.Caption> captions) {
        return new Overlay(place, "", captions.isEmpty() ? List.of() : List.of(captions), -1);
    }

    /** Dim text at the cursor, or nothing if it is empty. */
    public static Overlay ghost(String text) {
        return row(
                Place.INLINE,
                text.isEmpty() ? List.of() : List.of(new Screen.Caption(text.replace('\t', ' '), "nontext")));
    }

    public Overlay choosing(int index) {
        return new Overlay(place, title, rows, index, columnsBack);
    }
}
