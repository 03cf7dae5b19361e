package org.vireo.buffers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.vireo.api.buffer.Mark;
import org.vireo.api.buffer.Marks;
import org.vireo.api.text.Change;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/** A buffer's marks. Like vi's, each belongs to a line, and keeps its column while that line is edited. */
final class MarkTable implements Marks {
    private static final int MOST_CHANGES = 100;

    private final Supplier<Text> text;
    private final List<LineMark> tracked = new ArrayList<>();
    private final Map<Character, LineMark> named = new TreeMap<>();
    private final List<LineMark> changes = new ArrayList<>();
    private int changeIndex;

    MarkTable(Supplier<Text> text) {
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
        named.computeIfAbsent(name, unused -> track(0)).moveTo(offset);
    }

    @Override
    public OptionalLong get(char name) {
        LineMark mark = named.get(name);
        boolean lost = mark == null || (mark.deleted && (Character.isLetter(name) || name == '\''));
        return mark == null || lost ? OptionalLong.empty() : OptionalLong.of(mark.offset());
    }

    @Override
    public void remove(char name) {
        tracked.remove(named.remove(name));
    }

    @Override
    public List<Character> names() {
        return named.keySet().stream().filter(name -> get(name).isPresent()).toList();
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
        for (char name : named.keySet()) {
            if (Character.isLetter(name) || name == '<' || name == '>') {
                get(name).ifPresent(offset -> offsets.put(name, offset));
            }
        }
        return offsets;
    }

    /** The starts of the lines that have marks, in order. */
    long[] markedLines() {
        long[] starts = new long[tracked.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = tracked.get(i).line;
        }
        Arrays.sort(starts);
        return starts;
    }

    void follow(Change change, Text before) {
        boolean withinLine = isWithinLine(change);
        for (LineMark mark : tracked) {
            if (mark.line > change.oldEnd()) {
                mark.line += change.growth();
            } else if (!withinLine) {
                mark.follow(change, before);
            }
        }
    }

    static boolean isWithinLine(Change change) {
        return !hasNewline(change.removed()) && !hasNewline(change.inserted());
    }

    static boolean hasNewline(Text text) {
        return text.lineEnd(0) < text.length();
    }

    private static boolean isWholeLines(Text text) {
        return text.byteAt(text.length() - 1) == '\n';
    }

    final class LineMark implements Mark {
        private long line;
        private long column;
        private boolean deleted;

        @Override
        public long offset() {
            Text now = text.get();
            long start = line < now.length() ? line : Lines.last(now);
            return Chars.start(now, Math.min(start + column, now.lineEnd(start)));
        }

        @Override
        public boolean isDeleted() {
            return deleted;
        }

        @Override
        public void moveTo(long offset) {
            long at = Math.max(0, Math.min(offset, text.get().length()));
            line = text.get().lineStart(at);
            column = at - line;
            deleted = false;
        }

        @Override
        public void close() {
            tracked.remove(this);
        }

        private void follow(Change change, Text before) {
            long at = line + column < change.at() ? line + column : Math.min(line + column, before.lineEnd(line));
            if (at < change.at() || before.isEmpty()) {
                return;
            }
            boolean wasDeleted = deleted;
            Text inserted = change.inserted();
            if (at >= change.oldEnd()) {
                // Its line is joined to another, or pushed down whole. A line that is only split keeps its marks.
                if (line > change.at() || (line == change.oldEnd() && isWholeLines(inserted))) {
                    moveTo(at + change.growth());
                }
            } else if (before.byteAt(change.at() - 1) == '\n'
                    && isWholeLines(change.removed())
                    && isWholeLines(inserted)) {
                long kept = inserted.startOfLine(change.removed().lineOf(line - change.at()));
                line = change.at() + kept;
                wasDeleted |= kept == inserted.length();
            } else if (line > change.at()) {
                wasDeleted |= before.lineEnd(line) < change.oldEnd();
                moveTo(change.newEnd());
            }
            deleted = wasDeleted;
        }
    }
}
