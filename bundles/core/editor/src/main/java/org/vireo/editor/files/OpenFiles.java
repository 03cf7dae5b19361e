package org.vireo.editor.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.BufferKeeper;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Quit;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCall;
import org.vireo.api.input.CommandPrompt;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Decides what becomes of a buffer when a window leaves it, and keeps the argument list. */
final class OpenFiles implements Workspace {
    private final Editor editor;
    private final Windows windows;
    private final Buffers buffers;
    private final Settings settings;
    private List<Path> arguments = List.of();
    /** Files of the argument list that were read for the buffer list, and that the user has yet to see. */
    private final Set<Buffer> onlyListed = Collections.newSetFromMap(new WeakHashMap<>());

    private int argument;
    private boolean warnedOfMore;

    OpenFiles(Editor editor) {
        this.editor = editor;
        windows = editor.get(Windows.class);
        buffers = editor.get(Buffers.class);
        settings = editor.get(Options.class).global();
    }

    static OpenFiles of(ExCall call) {
        return (OpenFiles) call.get(Workspace.class);
    }

    @Override
    public void visit(Path file, boolean force) {
        Workspace.withinLimits(editor, file);
        Window window = windows.current();
        Optional<Buffer> known = buffers.find(file);
        if (known.isPresent()) {
            visit(known.get(), force);
            return;
        }
        prepareToLeave(window, force, true);
        if (isUnused(window.buffer()) && isOnlyView(window)) {
            buffers.load(window.buffer(), file);
            editor.get(Events.class).fire("BufEnter", window.buffer().name());
        } else {
            switchTo(buffers.open(file));
        }
        Text text = window.buffer().text();
        long top = settings.flag("comment") ? OpeningComment.skip(text, editor.cancellation()) : 0;
        arrive(editor.service(CommandPrompt.class).isConversing(editor) ? text.length() : top);
        if (top > 0) {
            window.viewport().place(window.cursor(), Viewport.Place.TOP);
        }
        if (!editor.service(CommandPrompt.class).isConversing(editor)) {
            editor.get(Events.class).fire(Events.OPENED, window.buffer().name());
        }
    }

    @Override
    public void visit(Buffer buffer, boolean force) {
        if (!buffer.equals(windows.current().buffer())) {
            prepareToLeave(windows.current(), force, true);
            refresh(buffer);
            switchTo(buffer);
            arrive(windows.current().cursor());
        }
    }

    /** Shows a buffer. The one that is left keeps its changes, even without {@code hidden}. */
    void visitHiding(Buffer buffer) {
        Buffer left = windows.current().buffer();
        if (!buffer.equals(left)) {
            refresh(buffer);
            windows.current().show(buffer);
            release(left, false);
            arrive(windows.current().cursor());
        }
    }

    private void refresh(Buffer buffer) {
        if (!buffer.isModified() && buffers.changedOnDisk(buffer)) {
            buffers.reload(buffer);
        }
    }

    /** A file that was only viewed, and then left, is opened as if for the first time. */
    void forgetReadonly(Path file) {
        buffers.find(file)
                .filter(buffer ->
                        buffer.settings().get(OptionKeys.READONLY) && !buffer.isModified() && !isShown(buffer))
                .filter(buffer -> !settings.get(OptionKeys.HIDDEN) && Files.isWritable(file))
                .ifPresent(buffers::reload);
    }

    @Override
    public void rename(Path file) {
        editor.get(Trust.class).require(Risk.CONTAINED, ":file");
        new BufferWriter(editor).rename(Workspace.withinLimits(editor, file));
    }

    @Override
    public void save(Buffer buffer, boolean force) {
        if (!ScratchBuffers.of(editor).write(buffer)) {
            write(buffer, new Span(0, buffer.text().length()), BufferWriter.fileOf(buffer), force);
        }
    }

    @Override
    public void write(Buffer buffer, Span lines, Path file, boolean force) {
        editor.get(Trust.class).require(Risk.CONTAINED, ":write");
        if (!buffer.file().equals(Optional.of(file))) {
            Workspace.withinLimits(editor, file);
        }
        new BufferWriter(editor).write(buffer, lines, file, false, force);
    }

    @Override
    public void saveAs(Path file, boolean force) {
        editor.get(Trust.class).require(Risk.CONTAINED, ":saveas");
        new BufferWriter(editor).saveAs(Workspace.withinLimits(editor, file), force);
    }

    @Override
    public void saveAll(boolean force) {
        editor.get(Trust.class).require(Risk.CONTAINED, ":wall");
        new BufferWriter(editor).saveAll(force);
    }

    @Override
    public boolean saveAsking(Buffer buffer, Optional<Path> wanted, SaveQuestions questions) {
        if (wanted.isEmpty() && ScratchBuffers.of(editor).write(buffer)) {
            return true;
        }
        Path file = wanted.or(buffer::file).or(() -> questions.fileFor(buffer)).orElse(null);
        if (file == null) {
            return false;
        }
        Optional<Doubt> doubt = new BufferWriter(editor).doubtAbout(buffer, file);
        if (doubt.isPresent() && !questions.mayOverwrite(editor.nameOf(file), doubt.get())) {
            return false;
        }
        write(buffer, new Span(0, buffer.text().length()), file, true);
        return true;
    }

    @Override
    public void quit(boolean force) {
        requireSaved(force);
        throw new Quit(0);
    }

    @Override
    public void revert(boolean force) {
        Window window = windows.current();
        if (window.buffer().isModified() && !force && !confirmation().settles(List.of(window.buffer()))) {
            throw unsaved(window.buffer());
        }
        buffers.reload(window.buffer());
        arrive(
                editor.service(CommandPrompt.class).isConversing(editor)
                        ? window.buffer().text().length()
                        : window.cursor());
    }

    @Override
    public void close(Window window, boolean force) {
        if (windows.all().size() == 1) {
            requireSaved(force);
            int left = arguments.size() - 1 - currentArgument();
            if (!force
                    && !warnedOfMore
                    && left > 0
                    && buffers.find(arguments.get(arguments.size() - 1))
                            .map(onlyListed::contains)
                            .orElse(true)) {
                String more = left + (left == 1 ? " more file" : " more files") + " to edit";
                if (!confirmation().agrees(more + ". Quit anyway?")) {
                    warnedOfMore = true;
                    throw new EditorException(more + " (quit again to override)");
                }
            }
            throw new Quit(0);
        }
        prepareToLeave(window, force, false);
        windows.close(window);
        release(window.buffer(), force && window.buffer().isModified());
    }

    /** A ! on the last window gives up only what it shows. If a hidden buffer has changes, that is shown instead. */
    void protectHidden() {
        Buffer shown = windows.current().buffer();
        for (Buffer buffer : windows.all().size() == 1 ? buffers.list() : List.<Buffer>of()) {
            if (!buffer.equals(shown)
                    && buffer.isModified()
                    && !isRetained(buffer)
                    && !confirmation().settles(List.of(buffer))) {
                windows.current().show(buffer);
                release(shown, shown.isModified());
                throw new EditorException(
                        "No write since last change of " + buffer.name() + " (:qa! discards all changes)");
            }
        }
    }

    /** Goes to the buffer that it complains of, so that the next command can write it or give it up. */
    void requireSaved(boolean force) {
        List<Buffer> unsaved = buffers.list().stream()
                .filter(buffer -> buffer.isModified() && !force && !isRetained(buffer))
                .toList();
        if (unsaved.isEmpty() || confirmation().settles(unsaved)) {
            return;
        }
        Buffer shown = windows.current().buffer();
        Buffer buffer = unsaved.contains(shown) ? shown : unsaved.get(0);
        if (!buffer.equals(shown)) {
            windows.all().stream()
                    .filter(window -> window.buffer().equals(buffer))
                    .findFirst()
                    .ifPresentOrElse(windows::focus, () -> visitHiding(buffer));
        }
        throw unsaved(buffer);
    }

    private boolean isRetained(Buffer buffer) {
        return editor.extensions()
                .find(BufferKeeper.class)
                .filter(keeper -> keeper.keep(editor, buffer))
                .isPresent();
    }

    @Override
    public void autowrite() {
        for (Buffer buffer : buffers.list()) {
            if (canAutowrite(buffer)) {
                new BufferWriter(editor).save(buffer, false);
            }
        }
    }

    @Override
    public List<Path> arguments() {
        return arguments;
    }

    @Override
    public void setArguments(List<Path> files, int current) {
        if (!editor.actors().authority().has(Permission.FILES)
                && files.stream()
                        .anyMatch(file ->
                                !arguments.contains(file) && buffers.find(file).isEmpty())) {
            editor.get(Trust.class).require(Permission.FILES, "Adding to the argument list");
        }
        arguments = List.copyOf(files);
        argument = current;
        warnedOfMore = false;
    }

    /** Gives each file of the argument list a buffer. */
    void readArguments() {
        for (Path file : editor.actors().authority().has(Permission.FILES) ? arguments : List.<Path>of()) {
            if (Files.isRegularFile(file)
                    && Files.isReadable(file)
                    && buffers.find(file).isEmpty()) {
                list(file);
            }
        }
    }

    /** Gives a file a buffer, which does not count as seen. */
    Buffer list(Path file) {
        Buffer buffer = buffers.open(file);
        onlyListed.add(buffer);
        return buffer;
    }

    int currentArgument() {
        return argument;
    }

    @Override
    public void announce() {
        Buffer buffer = windows.current().buffer();
        String lineEnds = buffer.settings().get(OptionKeys.READEOL);
        editor.get(Messages.class)
                .info(BufferWriter.quoted(buffer.name())
                        + (buffer.isModified() ? (BufferWriter.isShort(settings, "m") ? " [+]" : " [Modified]") : "")
                        + (buffer.settings().get(OptionKeys.READONLY)
                                ? (BufferWriter.isShort(settings, "r") ? " [RO]" : " [readonly]")
                                : "")
                        + (buffer.file().filter(Files::notExists).isPresent() ? " [New]" : "")
                        + (lineEnds.equals("unix") || lineEnds.equals("text") ? "" : " [" + lineEnds + "]")
                        + (buffer.settings().get(OptionKeys.FILEENCODING).equals("utf-8")
                                ? ""
                                : " [" + buffer.settings().get(OptionKeys.FILEENCODING) + "]")
                        + (buffer.secret().isPresent() ? " [encrypted]" : "")
                        + " "
                        + buffer.file()
                                .filter(file -> !buffer.isModified())
                                .map(file -> BufferWriter.sizeOf(buffer, file))
                                .orElse(BufferWriter.sizeOf(buffer.text())));
    }

    /** Throws if leaving would lose changes that the user has not given up. */
    void prepareToLeave(Window window, boolean force, boolean mayAutowrite) {
        Buffer buffer = window.buffer();
        if (buffer.isModified() && !force && isOnlyView(window)) {
            if (mayAutowrite && canAutowrite(buffer)) {
                new BufferWriter(editor).save(buffer, false);
            } else if (!settings.get(OptionKeys.HIDDEN) && !confirmation().settles(List.of(buffer))) {
                throw unsaved(buffer);
            }
        }
    }

    /** Whether a window can go to another file with nothing lost. */
    boolean mayLeave(Window window) {
        return !window.buffer().isModified()
                || !isOnlyView(window)
                || settings.get(OptionKeys.HIDDEN)
                || canAutowrite(window.buffer());
    }

    private Confirmation confirmation() {
        return editor.get(Confirmation.class);
    }

    static EditorException unsaved(Buffer buffer) {
        return BufferWriter.refusal("No write since last change of " + buffer.name());
    }

    private void switchTo(Buffer buffer) {
        Buffer left = windows.current().buffer();
        windows.current().show(buffer);
        release(left);
    }

    /** Drops what is not wanted of a buffer that no window shows: its changes, or all of it if it has no file. */
    private void release(Buffer buffer) {
        release(buffer, buffer.isModified() && !settings.get(OptionKeys.HIDDEN));
    }

    private void release(Buffer buffer, boolean discard) {
        if (isShown(buffer)) {
            return;
        }

        if (buffer.file().isEmpty()
                && (discard || isUnused(buffer))
                && buffers.list().contains(buffer)) {
            buffers.remove(buffer);
        } else if (discard && buffer.file().isPresent()) {
            buffers.reload(buffer);
        }
    }

    private void arrive(long inLine) {
        Window window = windows.current();
        onlyListed.remove(window.buffer());
        Text text = window.buffer().text();
        window.moveTo(Lines.firstNonBlank(text, Lines.onCharacter(text, inLine)));
        if (!settings.lists(OptionKeys.SHORTMESS, "F")) {
            announce();
        }
    }

    private boolean canAutowrite(Buffer buffer) {
        return settings.flag("autowrite")
                && buffer.isModified()
                && buffer.file().isPresent()
                && !buffer.settings().get(OptionKeys.READONLY);
    }

    private boolean isShown(Buffer buffer) {
        return windows.all().stream().anyMatch(window -> window.buffer().equals(buffer));
    }

    private boolean isOnlyView(Window window) {
        return windows.all().stream()
                        .filter(other -> other.buffer().equals(window.buffer()))
                        .count()
                == 1;
    }

    static boolean isUnused(Buffer buffer) {
        return buffer.name().equals(Buffer.NAMELESS)
                && !buffer.isModified()
                && buffer.text().isEmpty();
    }
}
