package org.vireo.mouse;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.input.Personality;
import org.vireo.api.script.Commands;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Pointer;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Area;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Selection;
import org.vireo.api.window.TabLine;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Carries out each use of the mouse, and remembers what the button took hold of. */
final class Gestures {
    private final Editor editor;
    private final Windows windows;
    private final Keyboard keyboard;

    /** What a drag does. */
    private Consumer<Pointer> held = pointer -> {};

    /** The window and buffer in which the button went down. A drag means nothing once either is no longer current. */
    private List<Object> heldIn = List.of();

    private int lastRow;

    Gestures(Editor editor) {
        this.editor = editor;
        windows = editor.get(Windows.class);
        keyboard = editor.get(Keyboard.class);
    }

    void handle(Pointer pointer) {
        Optional<Window> under = windows.at(pointer.column(), pointer.row());
        if (keyboard.mode() == MapMode.HISTORY) {
            if (pointer.kind() == Pointer.Kind.PASTE) {
                paste();
            }
        } else if (isIn(MapMode.MOTION)) {
            moveForOperator(pointer);
        } else {
            Wheel wheel = new Wheel(under.orElse(windows.current()));
            switch (pointer.kind()) {
                case WHEEL -> wheel.scroll(pointer.count());
                case SIDE_WHEEL -> wheel.scrollSideways(pointer.count());
                case SCROLLBAR -> new Wheel(windows.current()).scrollTo(pointer.count());
                case DRAG -> drag(pointer);
                case EXTEND -> extend(pointer);
                default -> press(pointer, under);
            }
        }
        lastRow = pointer.row();
    }

    /** A click in the text is an operator's motion. Anything else that moved the cursor would be taken for one too. */
    private void moveForOperator(Pointer pointer) {
        Window window = windows.current();
        hold(moved -> {});
        if (pointer.kind() == Pointer.Kind.CLICK && window.area().contains(pointer.column(), pointer.row())) {
            window.moveTo(offsetAt(window, pointer));
        }
    }

    private void press(Pointer pointer, Optional<Window> under) {
        hold(moved -> {});
        if (windows.current().selection().isPresent() && isIn(MapMode.SELECT)) {
            againAfter(Keys.ESCAPE);
        } else if (under.isEmpty()) {
            pickTab(pointer);
        } else {
            Window window = under.get();
            windows.focus(window);
            if (window.area().contains(pointer.column(), pointer.row())) {
                pressInText(window, pointer);
            } else {
                hold(edge(window, pointer));
            }
        }
    }

    private void pickTab(Pointer pointer) {
        List<Window> tabs = windows.tabs();
        if (pointer.row() != 0 || !windows.hasTabLine()) {
            return;
        }
        int right = 0;
        List<String> labels = TabLine.labels(
                tabs,
                editor.get(Screen.class)
                        .device()
                        .map(UserInterface.Device::columns)
                        .orElse(0));
        for (int index = 0; index < tabs.size(); index++) {
            right += labels.get(index)
                    .codePoints()
                    .filter(each -> !Glyphs.isCombining(each))
                    .map(Glyphs::width)
                    .sum();
            if (pointer.column() < right) {
                windows.focus(tabs.get(index));
                return;
            }
        }
    }

    /** What dragging a status line, a separator or a border does: the top of an overlapping window moves it. */
    private Consumer<Pointer> edge(Window window, Pointer start) {
        Area area = window.area();
        Optional<Area> frame = windows.desk().map(desk -> desk.frameOf(window));
        boolean bottom = start.row() >= area.top() + area.height();
        boolean side = start.column() >= area.left() + area.width();
        return moved -> {
            int right = moved.column() - start.column();
            int down = moved.row() - start.row();
            if (frame.isPresent() && start.row() < area.top()) {
                Area old = frame.get();
                windows.desk()
                        .ifPresent(desk -> desk.place(
                                window, new Area(old.left() + right, old.top() + down, old.width(), old.height())));
            } else {
                windows.setSize(
                        window,
                        Math.max(1, area.width() + (side ? right : 0)),
                        Math.max(1, area.height() + (bottom ? down : 0)));
            }
        };
    }

    private void pressInText(Window window, Pointer pointer) {
        long offset = offsetAt(window, pointer);
        window.select(null);
        window.moveTo(offset);
        if (pointer.kind() == Pointer.Kind.PASTE) {
            paste();
        } else if (pointer.kind() == Pointer.Kind.FOLLOW) {
            follow(window);
        } else if (pointer.count() != 2 || !(opensFold(window) || followsLink(window))) {
            Selector selector = new Selector(
                    editor, window, offset, Selector.Unit.of(pointer.count()), Personality.isModelessIn(editor));
            hold(moved -> select(selector, moved));
            if (selector.unit() != Selector.Unit.CHARACTER) {
                select(selector, pointer);
            }
        }
    }

    private void follow(Window window) {
        if (!followsLink(window)) {
            Text text = window.buffer().text();
            Boundaries boundaries = editor.get(Boundaries.class).under(window.settings());
            if (!boundaries.isKeyword(Chars.at(text, window.cursor()))) {
                throw new EditorException("There is no link or name there");
            }
            Span word = boundaries.wordAround(text, window.cursor(), false);
            Commands.TAG.with(text.string(word.from(), word.to())).run(editor);
        }
    }

    private boolean opensFold(Window window) {
        return window.viewport()
                .foldAt(window.cursor())
                .map(lines -> editor.get(Decorations.class).refold(window, lines, Decorator.Folding.OPEN))
                .orElse(false);
    }

    private static boolean followsLink(Window window) {
        return window.viewport().isRendered() && window.viewport().runKey(Keys.control(']'), 0);
    }

    private void paste() {
        Registers registers = editor.get(Registers.class);
        Clip clip = registers.get('*').orElseGet(() -> registers.require(Registers.UNNAMED));
        keyboard.feed(Keys.paste(clip.text().string()), 1, false);
    }

    private void extend(Pointer pointer) {
        Window window = windows.current();
        hold(moved -> {});
        if (window.area().contains(pointer.column(), pointer.row())) {
            Selection old = window.selection().orElse(new Selection(Shape.CHARACTERS, window.cursor()));
            Selector.Unit unit =
                    switch (old.shape()) {
                        case CHARACTERS -> Selector.Unit.CHARACTER;
                        case LINES -> Selector.Unit.LINE;
                        case BLOCK -> Selector.Unit.BLOCK;
                    };
            Selector selector = new Selector(editor, window, old.anchor(), unit, Personality.isModelessIn(editor));
            hold(moved -> select(selector, moved));
            select(selector, pointer);
        }
    }

    private void drag(Pointer pointer) {
        if (heldIn.equals(place())) {
            held.accept(pointer);
        }
    }

    /**
     * Past the window's top or bottom it scrolls. A terminal has nothing above its first row, so reaching that counts.
     */
    private void select(Selector selector, Pointer pointer) {
        if (isIn(MapMode.INPUT)) {
            againAfter(Keys.control('O'));
            return;
        }
        Window window = selector.window();
        int above = window.area().top() - pointer.row();
        int below = pointer.row() - (window.area().top() + window.area().height() - 1);
        boolean reachedTop = pointer.kind() == Pointer.Kind.DRAG && pointer.row() == 0 && lastRow > 0;
        if (above > 0 || reachedTop) {
            window.viewport().scroll(-Math.max(1, above));
        } else if (below > 0 && window.viewport().rows().size() == window.area().height()) {
            window.viewport().scroll(below);
        }
        selector.selectTo(offsetAt(window, pointer));
    }

    /** Has vi change its mode by a key, and then come back with the same use of the mouse. */
    private void againAfter(int key) {
        keyboard.feed(Character.toString(key) + keyboard.action().keys(), 1, false);
    }

    private void hold(Consumer<Pointer> drag) {
        held = drag;
        heldIn = place();
    }

    private List<Object> place() {
        return List.of(windows.current().id(), windows.current().buffer().id());
    }

    /** Whether a key set that has modes is in this one. */
    private boolean isIn(MapMode mode) {
        return keyboard.mode() == mode && !Personality.isModelessIn(editor);
    }

    private static long offsetAt(Window window, Pointer pointer) {
        Area area = window.area();
        return window.viewport()
                .offsetAt(
                        Math.max(0, Math.min(pointer.column() - area.left(), area.width() - 1)),
                        Math.max(0, Math.min(pointer.row() - area.top(), area.height() - 1)));
    }
}
