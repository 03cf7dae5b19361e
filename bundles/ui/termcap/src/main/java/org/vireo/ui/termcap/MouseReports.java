package org.vireo.ui.termcap;

import java.util.Optional;
import org.vireo.api.ui.ClickCounter;
import org.vireo.api.ui.Pointer;

/** Reads what a terminal says of the mouse. */
final class MouseReports {
    private static final long DOUBLE_CLICK_MILLIS = 400;
    private static final int WHEEL_LINES = 3;
    private static final int WHEEL_COLUMNS = 6;

    // The bits of a report's first number. The lowest two are the button.
    private static final int SHIFT = 4;
    private static final int ALT = 8;
    private static final int CONTROL = 16;
    private static final int MOTION = 32;
    private static final int WHEEL = 64;

    /** The older form adds this to each number, to make it a printable byte. */
    private static final int BIAS = 32;

    private final ClickCounter clicks = new ClickCounter();

    static boolean isSgr(String sequence) {
        return sequence.startsWith("\033[<") && sequence.matches("\033\\[<\\d{1,4};\\d{1,5};\\d{1,5}[Mm]");
    }

    /** A whole sequence in the SGR form. Letting a button go means nothing. */
    Optional<Pointer> ofSgr(String sequence) {
        String[] numbers = sequence.substring(3, sequence.length() - 1).split(";", -1);
        return sequence.endsWith("m")
                ? Optional.empty()
                : of(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]) - 1, Integer.parseInt(numbers[2]) - 1);
    }

    /** The three bytes that a terminal without SGR sends. They must not be taken for keys. */
    Optional<Pointer> ofBytes(String three) {
        return of(three.charAt(0) - BIAS, three.charAt(1) - BIAS - 1, three.charAt(2) - BIAS - 1);
    }

    private Optional<Pointer> of(int code, int column, int row) {
        return Optional.ofNullable(
                switch (code & ~(SHIFT | ALT | CONTROL)) {
                    case 0 ->
                        (code & (SHIFT | CONTROL)) == 0
                                ? clicks.click(column, row, System.nanoTime() / 1_000_000, DOUBLE_CLICK_MILLIS)
                                : new Pointer(
                                        (code & CONTROL) != 0 ? Pointer.Kind.FOLLOW : Pointer.Kind.EXTEND,
                                        column,
                                        row,
                                        1);
                    case 1 -> new Pointer(Pointer.Kind.PASTE, column, row, 1);
                    case 2 -> new Pointer(Pointer.Kind.EXTEND, column, row, 1);
                    case MOTION, MOTION + 2 -> new Pointer(Pointer.Kind.DRAG, column, row, 1);
                    case WHEEL, WHEEL + 1, WHEEL + 2, WHEEL + 3 -> wheel(code, column, row);
                    default -> null;
                });
    }

    private static Pointer wheel(int code, int column, int row) {
        int direction = (code & 1) == 0 ? -1 : 1;
        return (code & (2 | SHIFT)) == 0
                ? new Pointer(Pointer.Kind.WHEEL, column, row, direction * WHEEL_LINES)
                : new Pointer(Pointer.Kind.SIDE_WHEEL, column, row, direction * WHEEL_COLUMNS);
    }
}
