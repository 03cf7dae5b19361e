package org.vireo.text.buffers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Marks;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Change;
import org.vireo.text.buffers.anchor.LineMarks;
import org.vireo.text.buffers.anchor.LineMarks.LineMark;
import org.vireo.text.buffers.store.Rope;

/** A buffer's named marks, and its list of changes. */
final class MarkTable implements Marks {
    private static final int MOST_CHANGES = 100;

    /** The marks that every change sets afresh. */
    private static final String OF_LAST_CHANGE = ".[]";

    private final Supplier<Rope> text;
    private final LineMarks tracked;
    /** By name. Every mark's is ASCII. */
    private final @Nullable LineMark[] named = new LineMark[0x80];

    /** The names in use, in order. */
    private final BitSet names = new BitSet();

    private final List<LineMark> changes = new ArrayList<>();
    private int changeIndex;

    /** The change that the marks {@code . [ ]} have yet to be set from. Most are overtaken before anyone asks. */
    private @Nullable Change unmarked;

    MarkTable(Supplier<Rope> text, LineMarks tracked) {
        this.text = text;
        this.tracked = tracked;
    }

    @Override
    public LineMark track(long offset) {
        return tracked.track(offset);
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
            mark = OF_LAST_CHANGE.indexOf(name) < 0 ? track(0) : tracked.untracked(0);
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
        return mark != null && mark.line() > 0 && mark.line() >= text.get().length();
    }

    @Override
    public void remove(char name) {
        LineMark mark = find(name);
        if (mark != null) {
            mark.close();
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
        return mark.isDeleted() && (Character.isLetter(name) || name == '\'' || name == '^');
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

    @Override
    public List<Long> changes() {
        return changes.stream().map(LineMark::offset).toList();
    }

    @Override
    public int changeIndex() {
        return changeIndex;
    }

    @Override
    public void clearChanges() {
        changes.forEach(LineMark::close);
        changes.clear();
        changeIndex = 0;
    }

    /** Adds the place of the last change to the list of them, which has one entry for a run of changes in a line. */
    void noteChange() {
        get('.').ifPresent(offset -> {
            LineMark mark = track(offset);
            if (!changes.isEmpty() && changes.get(changes.size() - 1).line() == mark.line()) {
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

    /** Moves the marks after a change, and sets those that tell of it. */
    void follow(Change change, Rope before) {
        tracked.follow(change, before);
        unmarked = change;
    }

    private void markLastChange() {
        Change change = unmarked;
        if (change == null) {
            return;
        }
        unmarked = null;
        set('[', change.at());
        set('.', change.at());
        set(']', Math.max(change.at(), change.newEnd() - 1));
    }
}
