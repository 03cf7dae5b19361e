package org.vireo.modeless.easy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.edit.Caret;
import org.vireo.api.edit.Editing;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.script.Commands;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Overlay;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** What each key does. */
final class EasyKeys {
    private static final List<String> HINTS =
            List.of("^S Save", "^Q Quit", "^F Find", "^Z Undo", "^X Cut", "^C Copy", "^V Paste", "^E Ex", "F1 Help");
    private static final long UNDO_STEPS = 1000;

    private final Editor editor;
    private final Caret caret;
    private final Map<Integer, Runnable> commands = new HashMap<>();
    private Subscription hintsShown = () -> {};
    private boolean overwriting;

    EasyKeys(Editor editor) {
        this.editor = editor;
        caret = editor.get(Caret.class);
        SearchKeys search = new SearchKeys(editor);
        FileKeys files = new FileKeys(editor);
        bind("<C-S>", files::save);
        bind("<C-O>", files::open);
        bind("<C-Q>", files::quit);
        bind("<C-Z>", () -> caret.undo(true));
        bind("<C-Y>", () -> caret.undo(false));
        bind("<C-X><S-Del>", () -> keep(caret.cut()));
        bind("<C-C><C-Insert>", () -> keep(caret.copy()));
        bind("<C-V><S-Insert>", this::paste);
        bind("<C-A>", this::selectAll);
        bind("<C-F>", search::find);
        bind("<C-G><F3>", () -> search.again(true));
        bind("<S-F3>", () -> search.again(false));
        bind("<C-R>", search::replace);
        bind("<C-E>", caret::runCommandLine);
        bind("<F1>", () -> Commands.HELP.with("easy").run(editor));
        bind("<C-L>", () -> Commands.REDRAW.forced().run(editor));
        bind("<Esc>", () -> window().select(null));
        bind("<Insert>", () -> overwriting = !overwriting);
        bind("<BS>\177", () -> erase(Caret.Unit.CHARACTER, -1));
        bind("<Del>", () -> erase(Caret.Unit.CHARACTER, 1));
        bind("<C-W>", () -> erase(Caret.Unit.WORD, -1));
        bind("<C-Del>", () -> erase(Caret.Unit.WORD, 1));
        bind("<S-Tab>", () -> shift(-1));
        bind("<Cmd>", () -> editor.get(Keyboard.class).action().work().run());
    }

    void enter() {
        List<Screen.Caption> hints = new ArrayList<>();
        for (String hint : HINTS) {
            hints.add(new Screen.Caption(Words.first(hint), "status"));
            hints.add(new Screen.Caption(" " + Words.rest(hint) + " ", "normal"));
        }
        hintsShown = editor.get(Overlays.class).show(() -> Overlay.row(Overlay.Place.LEGEND, hints));
    }

    void leave() {
        hintsShown.close();
    }

    void runCommand() {
        // With none, ^Z would undo its own undo.
        if (window().settings().get(OptionKeys.UNDOLEVELS) == 0) {
            window().settings().set(OptionKeys.UNDOLEVELS, UNDO_STEPS);
        }
        editor.get(Screen.class).showMode(overwriting ? "REPLACE" : "", true);
        int key = editor.get(Keyboard.class).next(MapMode.INPUT);
        if (key != Keys.ACTION) {
            clearMessage();
        }
        if (new SelectingKeys(editor).run(key)) {
            return;
        }
        if (caret.selected().filter(Span::isEmpty).isPresent()) {
            window().select(null);
        }
        Runnable command = commands.get(key);
        if (command != null) {
            command.run();
        } else if (key == '\t'
                && caret.selected()
                        .filter(span -> text().lineEnd(span.from()) < span.to())
                        .isPresent()) {
            shift(1);
        } else if (!(followsLinks(key) && window().viewport().runKey(key, 0))) {
            type(key);
        }
    }

    /** A message lasts until the next key. A prompt takes its here, and leaves none. */
    private void clearMessage() {
        editor.get(Screen.class).showPrompt("", 0);
        editor.get(Screen.class).hidePrompt();
    }

    /** On a page that cannot be changed, as in help, Tab and Enter are the display mode's. */
    private boolean followsLinks(int key) {
        return (key == '\t' || key == Keys.ENTER) && !window().settings().get(OptionKeys.MODIFIABLE);
    }

    private void type(int key) {
        boolean isText = key == Keys.PASTE || key == '\t' || key == Keys.ENTER || key == '\n' || Keys.isPrintable(key);
        if (!isText) {
            throw new EditorException(KeyNames.format(key) + " does nothing in easy mode; F1 lists the keys");
        }
        caret.typeWord(key, !dropSelected() && overwriting);
    }

    private void erase(Caret.Unit unit, int count) {
        if (!dropSelected()) {
            caret.eraseTo(caret.reach(unit, count));
        }
    }

    private boolean dropSelected() {
        boolean selected = caret.selected().isPresent();
        if (selected) {
            caret.cut();
        }
        return selected;
    }

    private void shift(int steps) {
        Span lines = caret.selected().orElse(new Span(window().cursor(), window().cursor() + 1));
        long first = text().lineStart(lines.from());
        long tail = text().length() - Lines.next(text(), lines.to() - 1);
        if (!text().isEmpty()) {
            editor.get(Editing.class).shift(window().buffer(), lines, steps);
        }
        if (caret.selected().isPresent()) {
            window().moveTo(text().length() - Math.max(1, tail));
            window().select(new Selection(Shape.CHARACTERS, first, true));
        }
    }

    private void selectAll() {
        window().moveTo(Math.max(0, text().length() - 1));
        window().select(new Selection(Shape.CHARACTERS, 0, true));
    }

    private void keep(Clip clip) {
        editor.get(Registers.class).yanked(Registers.UNNAMED, clip);
        try {
            editor.get(Registers.class).set('+', clip);
        } catch (EditorException noClipboard) {
            // The editor's own copy serves.
        }
    }

    private void paste() {
        Clip clip = fromClipboard()
                .or(() -> editor.get(Registers.class).get(Registers.UNNAMED))
                .orElseThrow(() -> new EditorException("Nothing to paste"));
        dropSelected();
        caret.paste(clip.shape() == Shape.LINES ? Clip.characters(clip.text()) : clip);
    }

    private Optional<Clip> fromClipboard() {
        try {
            return editor.get(Registers.class).get('+');
        } catch (EditorException noClipboard) {
            return Optional.empty();
        }
    }

    private void bind(String keys, Runnable command) {
        KeyNames.parse(keys).codePoints().forEach(key -> commands.put(key, command));
    }

    private Window window() {
        return editor.get(Windows.class).current();
    }

    private Text text() {
        return window().buffer().text();
    }
}
