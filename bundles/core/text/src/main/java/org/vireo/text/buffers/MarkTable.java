package org.vireo.text.buffers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Mark;
import org.vireo.api.buffer.Marks;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Change;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.text.buffers.store.Rope;

/** A buffer's marks. Like vi's, each belongs to a line, and keeps its column while that line is edited. */
final class MarkTable implements Marks {
    private static final int MOST_CHANGES = 100;

    /** The marks that every change sets afresh. */
    private static final String OF_LAST_CHANGE = ".[]";

    private final Supplier<Rope> text;
    private final List<LineMark> tracked = new ArrayList<>();
    /** By name. Every mark's is ASCII. */
    private final @Nullable LineMark[] named = new LineMark[0x80];

    /** The names in use, in order. */
    private final BitSet names = new BitSet();

    private final List<LineMark> changes = new ArrayList<>();
    private int changeIndex;

    /** The change that the marks {@code . [ ]} have yet to be set from. Most are overtaken before anyone asks. */
    private @Nullable Change unmarked;

    MarkTable(Supplier<Rope> text) {
        this.text = text;
    }

    @Override
    public LineMark track(long offset) {
        LineMark mark = new LineMark();
        mark.moveTo(offset);
        tracked.add(mark);
        return mark;
    }

    @Override
    public void set(char name, long offset) {
        obtain(name).moveTo(offset);
    }

    private LineMark obtain(char name) {
        if (name >= named.length) {
            throw new EditorException("There is no mark " + name);
        }
        LineMark mark = find(name);
        if (mark == null) {
            mark = track(0);
            mark.follows = OF_LAST_CHANGE.indexOf(name) < 0;
            named[name] = mark;
            names.set(name);
        }
        return mark;
    }

    private @Nullable LineMark find(char name) {
        if (OF_LAST_CHANGE.indexOf(name) >= 0) {
            markLastChange();
        }
        return name < named.length ? named[name] : null;
    }

    @Override
    public OptionalLong get(char name) {
        LineMark mark = find(name);
        return mark == null || isLost(name, mark) ? OptionalLong.empty() : OptionalLong.of(mark.offset());
    }

    @Override
    public boolean isPastEnd(char name) {
        LineMark mark = find(name);
        return mark != null && mark.line > 0 && mark.line >= text.get().length();
    }

    @Override
    public void remove(char name) {
        if (tracked.remove(find(name))) {
            named[name] = null;
            names.clear(name);
        }
    }

    @Override
    public List<Character> names() {
        if (!names.get('.') || !names.get('[') || !names.get(']')) {
            markLastChange();
        }
        List<Character> present = new ArrayList<>();
        for (int name = names.nextSetBit(0); name >= 0; name = names.nextSetBit(name + 1)) {
            if (!isLost((char) name, requireNonNull(named[name]))) {
                present.add((char) name);
            }
        }
        return present;
    }

    private static boolean isLost(char name, LineMark mark) {
        return mark.deleted && (Character.isLetter(name) || name == '\'' || name == '^');
    }

    @Override
    public OptionalLong followChanges(long steps) {
        int wanted = (int) Math.max(0, Math.min(changes.size() - 1, changeIndex + steps));
        if (changes.isEmpty() || wanted == changeIndex || (steps > 0 && wanted < changeIndex)) {
            return OptionalLong.empty();
        }
        changeIndex = wanted;
        return OptionalLong.of(changes.get(wanted).offset());
    }

    /** Adds the place of the last change to the list of them, which has one entry for a run of changes in a line. */
    void noteChange() {
        get('.').ifPresent(offset -> {
            LineMark mark = track(offset);
            if (!changes.isEmpty() && changes.get(changes.size() - 1).line == mark.line) {
                changes.remove(changes.size() - 1).close();
            }
            if (changes.size() == MOST_CHANGES) {
                changes.remove(0).close();
            }
            changes.add(mark);
            changeIndex = changes.size();
        });
    }

    /** The marks that undo puts back. */
    Map<Character, Long> snapshot() {
        Map<Character, Long> offsets = new HashMap<>();
        for (char name : names()) {
            if (Character.isLetter(name) || name == '<' || name == '>') {
                get(name).ifPresent(offset -> offsets.put(name, offset));
            }
        }
        return offsets;
    }

    /** The starts of the lines that have marks, in order. */
    long[] markedLines() {
        markLastChange();
        long[] starts = new long[tracked.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = tracked.get(i).line;
        }
        Arrays.sort(starts);
        return starts;
    }

    /** Moves the marks after a change, and sets those that tell of it. */
    void follow(Change change, Rope before) {
        boolean withinLine = isWithinLine(change);
        long oldEnd = change.oldEnd();
        long growth = change.growth();
        for (int i = 0; i < tracked.size(); i++) {
            LineMark mark = tracked.get(i);
            if (mark.line > oldEnd) {
                mark.line += growth;
            } else if (!withinLine && mark.follows && mark.line + mark.column >= change.at()) {
                mark.follow(change, before);
            }
        }
        unmarked = change;
    }

    private void markLastChange() {
        Change change = unmarked;
        if (change == null) {
            return;
        }
        unmarked = null;
        LineMark first = obtain('[');
        first.moveTo(change.at());
        obtain('.').moveTo(first);
        if (change.newEnd() - 1 > change.at()) {
            set(']', change.newEnd() - 1);
        } else {
            obtain(']').moveTo(first);
        }
    }

    static boolean isWithinLine(Change change) {
        return !hasNewline(change.removed()) && !hasNewline(change.inserted());
    }

    static boolean hasNewline(Text text) {
        return !text.isEmpty() && (isWholeLines(text) || text.lineEnd(0) < text.length());
    }

    private static boolean isWholeLines(Text text) {
        return text.byteAt(text.length() - 1) == '\n';
    }

    final class LineMark implements Mark {
        private long line;
        private long column;
        private boolean deleted;
        private boolean follows = true;

        @Override
        public long offset() {
            Rope now = text.get();
            long start = line < now.length() ? line : Lines.last(now);
            return column == 0 ? start : Chars.start(now, now.lineEnd(start, start + column));
        }

        @Override
        public boolean isDeleted() {
            return deleted;
        }

        @Override
        public void moveTo(long offset) {
            Rope now = text.get();
            long at = Math.max(0, Math.min(offset, now.length()));
            line = now.lineStart(at);
            column = at - line;
            deleted = false;
        }

        private void moveTo(LineMark other) {
            line = other.line;
            column = other.column;
            deleted = false;
        }

        @Override
        public void close() {
            tracked.remove(this);
        }

        private void follow(Change change, Rope before) {
            long at = before.lineEnd(line, line + column);
            if (at < change.at() || before.isEmpty()) {
                return;
            }
            boolean wasDeleted = deleted;
            Text inserted = change.inserted();
            if (at >= change.oldEnd()) {
                // Its line is joined to another, or pushed down whole. A line that is only split keeps its marks.
                if (line > change.at() || (line == change.oldEnd() && isWholeLines(inserted))) {
                    long pastLineEnd = line + column - at;
                    moveTo(at + change.growth());
                    column += pastLineEnd;
                }
            } else if (before.byteAt(change.at() - 1) == '\n'
                    && isWholeLines(change.removed())
                    && isWholeLines(inserted)) {
                long kept = line == change.at() || inserted.isEmpty()
                        ? 0
                        : inserted.startOfLine(change.removed().lineOf(line - change.at()));
                line = change.at() + kept;
                wasDeleted |= kept == inserted.length();
            } else if (line > change.at()) {
                boolean lineIsGone = before.lineEnd(line) < change.oldEnd();
                // As in Vim, such a mark passes to the next line that is left, in the same column, and is joined on
                // with it.
                long kept = lineIsGone && inserted.isEmpty() ? column : 0;
                wasDeleted |= lineIsGone;
                moveTo(change.newEnd());
                column += kept;
            }
            deleted = wasDeleted;
        }
    }
}
