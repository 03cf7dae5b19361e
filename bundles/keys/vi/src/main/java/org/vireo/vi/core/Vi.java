package org.vireo.vi.core;

import java.util.OptionalLong;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.edit.Editing;
import org.vireo.api.input.Keyboard;
import org.vireo.api.option.OptionKey;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.script.CommandCall;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The current window, as vi sees it: an empty buffer has one empty line. */
public final class Vi {
    private static final long LONGEST_REPEATED_LINE = 64 << 20;

    private final Editor editor;
    private final Windows windows;
    private final Keyboard keyboard;

    public Vi(Editor editor) {
        this.editor = editor;
        windows = editor.get(Windows.class);
        keyboard = editor.get(Keyboard.class);
    }

    public <T> T get(Class<T> part) {
        return editor.get(part);
    }

    public Editor editor() {
        return editor;
    }

    public Keyboard keyboard() {
        return keyboard;
    }

    public Window window() {
        return windows.current();
    }

    public Buffer buffer() {
        return window().buffer();
    }

    public Settings settings() {
        return window().settings();
    }

    public Boundaries boundaries() {
        return get(Boundaries.class).under(settings());
    }

    /** Whether an option that helps with typing is in force, which none is under {@code paste}. */
    public boolean assists(OptionKey<Boolean> option) {
        return settings().get(option) && !settings().get(OptionKeys.PASTE);
    }

    /** Whether a letter of {@code formatoptions} is in force. */
    public boolean formats(String letter) {
        return settings().lists(OptionKeys.FORMATOPTIONS, letter) && !settings().get(OptionKeys.PASTE);
    }

    /** Whether new lines are indented in any way. */
    public boolean autoindents() {
        return assists(OptionKeys.AUTOINDENT) || assists(OptionKeys.SMARTINDENT) || assists(OptionKeys.CINDENT);
    }

    public VirtualEdit virtual() {
        return new VirtualEdit(this);
    }

    public Columns columns() {
        return new Columns(settings().get(OptionKeys.TABSTOP));
    }

    public Text text() {
        Text text = buffer().text();
        return text.isEmpty() ? Text.NEWLINE : text;
    }

    public long cursor() {
        return window().cursor();
    }

    public void moveTo(long offset) {
        window().moveTo(Math.max(0, Math.min(offset, text().length() - 1)));
    }

    public void moveToLine(long inLine) {
        moveTo(Lines.firstNonBlank(text(), Math.min(inLine, text().length() - 1)));
    }

    public void forgetGoal() {
        OptionalLong virtual = window().virtualColumns();
        moveTo(cursor());
        virtual.ifPresent(window()::setVirtualColumns);
    }

    /** Moves without forgetting the column that up and down aim for. */
    public void moveKeepingGoal(long offset) {
        OptionalLong goal = window().goalColumn();
        moveTo(offset);
        goal.ifPresent(window()::setGoalColumn);
    }

    /** The column that up and down aim for. On a tab it is the last one, where the cursor is shown. */
    public long goalColumn() {
        if (window().goalColumn().isEmpty() && window().virtualColumns().isPresent()) {
            return virtual().column();
        }
        boolean atSelectionStart = window().selection()
                .filter(selection -> selection.anchor() > cursor())
                .isPresent();
        return window().goalColumn()
                .orElseGet(() -> text().byteAt(cursor()) == '\t' && !atSelectionStart
                        ? columns().lastOf(text(), cursor())
                        : columns().of(text(), cursor()));
    }

    /** The buffer, with the empty line that the user sees made real. */
    public Buffer editable() {
        if (buffer().text().isEmpty()) {
            buffer().insert(0, Text.NEWLINE);
        }
        return buffer();
    }

    public void replace(long from, long to, Text replacement) {
        editable().replace(from, to, replacement);
    }

    public void replace(long from, long to, String replacement) {
        replace(from, to, Text.of(replacement));
    }

    /** Copies of a text for a count. A line so long that every key in it would take seconds is refused. */
    public Text repeated(Text text, long count) {
        if (count > 1 && text.length() > LONGEST_REPEATED_LINE / count && text.lineEnd(0) == text.length()) {
            throw new EditorException("That count would make a line of over 64 MB");
        }
        return get(Buffers.class).newText().repeat(text, count).build();
    }

    /** Sets the marks {@code [} and {@code ]}. */
    public void markChanged(long first, long last) {
        buffer().marks().set('[', first);
        buffer().marks().set(']', last);
    }

    /** For a key that stands for a command. */
    public void run(CommandCall command) {
        command.run(editor);
    }

    /** Runs the action whose key was just read. It may change anything, so the selection is kept within the text. */
    public void runAction() {
        try {
            keyboard.action().work().run();
        } finally {
            keepSelectionInText();
        }
    }

    /** For after an extension's code has run. */
    public void keepSelectionInText() {
        window().selection().ifPresent(selection -> {
            long inText = Math.min(selection.anchor(), text().length() - 1);
            long anchor = window().viewport().showsBytes() ? inText : Chars.start(text(), inText);
            if (anchor != selection.anchor()) {
                window().select(new Selection(selection.shape(), anchor));
            }
        });
    }

    public void info(String remark) {
        get(Messages.class).info(remark);
    }

    /** Says how many lines a command affected, as {@code report} asks. */
    public void report(Text lines, String what) {
        if (lines.isIndexed()) {
            Editing.report(settings(), lines.lineCount(), what);
        }
    }

    public void checkInterrupt() {
        editor.cancellation().check();
    }

    /** Fails the command, with a bell, unless something holds. */
    public static void require(boolean condition) {
        if (!condition) {
            throw EditorException.silent();
        }
    }
}
