package org.vireo.modeless;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiPredicate;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.UndoHistory;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Caret;
import org.vireo.api.edit.Finder;
import org.vireo.api.edit.Rectangle;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** The caret of whichever window is current. */
record WindowCaret(Editor editor) implements Caret {
    @Override
    public long reach(Unit unit, long count) {
        return new UnitMotions(here()).reach(unit, count);
    }

    @Override
    public boolean move(Unit unit, long count) {
        CurrentWindow here = here();
        UnitMotions travel = new UnitMotions(here);
        long from = here.cursor();
        long to = travel.reach(unit, count);
        if (unit == Unit.LINE || unit == Unit.PAGE) {
            long goal = travel.goal();
            if (unit == Unit.PAGE && to != from) {
                here.window().viewport().scroll(travel.pageLines(count));
            }
            here.moveTo(to);
            here.window().setGoalColumn(goal);
        } else {
            here.moveTo(to);
        }
        return here.cursor() != from;
    }

    @Override
    public void moveTo(long offset) {
        here().moveTo(offset);
    }

    @Override
    public void jumpTo(long offset) {
        CurrentWindow here = here();
        here.window().noteJump();
        here.moveTo(offset);
        here.window().settleJump();
    }

    @Override
    public long startOfLine(long number) {
        Text text = here().text();
        return Math.min(text.startOfLine(number), Lines.last(text));
    }

    @Override
    public boolean moveByKey(int key) {
        boolean far = Keys.isSpecial(key) && (key & Keys.CONTROL) != 0;
        int bare = far ? key & ~Keys.CONTROL : key;
        switch (bare) {
            case Keys.LEFT, Keys.RIGHT -> move(far ? Unit.WORD : Unit.CHARACTER, bare == Keys.LEFT ? -1 : 1);
            case Keys.UP, Keys.DOWN -> move(far ? Unit.PARAGRAPH : Unit.LINE, bare == Keys.UP ? -1 : 1);
            case Keys.PAGE_UP, Keys.PAGE_DOWN -> move(Unit.PAGE, bare == Keys.PAGE_UP ? -1 : 1);
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public Finder finder(Pattern pattern, BiPredicate<Text, Match> accepted) {
        return new PatternFinder(here(), pattern, accepted);
    }

    @Override
    public Text eraseTo(long offset) {
        CurrentWindow here = here();
        long other = Math.max(0, Math.min(offset, here.buffer().text().length()));
        long from = Math.min(other, here.cursor());
        long to = Math.max(other, here.cursor());
        Text erased = here.text().slice(from, to);
        here.replace(from, to, Text.EMPTY);
        return erased;
    }

    @Override
    public void insert(Text text) {
        CurrentWindow here = here();
        here.replace(here.cursor(), here.cursor(), text);
    }

    @Override
    public boolean type(int key, boolean overwrite) {
        return new KeyInserter(here()).type(key, overwrite);
    }

    @Override
    public boolean typeWord(int key, boolean overwrite) {
        Keyboard keyboard = editor.get(Keyboard.class);
        boolean typed = type(key, overwrite);
        for (int last = key; Keys.isPrintable(last) && last != ' ' && !keyboard.isExhausted(); ) {
            last = keyboard.next(MapMode.INPUT);
            if (Keys.isPrintable(last)) {
                type(last, overwrite);
            } else {
                keyboard.unread(last);
            }
        }
        return typed;
    }

    @Override
    public Optional<Span> selected() {
        CurrentWindow here = here();
        return here.window().selection().map(selection -> new SelectedText(here, selection).span());
    }

    @Override
    public Clip copy() {
        return SelectedText.in(here()).copy();
    }

    @Override
    public Clip cut() {
        SelectedText marked = SelectedText.in(here());
        Clip clip = marked.copy();
        marked.delete();
        return clip;
    }

    @Override
    public void paste(Clip clip) {
        CurrentWindow here = here();
        long at = here.cursor();
        switch (clip.shape()) {
            case CHARACTERS -> insert(clip.text());
            case LINES -> {
                long line = here.text().lineStart(at);
                here.buffer().insert(line, clip.text());
                here.moveTo(at + clip.text().length());
            }
            case BLOCK -> {
                Rectangle.put(here.buffer(), at, clip, 1);
                here.moveTo(at);
            }
        }
    }

    @Override
    public void undo(boolean back) {
        CurrentWindow here = here();
        UndoHistory history = here.buffer().history();
        here.window().select(null);
        OptionalLong to = back ? history.undo() : history.redo();
        here.moveTo(to.orElseThrow(() -> new EditorException("Nothing to " + (back ? "undo" : "redo"))));
    }

    @Override
    public void runCommandLine() {
        Ex ex = editor.get(Ex.class);
        ex.prompt("").ifPresent(ex::runTyped);
    }

    private CurrentWindow here() {
        return CurrentWindow.of(editor);
    }
}
