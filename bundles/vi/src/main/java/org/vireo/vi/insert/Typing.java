package org.vireo.vi.insert;

import java.util.ArrayDeque;
import java.util.Deque;
import org.vireo.api.buffer.Mark;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.edit.Editing;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Lines;
import org.vireo.api.text.TabStops;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Vi;

/** What typed characters do to the text: autoindent, wrapping, overtyping, and how far back they can be erased. */
final class Typing implements AutoCloseable {
    private final Vi vi;
    private final Editing editing;
    private final Mark start;
    /** What each character typed in replace mode took the place of. */
    private final Deque<Text> overtyped = new ArrayDeque<>();

    private boolean replacing;
    /** Whether the line has nothing new but an indent, which goes again if nothing follows it. */
    private boolean onlyIndent;

    private long indentColumn;
    /** The indent that ^^D took away, for the next line to have again. */
    private long heldIndent = -1;

    /** How much an erasing key takes. */
    enum Erase {
        CHARACTER,
        WORD,
        LINE
    }

    Typing(Vi vi, boolean replacing, boolean indented) {
        this.vi = vi;
        this.replacing = replacing;
        editing = vi.get(Editing.class);
        start = vi.buffer().marks().track(vi.cursor());
        onlyIndent = indented;
        indentColumn = indented ? column() : 0;
    }

    boolean isReplacing() {
        return replacing;
    }

    void toggleReplacing() {
        replacing = !replacing;
    }

    long start() {
        return start.offset();
    }

    /** What has been typed in this line, for abbreviations. */
    String typedInLine() {
        long cursor = vi.cursor();
        return vi.text()
                .string(
                        Math.max(Math.max(vi.text().lineStart(cursor), cursor - 200), Math.min(start(), cursor)),
                        cursor);
    }

    void type(String character) {
        long at = vi.cursor();
        Text text = vi.text();
        long end = replacing && text.byteAt(at) != '\n' && !Glyphs.isCombining(character.codePointAt(0))
                ? Chars.next(text, at)
                : at;
        if (replacing) {
            overtyped.push(text.slice(at, end));
        }
        put(at, end, Text.of(character));
        if (end == at && !character.isBlank()) {
            wrap();
        }
    }

    /** Puts text in as it is, however many lines it has. */
    void insert(Text text) {
        put(vi.cursor(), vi.cursor(), text);
    }

    void tab() {
        if (vi.settings().flag("autotab")) {
            type("\t");
            return;
        }
        long column = vi.columns().of(vi.text(), vi.cursor());
        type(" ");
        for (long more = vi.columns().tabs().after(column) - column - 1; more > 0; more--) {
            overtyped.push(Text.EMPTY);
            insert(Text.of(" "));
        }
    }

    void newline() {
        Text text = vi.text();
        long at = vi.cursor();
        boolean indenting = vi.settings().flag("autoindent");
        long width = heldIndent >= 0 ? heldIndent : Indents.after(vi, at);
        String indent = indenting ? editing.fill(vi.buffer(), 0, width) : "";
        if (replacing) {
            overtyped.push(Text.EMPTY);
        }
        put(onlyIndent ? blanksBefore(at) : at, indenting ? Chars.skipBlanks(text, at) : at, Text.of("\n" + indent));
        heldIndent = -1;
        onlyIndent = indenting;
        indentColumn = column();
    }

    /** Returns false where {@code backspace} does not allow it. */
    boolean erase(Erase how) {
        Settings settings = vi.settings();
        long at = vi.cursor();
        boolean atStart = vi.text().lineStart(at) == vi.text().lineStart(start()) && at <= start();
        if (at == 0
                || (atStart && !allows(settings, "start"))
                || (column() == 0 && !allows(settings, "eol"))
                || (column() > 0 && column() <= indentColumn && !allows(settings, "indent"))) {
            return false;
        }
        long goal = column() == 0 || how == Erase.CHARACTER ? Chars.previous(vi.text(), at) : eraseGoal(how, at);
        boolean pastStart = goal < start() && at >= start();
        while (replacing && vi.cursor() > goal) {
            long previous = Chars.previous(vi.text(), vi.cursor());
            if (!overtyped.isEmpty()) {
                vi.replace(previous, vi.cursor(), overtyped.pop());
            }
            vi.moveTo(previous);
        }
        if (!replacing) {
            vi.replace(goal, at, Text.EMPTY);
        }
        vi.moveTo(goal);
        if (pastStart) {
            start.moveTo(goal);
        }
        onlyIndent &= column() > 1;
        indentColumn = Math.min(indentColumn, column());
        return true;
    }

    void deleteForward() {
        long at = vi.cursor();
        if (vi.text().byteAt(at) != '\n'
                || (allows(vi.settings(), "eol") && at < vi.text().length() - 1)) {
            vi.replace(at, Chars.next(vi.text(), at), Text.EMPTY);
        }
        vi.moveTo(at);
    }

    /** ^T and ^D. After a typed {@code 0} or {@code ^}, ^D takes that and the whole indent. */
    void shift(boolean right, int previousKey) {
        long width = editing.indentOf(vi.buffer(), vi.cursor());
        boolean all = !right && (previousKey == '0' || previousKey == '^') && column() > 0;
        if (all) {
            put(vi.cursor() - 1, vi.cursor(), Text.EMPTY);
            heldIndent = previousKey == '^' ? width : -1;
        }
        TabStops stops = vi.settings().stops("shiftwidth");
        long oldEnd = Lines.indentEnd(vi.text(), vi.cursor());
        long cursor = vi.cursor();
        long begun = start();
        long line = vi.text().lineStart(cursor);
        long wanted = all ? 0 : right ? stops.after(width) : stops.before(width);
        long column = Math.max(0, vi.columns().of(vi.text(), cursor) + wanted - width);
        editing.setIndent(vi.editable(), cursor, wanted);
        long growth = Lines.indentEnd(vi.text(), line) - oldEnd;
        vi.moveTo(cursor >= oldEnd ? cursor + growth : vi.columns().offsetAt(vi.text(), line, column));
        if (cursor < oldEnd) {
            // Within the indent, the cursor keeps its distance from the text, even if that lies inside a tab.
            insert(Text.of(" ".repeat((int) (column - vi.columns().of(vi.text(), vi.cursor())))));
        }
        if (begun > line) {
            start.moveTo(Math.max(line, begun + growth));
        }
        indentColumn = Math.max(0, indentColumn + growth);
        onlyIndent &= Lines.isBlank(vi.text(), line);
    }

    /** Takes away an indent that nothing was typed after. */
    void dropUnusedIndent() {
        if (onlyIndent && vi.text().byteAt(vi.cursor()) == '\n' && column() > 0) {
            put(blanksBefore(vi.cursor()), vi.cursor(), Text.EMPTY);
        }
        onlyIndent = false;
    }

    @Override
    public void close() {
        start.close();
    }

    private static boolean allows(Settings settings, String what) {
        return settings.lists("backspace", what) || settings.lists("backspace", "2");
    }

    private long eraseGoal(Erase how, long at) {
        Text text = vi.text();
        long line = text.lineStart(at);
        long indentEnd = Lines.indentEnd(text, at);
        long goal = vi.settings().flag("autoindent") && indentEnd < at ? indentEnd : line;
        if (how == Erase.WORD) {
            long end = blanksBefore(at);
            goal = end == line
                    ? line
                    : vi.get(Boundaries.class)
                            .wordAround(text, Chars.previous(text, end), false)
                            .from();
        }
        return start() < at ? Math.max(goal, start()) : goal;
    }

    private void put(long from, long to, Text text) {
        long begun = start();
        vi.replace(from, to, text);
        if (begun <= from) {
            start.moveTo(begun);
        }
        vi.moveTo(from + text.length());
        onlyIndent = false;
    }

    /** Breaks the line at blanks for as long as the cursor is past the text width. */
    private void wrap() {
        long width = editing.textWidth(vi.buffer(), vi.window().area().width());
        while (width > 0 && vi.columns().of(vi.text(), vi.cursor()) > width) {
            Text text = vi.text();
            long cursor = vi.cursor();
            long limit = vi.columns().offsetAt(text, cursor, width);
            long indentEnd = Lines.indentEnd(text, cursor);
            long gap = -1;
            for (long at = cursor - 1; at > indentEnd && (gap < 0 || gap > limit); at--) {
                gap = Chars.isBlank(text.byteAt(at)) && !Chars.isBlank(text.byteAt(at - 1)) ? at : gap;
            }
            if (gap < 0) {
                return;
            }
            long word = Chars.skipBlanks(text, gap);
            String indent = vi.settings().flag("autoindent")
                    ? editing.fill(vi.buffer(), 0, editing.indentOf(vi.buffer(), cursor))
                    : "";
            put(gap, word, Text.of("\n" + indent));
            vi.moveTo(vi.cursor() + cursor - word);
        }
    }

    private long blanksBefore(long offset) {
        long at = offset;
        while (Chars.isBlank(vi.text().byteAt(at - 1))) {
            at--;
        }
        return at;
    }

    private long column() {
        return vi.cursor() - vi.text().lineStart(vi.cursor());
    }
}
