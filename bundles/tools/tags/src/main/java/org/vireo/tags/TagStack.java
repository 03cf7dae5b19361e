package org.vireo.tags;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Mark;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The places that tags, links and {@code :push} have left, and which definition of a tag was visited. */
final class TagStack {
    private final Editor editor;
    private final Deque<Visit> visits = new ArrayDeque<>();
    private String lastName = "";
    private List<Tag> lastTags = List.of();
    private int lastIndex;
    private @Nullable Landing landing;

    /** Where the last tag led. Asking for it again from there means that it was the wrong one. */
    private record Landing(Buffer buffer, long line) {}

    /** A place that was left, with the definitions that {@code :tnext} was walking there. */
    private record Visit(String name, Origin origin, Buffer from, Mark mark, List<Tag> tags, int index) {}

    /** The window that a place was left in, how it showed it, and the newest window that there was then. */
    private record Origin(int window, String display, int newestWindow) {}

    TagStack(Editor editor) {
        this.editor = editor;
    }

    String lastName() {
        return lastName;
    }

    void setLastName(String name) {
        lastName = name;
        lastTags = List.of();
    }

    /** The name of the buffer that {@link #pop} would show, or empty. */
    String topName() {
        return own().stream().findFirst().map(visit -> visit.from().name()).orElse("");
    }

    /** Goes to a tag or, if there is none of that name and it could be a link, follows that. */
    void jump(String name, boolean force) {
        if (name.isEmpty() && !lastTags.isEmpty()) {
            step(1, force);
            return;
        }
        String wanted = orLastName(name);
        if (wanted.equals(lastName) && lastTags.size() > 1 && here().equals(landing)) {
            editor.get(TagHistory.class).reject(lastTags.get(lastIndex), lastTags);
            visit(wanted, lastTags, (lastIndex + 1) % lastTags.size(), force);
            return;
        }
        TagFiles files = new TagFiles(editor);
        LinkFollower links = new LinkFollower(editor, this);
        boolean header = Headers.isHeader(wanted);
        boolean link = !header && links.recognises(wanted);
        // A link such as file:x reads as a restriction too, but then it names no tag.
        boolean nameless = (link && TagQuery.parse(wanted).names().isEmpty()) || header;
        List<Tag> tags = nameless || (link && !files.exist()) ? List.of() : search(wanted);
        if (!tags.isEmpty()) {
            List<Tag> visible = tags.stream()
                    .filter(tag -> !tag.isStatic() || files.currentFile().equals(Optional.of(tag.file())))
                    .toList();
            visit(wanted, visible.isEmpty() ? tags : visible, 0, force);
        } else if (header) {
            Path file = new Headers(editor).find(wanted);
            leave(wanted, () -> {
                window().noteJump();
                editor.get(Workspace.class).visit(file, force);
            });
        } else if (link) {
            links.follow(wanted, force);
        } else {
            throw notFound(wanted);
        }
    }

    /** Lists a name's definitions, and goes to the one that the user picks. */
    void select(String name, boolean evenIfOne, boolean force) {
        String wanted = orLastName(name);
        List<Tag> tags = search(wanted);
        if (tags.isEmpty()) {
            throw notFound(wanted);
        }
        if (tags.size() == 1 && !evenIfOne) {
            visit(wanted, tags, 0, force);
            return;
        }
        for (int index = 0; index < tags.size(); index++) {
            Tag tag = tags.get(index);
            editor.get(Messages.class)
                    .print("%3d  %s  %s".formatted(index + 1, editor.nameOf(tag.file()), tag.summary()));
        }
        String answer = editor.get(LineEditor.class)
                .read(LineEditor.Request.plain("Which one (Enter for none)? "))
                .orElse("")
                .strip();
        if (answer.isEmpty()) {
            return;
        }
        int number = answer.matches("\\d{1,9}") ? Integer.parseInt(answer) : 0;
        if (number < 1 || number > tags.size()) {
            throw new EditorException("Choose a number from 1 to " + tags.size());
        }
        visit(wanted, tags, number - 1, force);
    }

    void step(int direction, boolean force) {
        if (lastTags.isEmpty()) {
            throw new EditorException(visits.isEmpty() ? "The tag stack is empty" : "No tag has been looked up");
        }
        int index = lastIndex + direction;
        if (index < 0 || index >= lastTags.size()) {
            throw new EditorException(
                    "No more definitions of " + lastTags.get(0).name());
        }
        go(lastTags, index, force);
        lastIndex = index;
    }

    /** Runs a move, and remembers where it started. One that fails still counts if it got as far as another buffer. */
    void leave(String name, Runnable move) {
        Buffer from = window().buffer();
        int newest = editor.get(Windows.class).all().stream()
                .mapToInt(Window::id)
                .max()
                .orElse(0);
        Origin origin = new Origin(window().id(), window().settings().get(OptionKeys.DISPLAY), newest);
        Visit visit = new Visit(name, origin, from, from.marks().track(window().cursor()), lastTags, lastIndex);
        boolean moved = false;
        try {
            move.run();
            moved = true;
        } finally {
            boolean stacking = editor.get(Options.class).global().flag("tagstack");
            if (stacking && (moved || !window().buffer().equals(from))) {
                visits.push(visit);
            } else {
                visit.mark().close();
            }
        }
    }

    void pop(long count, boolean force) {
        List<Visit> popped = own().stream().limit(Math.max(1, count)).toList();
        if (popped.isEmpty()) {
            throw new EditorException("The tag stack is empty");
        }
        Visit last = popped.get(popped.size() - 1);
        boolean reached = window().buffer().equals(last.from()) || reopen(last, force);
        if (reached) {
            window().moveTo(Lines.onCharacter(
                    window().buffer().text(), last.mark().offset()));
        }
        popped.forEach(visit -> visit.mark().close());
        visits.removeAll(popped);
        lastTags = last.tags();
        lastIndex = last.index();
        if (!reached) {
            throw new EditorException("The buffer " + last.from().name() + " is gone");
        }
    }

    void list() {
        for (Visit visit : own()) {
            long line = visit.from().text().lineOf(visit.mark().offset());
            editor.get(Messages.class)
                    .print(visit.name() + "  from " + visit.from().name() + ":" + line);
        }
    }

    /** The current window's places, the latest first. It inherits those that were left before it was opened. */
    private List<Visit> own() {
        int id = window().id();
        return visits.stream()
                .filter(visit ->
                        visit.origin().window() == id || (visit.origin().newestWindow() < id && isListed(visit)))
                .toList();
    }

    private boolean isListed(Visit visit) {
        return editor.get(Buffers.class).list().contains(visit.from());
    }

    private boolean reopen(Visit visit, boolean force) {
        if (isListed(visit)) {
            editor.get(Workspace.class).visit(visit.from(), force);
        } else if (visit.from().file().isPresent()) {
            editor.get(Workspace.class).visit(visit.from().file().get(), force);
        } else {
            return false;
        }
        String display = visit.origin().display();
        if (!window().settings().get(OptionKeys.DISPLAY).equals(display)
                && display.matches("\\w+")
                && editor.extensions().find(DisplayMode.class, display).isPresent()) {
            window().display(display);
        }
        return true;
    }

    private String orLastName(String name) {
        if (name.isEmpty() && lastName.isEmpty()) {
            throw new EditorException("No tag has been looked up");
        }
        return name.isEmpty() ? lastName : name;
    }

    private List<Tag> search(String arguments) {
        if (!lastTags.isEmpty() && !arguments.equals(lastName)) {
            editor.get(TagHistory.class).accept(lastTags.get(lastIndex));
        }
        return new TagFiles(editor).search(arguments);
    }

    private static EditorException notFound(String name) {
        return new EditorException("Tag not found: " + name);
    }

    private Landing here() {
        return new Landing(window().buffer(), window().buffer().text().lineStart(window().cursor()));
    }

    private void visit(String name, List<Tag> tags, int index, boolean force) {
        leave(tags.get(index).name(), () -> go(tags, index, force));
        lastName = name;
        lastTags = tags;
        lastIndex = index;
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
        landing = here();
        if (tags.size() > 1) {
            editor.get(Messages.class).info("Definition " + (index + 1) + " of " + tags.size());
        }
    }

    private Window window() {
        return editor.get(Windows.class).current();
    }
}
