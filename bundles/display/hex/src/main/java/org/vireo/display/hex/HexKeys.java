package org.vireo.display.hex;

import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.LineEditor;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;

/** The keys that work on bytes. All others keep their usual meaning. */
record HexKeys(Bytes bytes, HexState state, int perRow) {
    /** After one of these, dot and {@code n} are the key set's again. */
    private static final String OTHER_CHANGES = "cCdDSoOIAJ~<>!=";

    private static final String OTHER_SEARCHES = "/?*#";

    /** Returns whether it took the key. The count is 0 if none was typed. */
    boolean run(int key, long count) {
        boolean selected = bytes.window().selection().isPresent();
        if (move(key, count) || search(key, Math.max(1, count)) || (selected ? useSelection(key) : edit(key, count))) {
            return true;
        }
        state.lastChange = OTHER_CHANGES.indexOf(key) >= 0 ? null : state.lastChange;
        state.lastSearch = OTHER_SEARCHES.indexOf(key) >= 0 ? null : state.lastSearch;
        return false;
    }

    private boolean move(int key, long typed) {
        long count = Math.max(1, typed);
        long at = bytes.cursor();
        int group = HexLayout.GROUP;
        switch (key) {
            case '\t', Keys.BACK_TAB -> state.inDigits = !state.inDigits;
            case 'h', Keys.LEFT, Keys.BACKSPACE, Keys.RUBOUT -> step(at - count);
            case 'l', Keys.RIGHT, ' ' -> step(at + count);
            case 'j', Keys.DOWN -> step(at + perRow * Math.min(count, bytes.last() / perRow - at / perRow));
            case 'k', Keys.UP -> step(at - perRow * Math.min(count, at / perRow));
            case 'w', 'W' -> step((at / group + count) * group);
            case 'b', 'B' -> step(((at + group - 1) / group - count) * group);
            case 'e', 'E' -> step(((at + 1) / group + count) * group - 1);
            case 'G' -> {
                if (typed > 0) {
                    return false;
                }
                bytes.jumpTo(bytes.last());
            }
            case '%' -> {
                if (typed == 0) {
                    return false;
                }
                bytes.jumpTo(bytes.size() * Math.min(typed, 100) / 100);
            }
            case 'g' -> {
                Keyboard keyboard = bytes.editor().get(Keyboard.class);
                int second = keyboard.nextUnmapped();
                if (second != 'o' && (second != 'g' || typed > 0)) {
                    keyboard.unread(second);
                    return false;
                }
                bytes.jumpTo(count - 1);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void step(long to) {
        long from = bytes.window().cursor();
        bytes.moveTo(to);
        require(bytes.window().cursor() != from);
    }

    private boolean search(int key, long count) {
        if ((key == '/' || key == '?') && state.inDigits) {
            String prompt = key == '/' ? "bytes /" : "bytes ?";
            bytes.editor()
                    .get(LineEditor.class)
                    .read(new LineEditor.Request(prompt, "", "x", line -> LineEditor.Completions.NONE, line -> {}))
                    .ifPresent(line -> ByteSearch.start(state, line, key == '/').run(bytes, false, count));
            return true;
        }
        ByteSearch last = state.lastSearch;
        if ((key != 'n' && key != 'N') || last == null) {
            return false;
        }
        last.run(bytes, key == 'N', count);
        return true;
    }

    private boolean useSelection(int key) {
        Selection selection = bytes.window().selection().orElseThrow();
        if (selection.shape() != Shape.CHARACTERS || ("dxyrcs".indexOf(key) < 0 && key != Keys.DELETE)) {
            return false;
        }
        long from = Math.min(selection.anchor(), bytes.cursor());
        long to = Math.min(Math.max(selection.anchor(), bytes.cursor()) + 1, bytes.size());
        bytes.window().buffer().marks().set('<', from);
        bytes.window().buffer().marks().set('>', Math.max(from, to - 1));
        bytes.window().select(null);
        bytes.moveTo(from);
        if (key == 'y') {
            registers().yanked(Registers.UNNAMED, Clip.characters(bytes.text().slice(from, to)));
        } else {
            edit(key == 'r' ? 'r' : key == 'c' || key == 's' ? 's' : 'x', to - from);
        }
        return true;
    }

    private boolean edit(int key, long typed) {
        long count = Math.max(1, typed);
        switch (key) {
            case 'x', Keys.DELETE -> change(count, (in, many) -> delete(in, in.cursor(), in.cursor() + many));
            case 'X' -> change(count, (in, many) -> delete(in, in.cursor() - many, in.cursor()));
            case 'p', 'P' -> {
                Text clip = registers().require(Registers.UNNAMED).text();
                change(count, (in, many) -> put(in, key == 'p' ? after(in) : in.cursor(), 0, in.repeat(clip, many)));
            }
            case 'r' ->
                new HexInput(bytes, state, perRow)
                        .readOne()
                        .ifPresent(one -> change(count, (in, many) -> {
                            require(in.cursor() + one.length() * many <= in.size());
                            put(in, in.cursor(), one.length() * many, in.repeat(one, many));
                        }));
            case 'i', Keys.INSERT -> type(count, false, Bytes::cursor);
            case 'a' -> type(count, false, HexKeys::after);
            case 'R' -> type(count, true, Bytes::cursor);
            case 's' -> substitute(count);
            case 'I', 'A' -> {
                if (!state.inDigits) {
                    return false;
                }
                type(count, false, in -> key == 'A' ? in.size() : in.cursor() / perRow * perRow);
            }
            case '.' -> {
                HexState.Change last = state.lastChange;
                if (last == null) {
                    return false;
                }
                change(typed > 0 ? typed : last.count(), last.edit());
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void change(long count, BiConsumer<Bytes, Long> edit) {
        edit.accept(bytes, count);
        state.lastChange = new HexState.Change(count, edit);
    }

    private void type(long count, boolean over, ToLongFunction<Bytes> place) {
        HexInput typing = new HexInput(bytes, state, perRow);
        Text typed = typing.run(place.applyAsLong(bytes), over);
        if (count > 1 && !typed.isEmpty()) {
            put(bytes, typing.end(), over ? typed.length() * (count - 1) : 0, bytes.repeat(typed, count - 1));
        }
        state.lastChange = new HexState.Change(
                count,
                (in, many) -> put(in, place.applyAsLong(in), over ? typed.length() * many : 0, in.repeat(typed, many)));
    }

    private void substitute(long count) {
        long at = bytes.cursor();
        delete(bytes, at, at + count);
        Text typed = new HexInput(bytes, state, perRow).run(at, false);
        state.lastChange = new HexState.Change(count, (in, many) -> put(in, in.cursor(), many, typed));
    }

    private Registers registers() {
        return bytes.editor().get(Registers.class);
    }

    private static long after(Bytes in) {
        return Math.min(in.cursor() + 1, in.size());
    }

    private static void delete(Bytes in, long first, long end) {
        long from = Math.max(0, first);
        long to = Math.min(end, in.size());
        require(from < to);
        Text gone = in.text().slice(from, to);
        in.replace(from, to, Text.EMPTY);
        in.editor().get(Registers.class).deleted(Registers.UNNAMED, Clip.characters(gone), false);
        in.moveTo(from);
    }

    /** Puts bytes in the place of so many others, and leaves the cursor on the last of them. */
    private static void put(Bytes in, long at, long replaced, Text text) {
        in.replace(at, Math.min(at + replaced, in.size()), text);
        in.moveTo(at + Math.max(0, text.length() - 1));
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw EditorException.silent();
        }
    }
}
