package org.vireo.keys.lv;

import java.nio.file.Path;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Caret;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;

/** Reads Brief's keys. Each gives some work, which ^R does again without asking its questions again. */
final class Brief implements Runnable {
    /** LV's Brief numbers lines from zero. */
    static final int FIRST_LINE = 0;

    private final Editor editor;
    private final SharedCommands tools;
    private final CursorCommands moves;
    private final Blocks blocks;
    private final BufferCommands documents;
    private final Dialog dialog;
    private boolean overtype;
    private int lastKey;
    /** How many times in a row the last key had been pressed before. */
    private int presses;

    private Runnable again = () -> {
        throw new EditorException("There is no key to repeat");
    };

    Brief(Editor editor) {
        this.editor = editor;
        tools = editor.get(SharedCommands.class);
        moves = tools.moves();
        blocks = tools.blocks();
        documents = tools.documents();
        dialog = tools.dialog();
    }

    @Override
    public void run() {
        Keyboard keyboard = editor.get(Keyboard.class);
        dialog.show(overtype ? "Brief OVERTYPE" : "Brief", "Alt-H help  Alt-W write  Alt-X exit  F10 ex command");
        int key = keyboard.next(MapMode.INPUT);
        if (key == Keys.control('R')) {
            presses++;
            again.run();
            return;
        }
        presses = key == lastKey ? presses + 1 : 0;
        lastKey = key;
        // A terminal sends Alt as an Esc with the key already behind it.
        again = Repeatable.asTyped(
                editor, key == Keys.ESCAPE && keyboard.awaitKey(0) ? withAlt(keyboard.nextUnmapped()) : plain(key));
        if (Keys.isPrintable(key) && !blocks.isMarked()) {
            tools.typing().type(key, overtype, true);
            again = typed(tools.typing().lastCharacter());
        } else {
            again.run();
        }
    }

    private Runnable plain(int key) {
        return switch (key) {
            case Keys.HOME, Keys.END -> () -> toEdge(key == Keys.END);
            case Keys.HOME | Keys.CONTROL -> () -> moves.toWindowEdge(false);
            case Keys.END | Keys.CONTROL -> () -> moves.toWindowEdge(true);
            case Keys.PAGE_UP | Keys.CONTROL -> () -> moves.toBufferEdge(false);
            case Keys.PAGE_DOWN | Keys.CONTROL -> () -> moves.toBufferEdge(true);
            case Keys.LEFT | Keys.CONTROL -> () -> moves.by(Caret.Unit.WORD, -1);
            case Keys.RIGHT | Keys.CONTROL -> () -> moves.by(Caret.Unit.WORD, 1);
            case Keys.BACKSPACE, Keys.RUBOUT -> () -> tools.typing().erase(-1);
            case Keys.DELETE -> this::delete;
            case Keys.KEYPAD_MINUS, 'X' & 0x1f -> blocks::cut;
            case Keys.KEYPAD_PLUS -> blocks::copy;
            case Keys.INSERT, 'V' & 0x1f -> blocks::paste;
            case Keys.KEYPAD_TIMES, 'Z' & 0x1f -> () -> editor.get(Caret.class).undo(true);
            case 'Y' & 0x1f -> () -> editor.get(Caret.class).undo(false);
            case '_' & 0x1f -> () -> documents.close(false);
            case 'O' & 0x1f -> this::typeDigits;
            case Keys.ESCAPE, Keys.INTERRUPT -> blocks::end;
            case Keys.ACTION -> editor.get(Keyboard.class).action().work();
            default -> TextCommands.isText(key) ? typed(key) : moves.of(key).orElseGet(() -> function(key));
        };
    }

    private Runnable function(int key) {
        return switch (key) {
            case Keys.F1 -> tools.panes()::next;
            case Keys.F1 + 1 -> dialog.choose(tools.panes().menu());
            case Keys.F1 + 2 -> tools.panes()::create;
            case Keys.F1 + 3 -> tools.panes()::destroy;
            case Keys.F1 + 4 -> tools.finder().askFind(true, 1);
            case (Keys.F1 + 4) | Keys.SHIFT -> tools.finder()::findAgain;
            case Keys.F1 + 5 -> tools.finder().askReplace(false, 1);
            case (Keys.F1 + 5) | Keys.SHIFT -> tools.finder()::replaceAgain;
            case Keys.F1 + 8 -> dialog.shellCommand();
            case Keys.F1 + 9 -> editor.get(Caret.class)::runCommandLine;
            default -> throw Dialog.unknown(key);
        };
    }

    private Runnable withAlt(int key) {
        if (key >= '0' && key <= '9') {
            return () -> moves.setMark((char) key, "Bookmark " + (char) key);
        }
        return switch (Character.toLowerCase(key)) {
            case 'b' -> documents::pickBuffer;
            case 'c' -> blocks::copy;
            case 'd' -> blocks::deleteLine;
            case 'e' -> () -> documents.open(dialog.optionalFile("File to edit").orElse(editor.directory()));
            case 'g' -> goToLine();
            case 'h' -> () -> tools.panes().showHelp("brief");
            case 'i' -> () -> overtype = !overtype;
            case 'j' -> goToBookmark();
            case 'k' -> () -> documents.close(false);
            case 'l', 'm' -> blocks.isMarked() ? blocks::end : blocks::begin;
            case 'n' -> () -> documents.cycle(1);
            case '-', Keys.KEYPAD_MINUS -> () -> documents.cycle(-1);
            case 'o' -> documents::rename;
            case 'q' -> quoted();
            case 'r' -> readFile();
            case 's' -> tools.finder().askFind(true, 1);
            case 't' -> tools.finder().askReplace(false, 1);
            case 'u' -> () -> editor.get(Caret.class).undo(true);
            case 'v' -> dialog::showVersion;
            case 'w' -> this::write;
            case 'x' -> documents::askAndExit;
            case ':' -> editor.get(Caret.class)::runCommandLine;
            case Keys.F1 + 4 -> tools.finder().askFind(false, 1);
            case Keys.F1 + 9 -> dialog.choose(Chooser.menu(editor));
            case Keys.ESCAPE, Keys.ACTION, Keys.PASTE -> {
                editor.get(Keyboard.class).unread(key);
                yield blocks::end;
            }
            default -> throw new EditorException("No such command: Alt-" + KeyNames.format(key));
        };
    }

    private Runnable typed(int key) {
        return () -> {
            if (blocks.isMarked() && (key == ' ' || key == '\t')) {
                blocks.indent(key);
            } else {
                tools.typing().type(key, overtype, false);
            }
        };
    }

    /** Of the line, then of the window, then of the buffer. */
    private void toEdge(boolean end) {
        switch (presses) {
            case 0 -> moves.toLineEdge(end);
            case 1 -> moves.toWindowEdge(end);
            default -> moves.toBufferEdge(end);
        }
    }

    private void delete() {
        if (blocks.isMarked()) {
            blocks.clear();
        } else {
            tools.typing().erase(1);
        }
    }

    private void write() {
        if (blocks.isMarked()) {
            documents.writeBlock(blocks.span(), dialog.file("Write the block to"));
        } else {
            documents.save();
        }
    }

    private void typeDigits() {
        dialog.show("Hex", "Type over the bytes; Esc ends");
        moves.forDisplayMode('R');
        editor.get(Screen.class).showMode("", true);
    }

    private Runnable goToLine() {
        long line = dialog.number("Go to line", FIRST_LINE);
        return () -> moves.toLine(line - FIRST_LINE + 1);
    }

    private Runnable goToBookmark() {
        char name = dialog.oneOf("Go to bookmark (0-9)", "0123456789");
        return () -> moves.toMark(name, "Bookmark " + name);
    }

    private Runnable readFile() {
        Path file = dialog.file("File to read");
        return () -> documents.insert(file);
    }

    private Runnable quoted() {
        dialog.show("Press the key to insert", "");
        int key = editor.get(Keyboard.class).nextUnmapped();
        if (Keys.isSpecial(key)) {
            throw new EditorException(KeyNames.format(key) + " has no character to insert");
        }
        return () -> tools.typing().insert(Text.of(Character.toString(key)));
    }
}
