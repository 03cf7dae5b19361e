package org.vireo.vi.insert;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.vireo.api.buffer.Mark;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Editing;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.TabStops;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Vi;

/** What typed characters do to the text: autoindent, wrapping, overtyping, and how far back they can be erased. */
final class TypedText implements AutoCloseable {
    private static final int LONGEST_RETYPED = 1 << 12;

    private final Vi vi;
    private final Editing editing;
    private final Mark start;
    /** What each character typed in replace mode took the place of. */
    private final Deque<Overtyped> overtyped = new ArrayDeque<>();

    private Mode mode;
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

    /** What a typed character does to those at the cursor. */
    enum Mode {
        INSERT,
        REPLACE,
        /** It replaces screen columns rather than characters, so the rest of the line never moves. */
        VREPLACE
    }

    /** Text that was typed over, and how many spaces made up for the rest of a wide character in it. */
    private record Overtyped(Text text, int padding) {
        static final Overtyped NOTHING = new Overtyped(Text.EMPTY, 0);
    }

    TypedText(Vi vi, Mode mode, boolean indented) {
        this.vi = vi;
        this.mode = mode;
        editing = vi.get(Editing.class);
        start = vi.buffer().marks().track(vi.cursor());
        onlyIndent = indented;
        indentColumn = indented ? column() : 0;
    }

    Mode mode() {
        return mode;
    }

    boolean isReplacing() {
        return mode != Mode.INSERT;
    }

    void toggleReplacing() {
        mode = isReplacing() ? Mode.INSERT : Mode.REPLACE;
    }

    /** The cursor has left the indent that was supplied, so what is before it now is not to be dropped. */
    void keepIndent() {
        onlyIndent = false;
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
        fillVirtualColumns();
        boolean onFreshLine = onlyIndent;
        Optional<String> ended = onFreshLine && !isReplacing() && (vi.formats("r") || vi.formats("o"))
                ? editing.commentEndedBy(vi.buffer(), vi.cursor(), character)
                : Optional.empty();
        if (ended.isPresent()) {
            put(vi.text().lineStart(vi.cursor()), vi.cursor(), Text.of(ended.get()));
            return;
        }
        long at = vi.cursor();
        Text typed = Text.of(character);
        Overtyped old = !isReplacing() || vi.text().byteAt(at) == '\n' || joinsPrevious(at, character)
                ? Overtyped.NOTHING
                : mode == Mode.VREPLACE
                        ? columnsUnder(vi.columns().width(typed, 0, vi.columns().of(vi.text(), at)))
                        : new Overtyped(vi.text().slice(at, Chars.next(vi.text(), at)), 0);
        if (isReplacing()) {
            overtyped.push(old);
        }
        put(at, at + old.text().length(), old.padding() == 0 ? typed : Text.of(character + " ".repeat(old.padding())));
        vi.moveTo(at + typed.length());
        if (old.text().isEmpty() && !character.isBlank()) {
            wrap();
        }
        if (!isReplacing()) {
            CodeIndents.afterTyping(vi, character.charAt(0), onFreshLine).ifPresent(this::reindent);
        }
    }

    /** The spaces are no part of what is typed. */
    private void fillVirtualColumns() {
        if (vi.virtual().extra() > 0) {
            boolean atStart = start() == vi.cursor();
            vi.virtual().makeReal();
            start.moveTo(atStart ? vi.cursor() : start());
        }
    }

    private boolean joinsPrevious(long at, String character) {
        if (character.charAt(0) < 0x80 || at == 0) {
            return false;
        }
        Text both = Text.of(vi.text().string(Chars.previous(vi.text(), at), at) + character);
        return Chars.next(both, 0) == both.length();
    }

    private void reindent(long width) {
        long line = vi.text().lineStart(vi.cursor());
        long oldEnd = Lines.indentEnd(vi.text(), line);
        long cursor = vi.cursor();
        long begun = start();
        editing.setIndent(vi.buffer(), line, width);
        long growth = Lines.indentEnd(vi.text(), line) - oldEnd;
        vi.moveTo(cursor + growth);
        if (begun > line) {
            start.moveTo(Math.max(line, begun + growth));
        }
        indentColumn = Math.min(indentColumn, oldEnd + growth - line);
    }

    /** What lies in so many columns from the cursor. A tab that reaches beyond them only shrinks. */
    private Overtyped columnsUnder(long width) {
        Text text = vi.text();
        long column = vi.columns().of(text, vi.cursor());
        long goal = column + width;
        long end = vi.cursor();
        while (column < goal && text.byteAt(end) != '\n') {
            long next = column + vi.columns().width(text, end, column);
            if (next > goal && text.byteAt(end) == '\t') {
                break;
            }
            column = next;
            end = Chars.next(text, end);
        }
        return new Overtyped(text.slice(vi.cursor(), end), (int) Math.max(0, column - goal));
    }

    /** Puts text in as it is, however many lines it has. */
    void insert(Text text) {
        fillVirtualColumns();
        put(vi.cursor(), vi.cursor(), text);
    }

    void tab() {
        fillVirtualColumns();
        long column = vi.columns().of(vi.text(), vi.cursor());
        Optional<TabStops> soft = softStops();
        if (soft.isPresent()) {
            fillTo(soft.get().after(column));
        } else if (vi.settings().get(OptionKeys.PASTE)
                || (vi.settings().get(OptionKeys.AUTOTAB)
                        && !vi.settings().get(OptionKeys.INPUTTAB).equals("spaces"))) {
            type("\t");
        } else {
            type(" ");
            for (long more = vi.columns().tabs().after(column) - column - 1; more > 0; more--) {
                if (mode == Mode.VREPLACE) {
                    type(" ");
                } else {
                    overtyped.push(Overtyped.NOTHING);
                    insert(Text.of(" "));
                }
            }
        }
    }

    /**
     * The stops that Tab and Backspace go to here in place of the real ones, by {@code smarttab} or {@code
     * softtabstop}.
     */
    private Optional<TabStops> softStops() {
        Settings settings = vi.settings();
        long soft = settings.number("softtabstop");
        if (isReplacing() || settings.get(OptionKeys.PASTE)) {
            return Optional.empty();
        }
        if (soft < 0 || (settings.flag("smarttab") && vi.cursor() <= Lines.indentEnd(vi.text(), vi.cursor()))) {
            return Optional.of(Editing.shiftStops(settings));
        }
        return soft == 0 ? Optional.empty() : Optional.of(TabStops.every((int) soft));
    }

    /** Makes the blanks before the cursor end at a column, or takes them all if they start beyond it. */
    private void fillTo(long column) {
        long from = blanksBefore(vi.cursor());
        long fromColumn = vi.columns().of(vi.text(), from);
        boolean passesStart = from < start() && start() <= vi.cursor();
        put(
                from,
                vi.cursor(),
                Text.of(
                        vi.settings().get(OptionKeys.INPUTTAB).equals("spaces")
                                ? " ".repeat((int) Math.max(0, column - fromColumn))
                                : editing.fill(vi.buffer(), fromColumn, column)));
        if (passesStart) {
            start.moveTo(from);
        }
        indentColumn = Math.min(indentColumn, column());
    }

    /** In virtual replace mode, Enter takes the rest of the line and goes on over the next. */
    private void overtypeLineEnd() {
        Text text = vi.text();
        long at = vi.cursor();
        long indent = vi.autoindents() ? Indents.after(vi, at) : 0;
        long end = Lines.isLast(text, at) ? text.lineEnd(at) : Lines.next(text, at);
        overtyped.push(new Overtyped(text.slice(at, end), 0));
        put(at, end, Text.NEWLINE);
        editing.fill(vi.buffer(), 0, indent).chars().forEach(blank -> type(Character.toString(blank)));
    }

    void newline() {
        if (mode == Mode.VREPLACE) {
            overtypeLineEnd();
            return;
        }
        Text text = vi.text();
        long at = vi.cursor();
        Optional<String> leader =
                vi.formats("r") ? editing.lineStartInComment(vi.buffer(), at, false, false) : Optional.empty();
        boolean indenting = vi.autoindents() || leader.isPresent();
        String indent = leader.orElseGet(() -> indenting && heldIndent >= 0
                ? editing.fill(vi.buffer(), 0, heldIndent)
                : Indents.blanks(vi, at, false));
        if (isReplacing()) {
            overtyped.push(Overtyped.NOTHING);
        }
        put(
                onlyIndent ? blanksBefore(at) : at,
                vi.autoindents() ? Chars.skipBlanks(text, at) : at,
                Text.of("\n" + indent));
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
        if (vi.virtual().extra() > 0) {
            vi.window().setVirtualColumns(how == Erase.CHARACTER ? vi.virtual().extra() - 1 : 0);
            return true;
        }
        Optional<TabStops> soft =
                how == Erase.CHARACTER && Chars.isBlank(vi.text().byteAt(at - 1)) ? softStops() : Optional.empty();
        if (soft.isPresent()) {
            fillTo(soft.get().before(vi.columns().of(vi.text(), at)));
            return true;
        }
        long goal = column() == 0 || how == Erase.CHARACTER ? Chars.previous(vi.text(), at) : eraseGoal(how, at);
        eraseTo(goal);
        return true;
    }

    /** Goes back to an offset, erasing what lies between or, in replace mode, restoring what was typed over. */
    void eraseTo(long goal) {
        long at = vi.cursor();
        boolean pastStart = goal < start() && at >= start();
        while (isReplacing() && vi.cursor() > goal) {
            long previous = Chars.previous(vi.text(), vi.cursor());
            if (!overtyped.isEmpty()) {
                Overtyped old = overtyped.pop();
                vi.replace(previous, vi.cursor() + old.padding(), old.text());
            }
            vi.moveTo(previous);
        }
        if (!isReplacing()) {
            vi.replace(goal, at, Text.EMPTY);
        }
        vi.moveTo(goal);
        if (pastStart) {
            start.moveTo(goal);
        }
        onlyIndent &= column() > 1;
        indentColumn = Math.min(indentColumn, column());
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
        TabStops stops = Editing.shiftStops(vi.settings());
        long oldEnd = Lines.indentEnd(vi.text(), vi.cursor());
        long cursor = vi.cursor();
        long begun = start();
        long line = vi.text().lineStart(cursor);
        long wanted = all ? 0 : right ? stops.after(width) : stops.before(width);
        long column = Math.max(0, vi.columns().of(vi.text(), cursor) + wanted - width);
        if (mode == Mode.VREPLACE) {
            overtypeLineStart(cursor < oldEnd ? column : wanted, Math.min(cursor, oldEnd));
            return;
        }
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

    /**
     * Nothing may move the rest of the line, so a new indent and the text up to the cursor are typed over its start.
     */
    private void overtypeLineStart(long indent, long textStart) {
        if (vi.cursor() - textStart > LONGEST_RETYPED) {
            throw new EditorException("The line is too long to shift in this mode");
        }
        String retyped = editing.fill(vi.buffer(), 0, indent) + vi.text().string(textStart, vi.cursor());
        eraseTo(vi.text().lineStart(textStart));
        retyped.codePoints().forEach(c -> type(Character.toString(c)));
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
        long goal = vi.settings().get(OptionKeys.AUTOINDENT) && indentEnd < at ? indentEnd : line;
        if (how == Erase.WORD) {
            goal = vi.boundaries().wordErased(text, at, vi.settings());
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

    /** Under the letter {@code a} of {@code formatoptions}. A line that ends in a blank is waiting for its next word. */
    void refill() {
        long at = vi.cursor();
        if (vi.formats("a")
                && !isReplacing()
                && !(vi.text().byteAt(at) == '\n' && Chars.isBlank(vi.text().byteAt(at - 1)))) {
            vi.moveTo(editing.reflowAfterChange(vi.buffer(), at));
        }
    }

    /** Breaks the line at blanks for as long as the cursor is past the text width. */
    private void wrap() {
        long growth = 0;
        long cursor = vi.cursor();
        for (Editing.LineBreak each : editing.typingBreaks(vi.buffer(), start(), cursor)) {
            Text added = Text.of("\n" + each.lineStart());
            put(each.gap().from() + growth, each.gap().to() + growth, added);
            growth += added.length() - (each.gap().to() - each.gap().from());
            vi.moveTo(cursor + growth);
        }
    }

    private long blanksBefore(long offset) {
        return Chars.skipBlanksBack(vi.text(), offset);
    }

    private long column() {
        return vi.cursor() - vi.text().lineStart(vi.cursor());
    }
}
