package org.vireo.api.platform;

import java.util.ArrayList;
import java.util.List;

/** When each step of a start-up ended, for {@code --startuptime}. Any thread may mark it. */
public final class Timeline {
    private static final int MOST_MARKS = 1000;

    private final List<Mark> marks = new ArrayList<>();

    /** A step, and the {@link System#nanoTime} at its end. */
    public record Mark(String step, long nanos) {}

    public synchronized void mark(String step) {
        if (marks.size() < MOST_MARKS) {
            marks.add(new Mark(step, System.nanoTime()));
        }
    }

    public synchronized List<Mark> marks() {
        return List.copyOf(marks);
    }
}
