package org.vireo.keys.lv;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Quit;
import org.vireo.api.core.Trust;
import org.vireo.api.edit.Caret;
import org.vireo.api.event.Events;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Span;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Opens, names, saves and closes buffers, and asks before any text is lost. */
record BufferCommands(Editor editor, Dialog dialog) implements Workspace.SaveQuestions {
    static boolean isUnused(Buffer buffer) {
        return buffer.name().equals(Buffer.NAMELESS)
                && !buffer.isModified()
                && buffer.text().isEmpty();
    }

    /** The empty buffer that a window starts with would otherwise be in the way of going round the buffers. */
    static void dropIfUnused(Editor editor, Buffer buffer) {
        Buffers buffers = editor.get(Buffers.class);
        if (isUnused(buffer)
                && buffers.list().contains(buffer)
                && editor.get(Windows.class).all().stream().map(Window::buffer).noneMatch(buffer::equals)) {
            buffers.remove(buffer);
        }
    }

    void cycle(int step) {
        List<Buffer> all = buffers().list();
        if (all.stream().allMatch(current()::equals)) {
            throw new EditorException("There is no other buffer");
        }
        show(all.get(Math.floorMod(all.indexOf(current()) + step, all.size())));
    }

    void pickBuffer() {
        show(new Lists(editor, dialog).buffer());
    }

    /** For a folder, the user picks a file. */
    void open(Path fileOrFolder) {
        editor.get(Trust.class).requireReadable(fileOrFolder);
        Path file = new Lists(editor, dialog).file(fileOrFolder);
        buffers().find(file).ifPresentOrElse(this::show, () -> workspace().visit(file, false));
    }

    /** Puts a file, or else nothing, in the place of the current buffer. */
    void startAfresh() {
        Buffer old = current();
        confirmDiscarding(old);
        Optional<Path> file = dialog.optionalFile("File to edit").map(new Lists(editor, dialog)::file);
        Buffer fresh = file.isPresent() ? buffers().open(file.get()) : buffers().create();
        if (fresh.equals(old)) {
            buffers().reload(old);
            windows().current().moveTo(0);
        } else {
            replace(old, fresh);
        }
        workspace().announce();
    }

    void close(boolean mayAsk) {
        Buffer old = current();
        if (old.isModified() && !mayAsk) {
            throw new EditorException(old.name() + " has unsaved changes");
        }
        confirmDiscarding(old);
        List<Buffer> all = buffers().list();
        Buffer next = all.isEmpty() ? old : all.get((all.indexOf(old) + 1) % all.size());
        replace(old, next.equals(old) ? buffers().create() : next);
    }

    void rename() {
        workspace().rename(dialog.file("New name"));
        workspace().announce();
    }

    void save() {
        save(current());
    }

    void saveTo(Path file) {
        workspace().saveAsking(current(), Optional.of(file), this);
    }

    void writeBlock(Span block, Path file) {
        editor.get(Trust.class).require(Risk.CONTAINED, "Writing a block");
        if (!current().settings().get(OptionKeys.WRITE)) {
            throw new EditorException("Not written: the write option is off");
        }
        if (buffers().find(file).filter(current()::equals).isPresent()) {
            throw new EditorException("A block cannot be written over its own file");
        }
        if (Files.isRegularFile(file)) {
            mayOverwrite(editor.nameOf(file), Workspace.Doubt.EXISTS);
        }
        buffers().write(current(), block, file, false);
        windows().current().select(null);
        editor.get(Messages.class).info("Block written to " + editor.nameOf(file));
    }

    void insert(Path file) {
        Events events = editor.get(Events.class);
        events.fire("FileReadPre", editor.nameOf(file));
        new TextCommands(editor)
                .insert(buffers().read(file, current().settings().get(OptionKeys.BINARY)));
        events.fire("FileReadPost", editor.nameOf(file));
    }

    void abort() {
        if (!unsaved().isEmpty()) {
            dialog.confirm(describeUnsaved() + ". Quit anyway?");
        }
        throw new Quit(0);
    }

    void saveAndExit() {
        if (current().isModified() || current().file().filter(Files::notExists).isPresent()) {
            save();
        }
        abort();
    }

    void saveAllAndExit() {
        unsaved().forEach(this::save);
        throw new Quit(0);
    }

    /** Brief's way out. */
    void askAndExit() {
        char answer = unsaved().isEmpty() ? 'y' : dialog.oneOf(describeUnsaved() + ". Exit? [ynw]", "ynw");
        if (answer == 'w') {
            saveAllAndExit();
        } else if (answer == 'y') {
            throw new Quit(0);
        }
    }

    @Override
    public Optional<Path> fileFor(Buffer buffer) {
        return Optional.of(dialog.file("File for " + buffer.name()));
    }

    /** A no withdraws the whole command. */
    @Override
    public boolean mayOverwrite(String name, Workspace.Doubt doubt) {
        dialog.confirm(name
                + switch (doubt) {
                    case EXISTS -> " exists. Overwrite it?";
                    case READONLY -> " is readonly. Write it anyway?";
                    case CHANGED -> " is not the file that was read. Overwrite it?";
                });
        return true;
    }

    private void save(Buffer buffer) {
        workspace().saveAsking(buffer, Optional.empty(), this);
    }

    /** The cursor comes back to its column too. */
    private void show(Buffer buffer) {
        long cursor = buffer.lastCursor().offset();
        Buffer left = current();
        if (!buffer.equals(left)) {
            workspace().visit(buffer, false);
            editor.get(Caret.class).moveTo(cursor);
            dropIfUnused(editor, left);
        }
    }

    private void replace(Buffer old, Buffer next) {
        windows().all().stream().filter(window -> window.buffer().equals(old)).forEach(window -> window.show(next));
        Workspace workspace = workspace();
        workspace.setArguments(
                workspace.arguments().stream()
                        .filter(file -> !old.file().equals(Optional.of(file)))
                        .toList(),
                0);
        if (buffers().list().contains(old)) {
            buffers().remove(old);
        }
    }

    private void confirmDiscarding(Buffer buffer) {
        if (buffer.isModified()) {
            dialog.confirm(buffer.name() + " has unsaved changes. Discard them?");
        }
    }

    private List<Buffer> unsaved() {
        return buffers().list().stream().filter(Buffer::isModified).toList();
    }

    private String describeUnsaved() {
        return unsaved().size() == 1
                ? "1 buffer has not been saved"
                : unsaved().size() + " buffers have not been saved";
    }

    private Workspace workspace() {
        return editor.get(Workspace.class);
    }

    private Buffer current() {
        return windows().current().buffer();
    }

    private Buffers buffers() {
        return editor.get(Buffers.class);
    }

    private Windows windows() {
        return editor.get(Windows.class);
    }
}
