package org.vireo.keys.tvx;

import java.util.HashMap;
import java.util.Map;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.text.Text;

/** The numbered repeat buffers. */
final class Loops {
    static final int COUNT = 9;

    /** How far the end of a loop is looked for, when it is restored from the text. */
    private static final int LONGEST_RESTORED = 1 << 20;

    private static final Loop EMPTY = new Loop("", false, Authority.USER);

    private final Tvx tvx;
    private final Map<Integer, Loop> loops = new HashMap<>();
    private boolean running;

    int current = 1;

    /** A loop that an untrusted file left behind stays under {@code safer}, whoever runs it; a plugin's keeps its limits. */
    private record Loop(String keys, boolean untrusted, Authority author) {}

    Loops(Tvx tvx) {
        this.tvx = tvx;
    }

    static int checked(long number) {
        if (number < 1 || number > COUNT) {
            throw new EditorException("Repeat buffers are numbered from 1 to " + COUNT);
        }
        return (int) number;
    }

    boolean isRunning() {
        return running;
    }

    String get(int number) {
        return loops.getOrDefault(number, EMPTY).keys();
    }

    void set(int number, String keys) {
        loops.put(
                number,
                new Loop(
                        keys,
                        tvx.get(Options.class).global().get(OptionKeys.SAFER),
                        tvx.editor.actors().authority()));
    }

    void define(long count) {
        if (running) {
            throw new EditorException("No nesting");
        }
        set(current, tvx.console.loop("Repeat: " + count + dialect().loopStart()));
        runCurrent(count);
    }

    void runCurrent(long count) {
        run(current, count);
    }

    void runNumbered(long count) {
        run(checked((long) tvx.console.argumentKey() - '0'), count);
    }

    /** A loop that has used up the last line must not go on with the one before it. */
    void requireLinesLeft() {
        if (running
                && tvx.cursor.trail().pastEnd()
                && tvx.cursor.trail().thing().isEmpty()) {
            throw tvx.cursor.atLimit(1);
        }
    }

    /** Puts a loop in the text, above the cursor's line. */
    void edit(Count number) {
        int chosen = number.given() ? checked(number.value()) : current;
        String keys = get(chosen).replace('\r', '\n');
        long at = tvx.cursor.lineStart();
        tvx.cursor
                .buffer()
                .insert(
                        at,
                        Text.of("#" + chosen + ":" + dialect().loopStart() + keys
                                + dialect().loopEnd() + "\n"));
        tvx.cursor.moveTo(at);
    }

    /** Takes the loop that starts on the cursor's line back out of the text. */
    void restore() {
        Text text = tvx.cursor.text();
        long at = tvx.cursor.lineStart();
        boolean headed = text.byteAt(at) == '#'
                && text.byteAt(at + 2) == ':'
                && text.byteAt(at + 3) == dialect().loopStart().charAt(0);
        String rest = headed ? text.string(at + 4, Math.min(text.length(), at + LONGEST_RESTORED)) : "";
        int end = rest.indexOf(dialect().loopEnd());
        if (end < 0) {
            throw new EditorException("Not a valid repeat buffer");
        }
        int number = checked((long) text.byteAt(at + 1) - '0');
        String keys = rest.substring(0, end);
        long after = at + 4 + Text.of(keys + dialect().loopEnd()).length();
        tvx.cursor.buffer().delete(at, text.byteAt(after) == '\n' ? after + 1 : after);
        tvx.cursor.moveTo(at);
        set(number, keys.replace('\n', '\r'));
    }

    /** A failure is how most loops are meant to end, so it stops nothing but loops. */
    private void run(int number, long count) {
        Loop loop = loops.getOrDefault(number, EMPTY);
        if (loop.keys().isEmpty()) {
            throw new EditorException("Repeat buffer " + number + " is empty");
        }
        tvx.cursor.keepTrail();
        tvx.editor.actors().involve(loop.author());
        boolean inner = running;
        running = true;
        long done = 0;
        try {
            for (; done < Math.abs(count); done++) {
                if (loop.untrusted()) {
                    tvx.get(Trust.class).safely(() -> tvx.interpreter.runAll(loop.keys()));
                } else {
                    tvx.interpreter.runAll(loop.keys());
                }
            }
        } catch (EditorException e) {
            if (inner || e instanceof Cancelled) {
                throw e;
            }
            tvx.get(Messages.class)
                    .info("<> not complete after " + done + (e.getMessage().isEmpty() ? "" : ": " + e.getMessage()));
        } finally {
            running = inner;
        }
    }

    private Dialect dialect() {
        return tvx.interpreter.dialect();
    }
}
