package org.vireo.ui.termcap;

import java.io.IOException;
import org.vireo.api.text.Glyphs;
import org.vireo.api.ui.Grid;

/** The modes that a terminal has been put in, so that each is sent once, and all can be undone. */
final class ScreenModes {
    private final TerminalType type;
    private final AnsiOutput out;
    private boolean alternate;
    private boolean mouse;
    private boolean taken;
    private String title = "";

    /** The number that xterm has for the cursor's shape; 0 for the user's own. */
    private int cursor;

    ScreenModes(TerminalType type, AnsiOutput out) {
        this.type = type;
        this.out = out;
    }

    /** Pastes and focus are reported, and modified keys, in xterm's way or kitty's. Kitty keeps that for each screen. */
    void take(boolean on) throws IOException {
        if (on != taken) {
            taken = on;
            out.takeScreen(on);
            if (type.isEmulator()) {
                out.putString(on ? "\033[?2004h\033[?1004h" : "\033[?2004l\033[?1004l");
            }
            if (type.takesRequests()) {
                out.putString(on ? "\033[>4;2m\033[>1u" : "\033[<u\033[>4m");
            }
        }
        reportMouse(mouse && on);
        out.flush();
    }

    /** Undoes every mode. If the text is to stay on the screen, the shell goes on from its last row. */
    void release(int rows) throws IOException {
        take(false);
        out.resetColorAndSGR();
        if (!alternate) {
            out.setCursorPosition(0, rows - 1);
            out.eraseToEndOfRow();
        }
        showTitle("");
        shapeCursor(Grid.Cursor.USUAL);
        useAlternateScreen(false);
        out.flush();
    }

    /** Returns whether that is a change, after which nothing is known of what the screen shows. */
    boolean useAlternateScreen(boolean wanted) throws IOException {
        boolean on = wanted && out.hasAlternateScreen();
        if (on == alternate) {
            return false;
        }
        boolean wasTaken = taken;
        take(false);
        out.useAlternateScreen(on);
        alternate = on;
        take(wasTaken);
        return true;
    }

    /** Presses, drags and the wheel, in the SGR form. Returns whether they are now reported. */
    boolean reportMouse(boolean wanted) throws IOException {
        boolean on = wanted && taken && type.isEmulator();
        if (on != mouse) {
            out.putString(on ? "\033[?1002h\033[?1006h" : "\033[?1006l\033[?1002l");
        }
        mouse = on;
        return on;
    }

    void shapeCursor(Grid.Cursor wanted) throws IOException {
        int steady =
                switch (wanted.shape()) {
                    case USUAL -> 0;
                    case BLOCK -> 2;
                    case UNDERLINE -> 4;
                    case BAR -> 6;
                };
        int number = steady > 0 && wanted.blinks() ? steady - 1 : steady;
        if (number != cursor && type.shapesCursor()) {
            out.putString("\033[" + number + " q");
        }
        cursor = number;
    }

    /** The terminal's own title waits on its stack, and an empty one brings that back. */
    void showTitle(String wanted) throws IOException {
        if (type.isEmulator() && !wanted.equals(title)) {
            out.putString(title.isEmpty() ? "\033[22;0t" : "");
            out.putString(wanted.isEmpty() ? "\033[23;0t" : "\033]0;" + Glyphs.printable(wanted) + "\007");
        }
        title = wanted;
    }
}
