package org.vireo.display.hex;

import java.util.HexFormat;
import java.util.Optional;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;

/** One spell of inserting or overwriting: digits in one pane, characters in the other. */
final class HexInput {

    private final Bytes bytes;
    private final HexState state;
    private final Keyboard keyboard;
    private final int perRow;

    /** The text and its size before the bytes from {@link #start} on were typed, for Backspace to restore. */
    private Text before = Text.EMPTY;

    private long sizeBefore;
    private long start;
    private long end;
    private boolean over;

    HexInput(Bytes bytes, HexState state, int perRow) {
        this.perRow = perRow;
        this.bytes = bytes;
        this.state = state;
        keyboard = bytes.editor().get(Keyboard.class);
        bytes.requireEditable();
    }

    /** Where the typed bytes ended. */
    long end() {
        return end;
    }

    /** Reads a byte or a character, unless the user escapes. */
    Optional<Text> readOne() {
        int key = keyboard.nextUnmapped();
        if (key == Keys.ESCAPE || key == Keys.INTERRUPT) {
            return Optional.empty();
        }
        return Optional.of(state.inDigits ? readByte(key) : characters(key));
    }

    /** Takes keys up to an escape, and returns what was typed since the cursor last moved. */
    Text run(long at, boolean overwriting) {
        over = overwriting;
        restartAt(at);
        Screen screen = bytes.editor().get(Screen.class);
        try {
            while (true) {
                showCursor();
                screen.showMode(over ? "REPLACE" : "INSERT", true);
                int key = keyboard.next(MapMode.INPUT);
                if (key == Keys.ESCAPE || key == Keys.INTERRUPT) {
                    return bytes.text().slice(start, end);
                }
                takeOrComplain(key);
            }
        } finally {
            state.halfTyped = false;
            state.pastEnd = false;
            bytes.moveTo(end > start ? end - 1 : end);
        }
    }

    /** A slip of the finger must not end the typing, or the digits after it would run as commands. */
    private void takeOrComplain(int key) {
        try {
            take(key);
        } catch (Cancelled e) {
            throw e;
        } catch (EditorException slip) {
            bytes.editor().get(Messages.class).error(slip.getMessage());
            bytes.editor().get(Screen.class).page();
        }
    }

    private void take(int key) {
        if (key == Keys.BACKSPACE || key == Keys.RUBOUT) {
            erase();
        } else if (key == Keys.LEFT || key == Keys.RIGHT) {
            moveBy(key == Keys.LEFT ? -1 : 1);
        } else if (key == Keys.UP || key == Keys.DOWN) {
            moveBy(key == Keys.UP ? -perRow : perRow);
        } else if (key == Keys.ACTION) {
            keyboard.action().work().run();
            restartAt(Math.min(bytes.window().cursor(), bytes.size()));
        } else if (!state.inDigits) {
            put(characters(key));
        } else if (key == Keys.PASTE) {
            put(Text.of(Bytes.parse(keyboard.pasted())
                    .orElseThrow(() -> new EditorException("The paste is not pairs of hex digits"))));
        } else if (key != ' ') {
            putDigit(digit(key));
        }
    }

    private void moveBy(int distance) {
        long goal = place() + distance;
        if (goal < 0 || goal > bytes.size()) {
            throw EditorException.silent();
        }
        restartAt(goal);
    }

    /** The byte that the cursor is shown on, which is still the last one typed if that lacks its second digit. */
    private long place() {
        return state.halfTyped ? end - 1 : end;
    }

    /** The first digit takes effect at once, so that the screen always shows what is in the buffer. */
    private void putDigit(int digit) {
        if (state.halfTyped) {
            bytes.replace(end - 1, end, one((bytes.text().byteAt(end - 1) & 0xf0) | digit));
            state.halfTyped = false;
        } else {
            put(one(digit << 4 | (over && end < bytes.size() ? bytes.text().byteAt(end) & 0xf : 0)));
            state.halfTyped = true;
        }
    }

    private void put(Text typed) {
        bytes.replace(end, over ? Math.min(end + typed.length(), bytes.size()) : end, typed);
        end += typed.length();
        state.halfTyped = false;
    }

    private void erase() {
        if (end == start) {
            throw EditorException.silent();
        }
        bytes.replace(end - 1, end, over && end <= sizeBefore ? before.slice(end - 1, end) : Text.EMPTY);
        end--;
        state.halfTyped = false;
    }

    private void restartAt(long at) {
        before = bytes.text();
        sizeBefore = bytes.size();
        start = at;
        end = at;
        state.halfTyped = false;
    }

    private void showCursor() {
        long at = place();
        state.pastEnd = at > 0 && at == bytes.text().length();
        bytes.window().moveTo(state.pastEnd ? at - 1 : at);
    }

    /** As in elvis, ^X and two digits is a byte. */
    private Text characters(int key) {
        if (key == Keys.control('X')) {
            return readByte(keyboard.nextUnmapped());
        }
        if (key == Keys.control('V') || key == Keys.PASTE) {
            return Text.of(key == Keys.PASTE ? keyboard.pasted() : keyboard.nextQuoted());
        }
        if (Keys.isSpecial(key)) {
            throw EditorException.silent();
        }
        return Text.of(key == Keys.ENTER ? "\n" : Character.toString(key));
    }

    private Text readByte(int firstKey) {
        return one(digit(firstKey) << 4 | digit(keyboard.nextUnmapped()));
    }

    private static int digit(int key) {
        if (!HexFormat.isHexDigit(key)) {
            throw EditorException.silent();
        }
        return HexFormat.fromHexDigit(key);
    }

    private static Text one(int value) {
        return Text.of(new byte[] {(byte) value});
    }
}
