package org.vireo.print;

import java.util.List;

/** The lines that run from the middle of a box-drawing character to its edges. */
record BoxLines(boolean left, boolean right, boolean up, boolean down) {
    private static final BoxLines NO_LINES = new BoxLines(false, false, false, false);

    static BoxLines of(String glyph) {
        char first = glyph.charAt(0);
        if (first < 0x2500 || first > 0x257f || Character.getName(first).contains("DIAGONAL")) {
            return NO_LINES;
        }
        List<String> words = List.of(Character.getName(first).split(" ", -1));
        boolean across = words.contains("HORIZONTAL");
        boolean upright = words.contains("VERTICAL");
        return new BoxLines(
                across || words.contains("LEFT"),
                across || words.contains("RIGHT"),
                upright || words.contains("UP"),
                upright || words.contains("DOWN"));
    }

    boolean isAny() {
        return left || right || up || down;
    }

    char ascii() {
        return !up && !down ? '-' : !left && !right ? '|' : '+';
    }
}
