package org.vireo.workbench.input;

import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.vireo.api.core.Authority;
import org.vireo.api.core.EditorException;

/** Keys that are waiting, in runs. A run is dropped as it is used up, so a map that calls itself last takes no room. */
final class KeyQueue {
    private static final int MOST_RUNS = 100_000;

    private final Deque<Run> runs = new ArrayDeque<>();

    /** Whether the last key came from a map flagged {@code visual}. What that key queues belongs to the map too. */
    private boolean inCommands;

    /** Who wrote the keys that have been taken since {@link #authorsOfTaken}. */
    private Authority authors = Authority.USER;

    private static final class Run {
        final String keys;
        final boolean mappable;
        final boolean typed;
        final Authority author;
        boolean commands;
        long times;
        int at;

        Run(String keys, long times, boolean mappable, boolean typed, Authority author) {
            this.author = author;
            this.keys = keys;
            this.times = times;
            this.mappable = mappable;
            this.typed = typed;
        }
    }

    boolean isEmpty() {
        return runs.isEmpty();
    }

    boolean isNextTyped() {
        return runs.isEmpty() || runs.getFirst().typed;
    }

    boolean isNextCommand() {
        return !runs.isEmpty() && runs.getFirst().commands;
    }

    void startCommands() {
        inCommands = true;
    }

    Authority authorsOfTaken() {
        Authority all = authors;
        authors = Authority.USER;
        return all;
    }

    void append(String typedKeys, Authority author) {
        if (!typedKeys.isEmpty()) {
            runs.addLast(new Run(typedKeys, 1, true, true, author));
        }
    }

    void prepend(String keys, long times, boolean mappable, boolean typed, Authority author) {
        if (!typed && runs.size() > MOST_RUNS && !isNextTyped()) {
            throw new EditorException("Maps or macros are nested too deeply");
        }
        if (!keys.isEmpty() && times > 0) {
            runs.addFirst(new Run(keys, times, mappable, typed, author));
            runs.getFirst().commands = inCommands && !typed;
        }
    }

    /** The next key, of which there must be one. */
    int peek() {
        Run run = runs.getFirst();
        return run.keys.codePointAt(run.at);
    }

    /** The first so many of the keys that come before any typed one. */
    String replayed(int most) {
        return runs.stream()
                .takeWhile(run -> !run.typed)
                .limit(most)
                .flatMapToInt(run -> LongStream.range(0, Math.min(run.times, most))
                        .boxed()
                        .flatMapToInt(round -> CharBuffer.wrap(run.keys, round == 0 ? run.at : 0, run.keys.length())
                                .codePoints()
                                .limit(most)))
                .limit(most)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    /** Lets a reader at the typed keys, past those that are waiting to be replayed. */
    int withoutReplayed(IntSupplier reader) {
        Deque<Run> aside = new ArrayDeque<>();
        while (!isNextTyped()) {
            aside.push(runs.removeFirst());
        }
        try {
            return reader.getAsInt();
        } finally {
            aside.forEach(runs::addFirst);
        }
    }

    int take() {
        Run run = runs.getFirst();
        inCommands = run.commands;
        authors = authors.and(run.author);
        int key = run.keys.codePointAt(run.at);
        run.at += Character.charCount(key);
        if (run.at == run.keys.length()) {
            run.at = 0;
            if (--run.times == 0) {
                runs.removeFirst();
            }
        }
        return key;
    }

    /** Takes keys through an ending one, or all that there are, and returns those before it. */
    String takeThrough(int end) {
        StringBuilder text = new StringBuilder();
        while (!isEmpty()) {
            int next = take();
            if (next == end) {
                break;
            }
            text.appendCodePoint(next);
        }
        return text.toString();
    }

    /** Shows a test ever longer starts of the mappable keys while it passes. Returns whether it passed them all. */
    boolean scan(Predicate<String> test) {
        return scan(test, false);
    }

    /** @param all whether the keys that are not to be mapped count too */
    boolean scan(Predicate<String> test, boolean all) {
        StringBuilder seen = new StringBuilder();
        for (Run run : runs) {
            for (long round = 0; round < run.times; round++) {
                for (int at = round == 0 ? run.at : 0; at < run.keys.length(); at++) {
                    if (!(run.mappable || all)
                            || !test.test(seen.append(run.keys.charAt(at)).toString())) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    void dropReplayed() {
        runs.removeIf(run -> !run.typed);
    }
}
