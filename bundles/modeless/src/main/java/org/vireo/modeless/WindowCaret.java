package org.vireo.modeless;

import java.util.Optional;
import java.util.OptionalLong;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.UndoHistory;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Caret;
import org.vireo.api.edit.Rectangle;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** The caret of whichever window is current. */
record WindowCaret(Editor editor) implements Caret {
    @Override
    public long reach(Unit unit, long count) {
        return new Travel(place()).reach(unit, count);
    }

    @Override
    public boolean move(Unit unit, long count) {
        Place place = place();
        Travel travel = new Travel(place);
        long from = place.cursor();
        long to = travel.reach(unit, count);
        if (unit == Unit.LINE || unit == Unit.PAGE) {
            long goal = travel.goal();
            if (unit == Unit.PAGE && to != from) {
                place.window().viewport().scroll(travel.pageLines(count));
            }
            place.moveTo(to);
            place.window().setGoalColumn(goal);
        } else {
            place.moveTo(to);
        }
        return place.cursor() != from;
    }

    @Override
    public Text eraseTo(long offset) {
        Place place = place();
        long other = Math.max(0, Math.min(offset, place.buffer().text().length()));
        long from = Math.min(other, place.cursor());
        long to = Math.max(other, place.cursor());
        Text erased = place.text().slice(from, to);
        place.replace(from, to, Text.EMPTY);
        return erased;
    }

    @Override
    public void insert(Text text) {
        Place place = place();
        place.replace(place.cursor(), place.cursor(), text);
    }

    @Override
    public boolean type(int key, boolean overwrite) {
        return new Typist(place()).type(key, overwrite);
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
        Place place = place();
        return place.window().selection().map(selection -> new Marked(place, selection).span());
    }

    @Override
    public Clip copy() {
        return Marked.in(place()).copy();
    }

    @Override
    public Clip cut() {
        Marked marked = Marked.in(place());
        Clip clip = marked.copy();
        marked.delete();
        return clip;
    }

    @Override
    public void paste(Clip clip) {
        Place place = place();
        long at = place.cursor();
        switch (clip.shape()) {
            case CHARACTERS -> insert(clip.text());
            case LINES -> {
                long line = place.text().lineStart(at);
                place.buffer().insert(line, clip.text());
                place.moveTo(at + clip.text().length());
            }
            case BLOCK -> {
                Rectangle.put(place.buffer(), at, clip, 1);
                place.moveTo(at);
            }
        }
    }

    @Override
    public void undo(boolean back) {
        Place place = place();
        UndoHistory history = place.buffer().history();
        place.window().select(null);
        OptionalLong to = back ? history.undo() : history.redo();
        place.moveTo(to.orElseThrow(() -> new EditorException("Nothing to " + (back ? "undo" : "redo"))));
    }

    @Override
    public void runCommandLine() {
        Ex ex = editor.get(Ex.class);
        ex.prompt("").ifPresent(ex::runTyped);
    }

    private Place place() {
        return Place.of(editor);
    }
}
