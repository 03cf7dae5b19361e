package org.vireo.workbench.input;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.FileNameResolver;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.input.CommandPrompt;
import org.vireo.api.input.Digraphs;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.LineEditor;
import org.vireo.api.input.MapMode;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Overlay;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** One line being edited at the bottom of the screen. */
final class LineInProgress {
    private final Editor editor;
    private final Keyboard keyboard;
    private final LineEditor.Request request;
    private final List<String> history;
    private final StringBuilder line;
    private int cursor;
    private boolean typed;
    /** The last key, and the character that it took back if it was a Backspace; otherwise 0. */
    private int previousKey;

    private int backspaced;
    private int recalled;
    private String recallPrefix = "";
    private @Nullable Wildcard wildcard;
    private boolean wantsWindow;

    /** What has been erased, but stays on view until it is typed over: see {@code cleantext}. */
    private String leftover = "";

    private Subscription leftoverShown = () -> {};

    LineInProgress(Editor editor, LineEditor.Request request, List<String> history) {
        this.editor = editor;
        this.keyboard = editor.get(Keyboard.class);
        this.request = request;
        this.history = history;
        line = new StringBuilder(request.initial());
        cursor = line.length();
        recalled = history.size();
    }

    boolean wasTyped() {
        return typed;
    }

    /** The line so far, if it was given up in order to go on in the history's window. */
    Optional<String> forWindow() {
        return wantsWindow ? Optional.of(line.toString()) : Optional.empty();
    }

    void close() {
        endCompletion();
        leftoverShown.close();
    }

    Optional<String> edit() {
        leftoverShown = editor.get(Overlays.class).show(() -> Overlay.ghost(leftover));
        while (true) {
            editor.get(Screen.class)
                    .showPrompt(request.prompt() + line, request.prompt().length() + cursor);

            if (!keyboard.isReplaying()) {
                request.preview().accept(line.toString());
            }
            int key = keyboard.next(MapMode.HISTORY);
            typed |= keyboard.wasTyped();
            if (isKeyOf("cedit", key)
                    && (line.isEmpty() || !isKeyOf("filec", key))
                    && !editor.service(CommandPrompt.class).isConversing(editor)) {
                wantsWindow = true;
                return Optional.empty();
            }
            if (isKeyOf("filec", key)) {
                attempt(this::completeFileName);
                continue;
            }
            if (key == Keys.control('D')
                    && line.isEmpty()
                    && request.history().equals(":")
                    && editor.service(CommandPrompt.class).isConversing(editor)) {
                // It scrolls, and is no line for the history.
                typed = false;
                return Optional.of(Character.toString(key));
            }
            boolean erase = key == Keys.BACKSPACE || key == Keys.RUBOUT;
            if (key == Keys.INTERRUPT
                    || (key == Keys.control('\\') && isFollowedByControlN())
                    || (key == Keys.ESCAPE && keyboard.wasTyped())
                    || (erase && line.isEmpty())) {
                return Optional.empty();
            }
            // In a map or macro, Esc enters the line, as it does in vi.
            if (key == Keys.ENTER || key == '\n' || key == Keys.ESCAPE) {
                expandAbbreviation();
                return Optional.of(line.toString());
            }
            String before = line.substring(0, cursor);
            int length = line.length();
            if (!complete(key) && !recall(key)) {
                apply(key);
                recallPrefix = line.toString();
            }
            keepLeftover(before, length);
            backspaced = erase && previousKey > ' ' && previousKey != Keys.RUBOUT ? previousKey : 0;
            previousKey = key;
        }
    }

    /** Whether a key, typed in a line of ex, is the one that an option names: as itself, by name, or as {@code ^F}. */
    private boolean isKeyOf(String option, int key) {
        String value = keyboard.wasTyped() && request.history().equals(":")
                ? settings().string(option)
                : "";
        boolean caret = value.length() == 2 && value.charAt(0) == '^';
        String keys = caret ? Character.toString(Keys.control(value.charAt(1))) : KeyNames.parse(value);
        return !keys.isEmpty() && keys.codePointAt(0) == key;
    }

    private void keepLeftover(String beforeCursor, int oldLength) {
        int growth = line.length() - oldLength;
        if (growth != cursor - beforeCursor.length()
                || !keyboard.wasTyped()
                || settings().lists(OptionKeys.CLEANTEXT, "ex")) {
            leftover = "";
        } else if (growth < 0) {
            leftover =
                    beforeCursor.startsWith(line.substring(0, cursor)) ? beforeCursor.substring(cursor) + leftover : "";
        } else {
            int covered = Math.min(
                    line.codePointCount(beforeCursor.length(), cursor), leftover.codePointCount(0, leftover.length()));
            leftover = leftover.substring(leftover.offsetByCodePoints(0, covered));
        }
    }

    private boolean isFollowedByControlN() {
        int key = keyboard.nextUnmapped();
        if (key == Keys.control('N') || key == Keys.control('G')) {
            return true;
        }
        keyboard.unread(key);
        return false;
    }

    private void apply(int key) {
        switch (key) {
            case Keys.BACKSPACE, Keys.RUBOUT -> replaceBack(before(), "");
            case Keys.DELETE -> line.delete(cursor, after());
            case Keys.LEFT -> cursor = before();
            case Keys.RIGHT -> cursor = after();
            case Keys.HOME, 'B' & 0x1f -> cursor = 0;
            case Keys.END, 'E' & 0x1f -> cursor = line.length();
            case 'U' & 0x1f -> replaceBack(0, "");
            case 'W' & 0x1f -> replaceBack(wordStart(), "");
            case 'V' & 0x1f, 'Q' & 0x1f -> insert(keyboard.nextQuoted());
            case Digraphs.KEY -> insert(editor.get(Digraphs.class).read(keyboard::nextUnmapped));
            case Keys.INSERT | Keys.SHIFT -> attempt(() -> insertRegister('*'));
            case 'R' & 0x1f -> attempt(() -> insertRegister(keyboard.nextUnmapped()));
            case Keys.LEFT | Keys.SHIFT, Keys.LEFT | Keys.CONTROL ->
                cursor = line.lastIndexOf(
                                " ", line.substring(0, cursor).stripTrailing().length() - 1)
                        + 1;
            case Keys.RIGHT | Keys.SHIFT, Keys.RIGHT | Keys.CONTROL -> cursor = (line + " ").indexOf(' ', after());
            case 'D' & 0x1f ->
                Wildcard.list(
                        editor,
                        request.completer().apply(line.substring(0, cursor)).candidates());
            case Keys.PASTE -> insertAsOneLine(keyboard.pasted());
            case Keys.ACTION -> attempt(keyboard.action().work());
            default -> type(key);
        }
    }

    private void type(int key) {
        if (Keys.isSpecial(key)
                || (key < ' ' && key != '\t' && key != '\f' && settings().get(OptionKeys.BEAUTIFY))) {
            return;
        }
        if (!editor.get(Boundaries.class).under(settings()).isKeyword(key)) {
            expandAbbreviation();
        }
        boolean composes = backspaced != 0 && settings().get(OptionKeys.DIGRAPH);
        insert(Character.toString(composes ? editor.get(Digraphs.class).compose(backspaced, key) : key));
    }

    private Settings settings() {
        return editor.get(Windows.class).current().settings();
    }

    /** A failure is shown, and the line stays as it is. */
    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (EditorException e) {
            editor.get(Messages.class).error(e.getMessage());
            keyboard.abandon();
        }
    }

    /** The arrows recall lines that start with what was typed; ^P and ^N recall any. */
    private boolean recall(int key) {
        int step =
                key == Keys.UP || key == Keys.control('P') ? -1 : key == Keys.DOWN || key == Keys.control('N') ? 1 : 0;
        for (int at = recalled + step; step != 0 && at >= 0 && at <= history.size(); at += step) {
            String past = at == history.size() ? recallPrefix : history.get(at);
            if (!Keys.isSpecial(key) || past.startsWith(recallPrefix)) {
                recalled = at;
                cursor = line.length();
                replaceBack(0, past);
                break;
            }
        }
        return step != 0;
    }

    /** Returns whether the key was one that completes. Any other accepts the match that is shown. */
    private boolean complete(int key) {
        boolean tab = key == '\t' && keyboard.wasTyped();
        boolean inMenu = wildcard != null && wildcard.hasMenu();
        boolean back = key == Keys.BACK_TAB || (inMenu && (key == Keys.LEFT || key == Keys.control('P')));
        if (!tab && !back && !(inMenu && (key == Keys.RIGHT || key == Keys.control('N')))) {
            endCompletion();
            return false;
        }
        if (wildcard == null) {
            LineEditor.Completions found = request.completer().apply(line.substring(0, cursor));
            if (found.candidates().size() < 2) {
                // The only match is accepted, so that the next Tab goes on from it, into a folder.
                replaceBack(
                        found.candidates().isEmpty() ? cursor : found.from(),
                        found.candidates().isEmpty() ? "\t" : found.common());
                return true;
            }
            wildcard = new Wildcard(editor, found, line.substring(found.from(), cursor));
        }
        replaceBack(wildcard.from(), tab ? wildcard.press() : wildcard.step(back ? -1 : 1));
        return true;
    }

    private void endCompletion() {
        if (wildcard != null) {
            wildcard = null;
            editor.get(Menu.class).hide();
        }
    }

    /** {@code filec}: adds what all matches share and lists them. It goes on into a folder that is the only match. */
    private void completeFileName() {
        endCompletion();
        int from = cursor;
        while (from > 0 && (!Chars.isBlank(line.charAt(from - 1)) || (from > 1 && line.charAt(from - 2) == '\\'))) {
            from--;
        }
        List<String> names = editor.service(FileNameResolver.class).complete(editor, line.substring(from, cursor));
        if (names.isEmpty()) {
            editor.get(Messages.class).error("");
        }
        while (names.size() == 1 && !names.get(0).equals(line.substring(from, cursor))) {
            replaceBack(from, names.get(0));
            names = names.get(0).endsWith("/")
                    ? editor.service(FileNameResolver.class).complete(editor, names.get(0))
                    : List.of();
        }
        if (names.size() > 1) {
            String common = new LineEditor.Completions(from, names).common();
            if (common.length() >= cursor - from) {
                replaceBack(from, common);
            }
            Wildcard.list(editor, names);
        }
    }

    private void insertRegister(int name) {
        if (name == Keys.control('R') || name == Keys.control('O')) {
            int quoted = keyboard.nextUnmapped();
            insertRegister(quoted == name ? Keys.ESCAPE : quoted);
        } else if (name == Keys.control('L')) {
            Window window = editor.get(Windows.class).current();
            insert(Lines.string(window.buffer().text(), window.cursor()));
        } else if (name == Keys.control('W') || name == Keys.control('A')) {
            Window window = editor.get(Windows.class).current();
            Text text = window.buffer().text();
            Span word = editor.get(Boundaries.class)
                    .under(window.settings())
                    .wordAround(text, Chars.skipBlanks(text, window.cursor()), name == Keys.control('A'));
            insert(text.string(word.from(), word.to()));
        } else if (editor.get(LineEditor.class).prepareRegister(name)) {
            editor.get(Registers.class)
                    .get((char) name)
                    .ifPresent(clip -> insertAsOneLine(clip.text().string()));
        }
    }

    /** A newline would end the command and run the rest, so it becomes a visible ^M. */
    private void insertAsOneLine(String text) {
        insert((text.endsWith("\n") ? text.substring(0, text.length() - 1) : text).replace('\n', '\r'));
    }

    private void expandAbbreviation() {
        keyboard.abbreviation(MapMode.HISTORY, line.substring(0, cursor))
                .ifPresent(found -> replaceBack(cursor - found.word().length(), found.keys()));
    }

    private int wordStart() {
        Text before = Text.of(line.substring(0, cursor));
        long start = editor.get(Boundaries.class).under(settings()).wordErased(before, before.length(), settings());
        return before.string(0, start).length();
    }

    private int before() {
        Text start = Text.of(line.substring(0, cursor));
        return cursor == 0
                ? 0
                : cursor
                        - start.string(Chars.previous(start, start.length()), start.length())
                                .length();
    }

    private int after() {
        Text rest = Text.of(line.substring(cursor));
        return rest.isEmpty()
                ? cursor
                : cursor + rest.string(0, Chars.next(rest, 0)).length();
    }

    private void insert(String text) {
        replaceBack(cursor, text);
    }

    private void replaceBack(int from, String text) {
        line.replace(from, cursor, text);
        cursor = from + text.length();
    }
}
