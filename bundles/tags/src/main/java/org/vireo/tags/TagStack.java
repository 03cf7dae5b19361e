package org.vireo.tags;

import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Mark;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Where tags were looked up from, and which of their definitions was visited. */
final class TagStack {
    private final Editor editor;
    private final Deque<Visit> visits = new ArrayDeque<>();

    private record Visit(Buffer from, Mark mark, List<Tag> tags, int index) {}

    TagStack(Editor editor) {
        this.editor = editor;
    }

    void jump(String name, boolean force) {
        if (name.isEmpty()) {
            step(1, force);
            return;
        }
        List<Tag> tags = new TagFiles(editor).named(name);
        if (tags.isEmpty()) {
            throw new EditorException("Tag not found: " + name);
        }
        Buffer from = window().buffer();
        long cursor = window().cursor();
        go(tags, 0, force);
        visits.push(new Visit(from, from.marks().track(cursor), tags, 0));
    }

    void step(int direction, boolean force) {
        Visit last = top();
        int index = last.index() + direction;
        if (index < 0 || index >= last.tags().size()) {
            throw new EditorException(
                    "No more definitions of " + last.tags().get(0).name());
        }
        go(last.tags(), index, force);
        visits.pop();
        visits.push(new Visit(last.from(), last.mark(), last.tags(), index));
    }

    void pop(long count, boolean force) {
        for (long left = count; left > 1 && visits.size() > 1; left--) {
            visits.pop().mark().close();
        }
        Visit last = top();
        if (last.from().file().isPresent()) {
            editor.get(Workspace.class).visit(last.from().file().get(), force);
        } else if (editor.get(Buffers.class).list().contains(last.from())) {
            editor.get(Workspace.class).visit(last.from(), force);
        }
        window().moveTo(Lines.onCharacter(window().buffer().text(), last.mark().offset()));
        visits.pop().mark().close();
    }

    void list() {
        for (Visit visit : visits) {
            editor.get(Messages.class)
                    .print(visit.tags().get(0).name() + "  from " + visit.from().name() + ":"
                            + visit.from().text().lineOf(visit.mark().offset()));
        }
    }

    private void go(List<Tag> tags, int index, boolean force) {
        Tag tag = tags.get(index);
        if (!Files.exists(tag.file())) {
            throw new EditorException("The tag's file is missing: " + editor.nameOf(tag.file()));
        }
        window().noteJump();
        editor.get(Workspace.class).visit(tag.file(), force);
        Text text = window().buffer().text();
        window().moveTo(Lines.firstNonBlank(
                text, Lines.onCharacter(text, tag.locate(text, editor.get(Patterns.class)))));
        if (tags.size() > 1) {
            editor.get(Messages.class).info("Definition " + (index + 1) + " of " + tags.size());
        }
    }

    private Visit top() {
        if (visits.isEmpty()) {
            throw new EditorException("The tag stack is empty");
        }
        return visits.getFirst();
    }

    private Window window() {
        return editor.get(Windows.class).current();
    }
}
