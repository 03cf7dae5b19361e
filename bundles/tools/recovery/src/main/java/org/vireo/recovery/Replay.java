package org.vireo.recovery;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.recovery.format.BufferFacts;
import org.vireo.recovery.format.Contents;

/** Turns a journal back into text, or into a buffer's text and undo history. */
final class Replay {
    private static final Text FILLER = Text.of("?".repeat(63) + "\n");

    private final Editor editor;
    private final Contents contents;
    private final Text base;
    private final List<String> troubles = new ArrayList<>();

    /** {@code onDisk} is the text of the buffer's file, which may make up for a starting text that is not all there. */
    Replay(Editor editor, Contents contents, Text onDisk) {
        this.editor = editor;
        this.contents = contents;
        if (!contents.trouble().isEmpty()) {
            troubles.add(contents.trouble());
        }
        Text start = contents.base();
        long missing = contents.baseLength() - start.length();
        if (missing <= 0) {
            base = start;
        } else if (isUnchanged(contents.baseStamp())
                && onDisk.length() == contents.baseLength()
                && start.isSameAs(onDisk.slice(0, start.length()))) {
            base = onDisk;
        } else {
            base = filled(start, missing);
            troubles.add("the journal lacks " + missing + " bytes of the old text, which show as ?");
        }
    }

    List<String> troubles() {
        return troubles;
    }

    /** Whether the file still has a stamp that it had. */
    boolean isUnchanged(String stamp) {
        return !contents.facts().file().isEmpty()
                && stamp.equals(BufferFacts.stampOf(Path.of(contents.facts().file())));
    }

    Text text() {
        Text text = base;
        for (List<Contents.Edit> step : contents.steps()) {
            for (Contents.Edit edit : step) {
                editor.cancellation().check();
                text = editor.get(Buffers.class)
                        .newText()
                        .append(text.slice(0, edit.at()))
                        .append(edit.inserted())
                        .append(text.slice(edit.at() + edit.removed(), text.length()))
                        .build();
            }
        }
        return text;
    }

    /** Autocommands are kept out: they have had their say, and the journal holds it. */
    void into(Buffer buffer) {
        Settings settings = buffer.settings();
        Map<String, Object> during = Map.of(
                "undolevels",
                Integer.MAX_VALUE,
                "eventignore",
                "all",
                "sync",
                false,
                "modifiable",
                true,
                "locked",
                false);
        Map<String, Object> before = new HashMap<>();
        during.forEach((option, value) -> {
            before.put(option, settings.get(option));
            settings.set(option, value);
        });
        try {
            if (contents.secret() != null) {
                buffer.setSecret(contents.secret());
            }
            buffer.history().endStep();
            if (!buffer.text().isSameAs(base)) {
                buffer.replace(0, buffer.text().length(), base);
                buffer.history().endStep();
            }
            replaySteps(buffer);
        } finally {
            before.forEach(settings::set);
        }
        contents.facts().options().forEach((option, value) -> {
            if (Recorder.FORM.contains(option)
                    && !settings.get(option).toString().equals(value)) {
                settings.set(option, value);
            }
        });
    }

    /** The journal has an undo as the changes that it made. A step that just reverses the last is taken for one. */
    private void replaySteps(Buffer buffer) {
        Deque<List<Change>> done = new ArrayDeque<>();
        Deque<List<Change>> undone = new ArrayDeque<>();
        for (List<Contents.Edit> step : contents.steps()) {
            editor.cancellation().check();
            if (reverses(step, done.peek())) {
                done.pop();
                undone.push(changesOf(buffer, () -> buffer.history().undo()));
            } else if (reverses(step, undone.peek())) {
                undone.pop();
                done.push(changesOf(buffer, () -> buffer.history().redo()));
            } else if (!step.isEmpty()) {
                undone.clear();
                buffer.lastCursor().moveTo(step.get(0).at());
                done.push(changesOf(
                        buffer,
                        () -> step.forEach(
                                edit -> buffer.replace(edit.at(), edit.at() + edit.removed(), edit.inserted()))));
                buffer.history().endStep();
            }
        }
    }

    private static boolean reverses(List<Contents.Edit> step, @Nullable List<Change> last) {
        return last != null
                && last.size() == step.size()
                && IntStream.range(0, step.size())
                        .allMatch(index -> step.get(index)
                                .isLike(last.get(last.size() - 1 - index).inverse()));
    }

    private static List<Change> changesOf(Buffer buffer, Runnable work) {
        List<Change> changes = new ArrayList<>();
        Subscription listening = buffer.onChange(changes::add);
        try {
            work.run();
        } finally {
            listening.close();
        }
        return changes;
    }

    private Text filled(Text start, long missing) {
        TextBuilder text = editor.get(Buffers.class).newText().append(start);
        long most = 1 << 23;
        for (long lines = missing / FILLER.length(); lines > 0; lines -= most) {
            text.append(editor.get(Buffers.class)
                    .newText()
                    .repeat(FILLER, Math.min(lines, most))
                    .build());
        }
        return text.append(FILLER.slice(FILLER.length() - missing % FILLER.length(), FILLER.length()))
                .build();
    }
}
