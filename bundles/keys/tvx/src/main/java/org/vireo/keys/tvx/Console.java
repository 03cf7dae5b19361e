package org.vireo.keys.tvx;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Quit;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.LineEditor;
import org.vireo.api.input.MapMode;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;

/** Where keys come from: a loop or a command file if one is running, else a line in tty mode, else the keyboard. */
final class Console {
    private static final String ESCAPE = "\033";

    private final Tvx tvx;
    private final StringBuilder record = new StringBuilder();
    private @Nullable Run script;
    private Run line = new Run("");

    /** Whether the Return that ended the line is still to be read, by a command that takes text. */
    private boolean returnPending;

    private int lastKey;
    private String pasted = "";

    private enum Purpose {
        COMMAND,
        ARGUMENT,
        /** Text for the buffer. */
        TEXT,
        /** The text of a pattern or a loop. */
        PROMPT
    }

    /** Keys that are known beforehand. */
    private final class Run {
        private final String keys;
        private int at;

        Run(String keys) {
            this.keys = keys;
        }

        boolean isEmpty() {
            return at == keys.length();
        }

        int next() {
            int key = keys.codePointAt(at);
            at += Character.charCount(key);
            if (key == Keys.PASTE) {
                pasted = through(next -> next == Keys.PASTE_END);
            }
            return key;
        }

        /** Takes keys through an ending one, or all that there are, and returns those before it. */
        String through(IntPredicate ending) {
            for (int from = at; ; at += Character.charCount(keys.codePointAt(at))) {
                if (isEmpty()) {
                    return keys.substring(from);
                }
                if (ending.test(keys.codePointAt(at))) {
                    String taken = keys.substring(from, at);
                    at += Character.charCount(keys.codePointAt(at));
                    return taken;
                }
            }
        }
    }

    Console(Tvx tvx) {
        this.tvx = tvx;
    }

    boolean isScripted() {
        return script != null;
    }

    boolean isExhausted() {
        return script != null && script.isEmpty();
    }

    /** Whether each key is obeyed as it is typed. */
    boolean isLive() {
        return script == null && !tvx.display.isTty();
    }

    /** Runs a reader on these keys alone. If it wants more, it gets escapes. */
    void reading(String keys, Runnable reader) {
        Run outer = script;
        script = new Run(keys);
        try {
            reader.run();
        } finally {
            script = outer;
        }
    }

    void dropLine() {
        line = new Run("");
    }

    void startRecord() {
        record.setLength(0);
    }

    /** Keys that would give the command under way again. */
    String record() {
        return record.toString();
    }

    int lastKey() {
        return lastKey;
    }

    /** The text of the last paste, with a buffer's line ends. */
    String pasted() {
        return pasted.replace("\r\n", "\n").replace('\r', '\n');
    }

    int commandKey() {
        int key = recorded(read(Purpose.COMMAND));
        if (isLive() && key != Keys.ACTION) {
            tvx.display.clearMessage();
        }
        return key;
    }

    int argumentKey() {
        return recorded(read(Purpose.ARGUMENT));
    }

    int textKey() {
        return recorded(read(Purpose.TEXT));
    }

    /** The next key, with a prompt on view meanwhile. */
    int keyAfter(String prompt) {
        if (!isLive()) {
            return argumentKey();
        }
        screen().showPrompt(prompt, prompt.length());
        try {
            return argumentKey();
        } finally {
            screen().hidePrompt();
        }
    }

    /** Waits for a key that goes on with a word. Any other is left for the next command. */
    OptionalInt restOfWord() {
        Keyboard keyboard = tvx.get(Keyboard.class);
        int key = await(() -> keyboard.next(MapMode.INPUT));
        if (Chars.isWord(key)) {
            return OptionalInt.of(recorded(key));
        }
        keyboard.unread(key);
        return OptionalInt.empty();
    }

    /** A pattern, up to an escape. */
    String pattern(String prompt) {
        return recordedUpTo(prompt, ESCAPE);
    }

    /** A loop's keys, up to its end. */
    String loop(String prompt) {
        return recordedUpTo(prompt, tvx.interpreter.dialect().loopEnd());
    }

    /** A name or a command, up to Return. Giving up is a failure. */
    String answer(String prompt, Function<String, LineEditor.Completions> completer) {
        if (script != null) {
            return script.through(key -> key == Keys.ENTER || key == '\n' || key == Keys.ESCAPE);
        }
        if (!line.isEmpty()) {
            return line.through(key -> key == Keys.ESCAPE);
        }
        return tvx.get(LineEditor.class)
                .read(new LineEditor.Request(prompt, "", "", completer, typed -> {}))
                .orElseThrow(EditorException::silent);
    }

    String answer(String prompt) {
        return answer(prompt, typed -> LineEditor.Completions.NONE);
    }

    boolean confirm(String question) {
        String reply =
                script == null && tvx.display.isTty() ? answer(question) : Character.toString(keyAfter(question));
        return reply.strip().toLowerCase(Locale.ROOT).startsWith("y");
    }

    private String recordedUpTo(String prompt, String ending) {
        String text = collect(prompt, ending, isLive(), () -> read(Purpose.PROMPT));
        if (!tvx.loops.isRunning()) {
            record.append(text).append(ending);
        }
        return text;
    }

    private String collect(String prompt, String ending, boolean live, IntSupplier source) {
        StringBuilder text = new StringBuilder();
        try {
            while (text.indexOf(ending, text.length() - ending.length()) < 0) {
                if (isExhausted() && !ending.equals(ESCAPE)) {
                    throw new EditorException("The repeat loop has no end");
                }
                if (live) {
                    String shown = prompt + Display.shown(text.toString());
                    screen().showPrompt(shown, shown.length());
                }
                add(text, source.getAsInt(), live, ending.equals(ESCAPE));
            }
        } finally {
            if (live) {
                screen().hidePrompt();
            }
        }
        return text.substring(0, text.length() - ending.length());
    }

    private void add(StringBuilder text, int key, boolean live, boolean onlyCharacters) {
        if (live && (key == tvx.interpreter.dialect().cancelKey() || (onlyCharacters && key == Keys.INTERRUPT))) {
            throw EditorException.silent();
        }
        // In a loop that is not being typed, an erasing key is a command.
        if ((live || onlyCharacters) && (key == Keys.BACKSPACE || key == Keys.RUBOUT)) {
            int last = text.isEmpty() ? 0 : text.offsetByCodePoints(text.length(), -1);
            boolean paste = !text.isEmpty() && text.codePointAt(last) == Keys.PASTE_END;
            text.setLength(paste ? Math.max(0, text.lastIndexOf(Character.toString(Keys.PASTE))) : last);
        } else if (key == Keys.PASTE && onlyCharacters) {
            // In the log, these would end or edit the pattern.
            pasted().codePoints()
                    .filter(each -> "\033\b\177".indexOf(each) < 0 && !Keys.isSpecial(each))
                    .forEach(text::appendCodePoint);
        } else if (key == Keys.PASTE) {
            text.append(Keys.paste(pasted));
            tvx.log.keysWillNotDo();
        } else if (key != Keys.ACTION && !(onlyCharacters && Keys.isSpecial(key))) {
            text.appendCodePoint(key);
        }
    }

    private int recorded(int key) {
        lastKey = key;
        if (!tvx.loops.isRunning()) {
            record.append(key == Keys.PASTE ? Keys.paste(pasted) : Character.toString(key));
        }
        return key;
    }

    private int read(Purpose purpose) {
        if (script != null) {
            return script.isEmpty() ? Keys.ESCAPE : script.next();
        }
        if (!tvx.display.isTty()) {
            dropLine();
            return typed(purpose);
        }
        while (line.isEmpty()) {
            if (returnPending && (purpose == Purpose.TEXT || purpose == Purpose.PROMPT)) {
                returnPending = false;
                return Keys.ENTER;
            }
            line = new Run(readLine(
                    purpose == Purpose.COMMAND ? tvx.interpreter.dialect().word() + ">" : "+"));
            returnPending = true;
        }
        return line.next();
    }

    private String readLine(String prompt) {
        if (screen().device().isPresent()) {
            // On a screen, the line editor would take Esc as giving up.
            return collect(prompt, "\r", true, () -> typed(Purpose.PROMPT));
        }
        Optional<String> read = tvx.get(LineEditor.class).read(LineEditor.Request.plain(prompt));
        // A ^C at the prompt has had its effect already: the terminal dropped the line.
        tvx.editor.cancellation().clear();
        return read.orElseThrow(() -> tvx.get(Buffers.class).list().stream().anyMatch(Buffer::isModified)
                ? new Quit(1, "input ended before the changes were written")
                : new Quit(0));
    }

    private int typed(Purpose purpose) {
        Keyboard keyboard = tvx.get(Keyboard.class);
        boolean modeless = tvx.interpreter.dialect() == Dialect.EMAX;
        int key = await(() -> switch (purpose) {
            case COMMAND -> keyboard.next(modeless ? MapMode.INPUT : MapMode.COMMAND);
            case TEXT -> keyboard.next(MapMode.INPUT);
            case ARGUMENT, PROMPT -> keyboard.nextUnmapped();
        });
        if (key == Keys.PASTE) {
            pasted = keyboard.pasted();
        } else if (key == Keys.ACTION) {
            runAction(keyboard);
        }
        return tvx.interpreter.dialect() == Dialect.TVX ? tvx.settings.translate(key) : key;
    }

    private int await(IntSupplier keyboard) {
        Text before = tvx.cursor.text();
        int key = keyboard.getAsInt();
        if (!before.equals(tvx.cursor.text())) {
            tvx.log.keysWillNotDo();
        }
        if (tvx.interpreter.dialect() == Dialect.EMAX && tvx.get(Keyboard.class).wasTyped()) {
            // A ^C that is already waiting is the next command's prefix, and must not stop this one.
            tvx.editor.cancellation().clear();
        }
        return key;
    }

    /** A failure leaves the mode as it is, or text that is being typed would turn into commands. */
    private void runAction(Keyboard keyboard) {
        try {
            keyboard.action().work().run();
        } catch (EditorException e) {
            tvx.get(Messages.class).error(e.getMessage());
            keyboard.abandon();
        }
        tvx.log.keysWillNotDo();
    }

    private Screen screen() {
        return tvx.get(Screen.class);
    }
}
