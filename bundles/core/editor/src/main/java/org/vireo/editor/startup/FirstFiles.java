package org.vireo.editor.startup;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.IncomingText;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Library;
import org.vireo.api.option.OptionKey;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Opens what the command line names: files, standard input, a tag or an error list. */
record FirstFiles(Editor editor, CommandLine line, Consumer<Runnable> attempt) {
    /** Standard input, if that is to be edited. */
    Text readInput() {
        if (!line.textFromInput) {
            return Text.EMPTY;
        }
        try {
            TextBuilder text = editor.get(Buffers.class).newText();
            // Left open, since keys or commands may be looked for there later.
            IncomingText.drain(
                    editor,
                    () -> new FilterInputStream(editor.host().in()) {
                        @Override
                        public void close() {}
                    },
                    text::append);
            return text.build();
        } catch (IOException e) {
            throw EditorException.of("Cannot read standard input", e);
        }
    }

    void open(Text piped, boolean exMode) {
        Workspace workspace = editor.get(Workspace.class);

        // Under -r, a name may be a journal's number, and a file is opened when its journal is.
        List<Path> files = line.recovering
                ? List.of()
                : line.files.stream().map(this::fileNamed).toList();
        workspace.setArguments(files, 0);
        if (!files.isEmpty()) {
            if (editor.get(Screen.class).device().isPresent() && FirstScreenPreview.isSlowToOpen(files.get(0))) {
                FirstScreenPreview.draw(editor, Optional.of(files.get(0)));
            }
            workspace.visit(files.get(0), true);
        }
        Interfaces.fitWindows(editor);
        Window first = editor.get(Windows.class).current();
        if (line.textFromInput) {
            fill(first, piped);
        }
        if (line.tutoring) {
            Path lesson = editor.get(Library.class)
                    .find("tutor.txt")
                    .orElseThrow(() -> new EditorException("there is no tutor.txt along elvispath"));
            first.buffer().insert(0, editor.get(Buffers.class).read(lesson));
            first.buffer().history().forget();
            first.buffer().setModified(false);
        }
        Text text = first.buffer().text();
        // A file's cursor is where opening it has left it, which need not be at the top.
        if (exMode || files.isEmpty()) {
            first.moveTo(Lines.firstNonBlank(text, exMode ? Lines.last(text) : 0));
        }
        first.buffer().marks().set('\'', first.cursor());
        if (!exMode) {
            editor.get(Events.class).fire(Events.OPENED, first.buffer().name());
        }
        line.split.ifPresent(how -> attempt.accept(() -> openWindows(how, files)));
        line.value('t').ifPresent(tag -> attempt.accept(() -> Flags.carryOut(editor, "-t", tag)));
        line.value('q').ifPresent(errors -> Flags.carryOut(editor, "-q", errors));
        if (line.recovering) {
            recover();
        }
    }

    private void fill(Window window, Text piped) {
        attempt.accept(() ->
                editor.get(Events.class).fire("StdinReadPre", window.buffer().name()));
        if (!piped.isEmpty()) {
            boolean modifiable = window.settings().get(OptionKeys.MODIFIABLE);
            window.settings().set(OptionKeys.MODIFIABLE, true);
            window.buffer().insert(0, IncomingText.beautified(window.settings(), piped));
            window.settings().set(OptionKeys.MODIFIABLE, modifiable);
            window.buffer().setModified(modifiable && !window.settings().get(OptionKeys.DEFAULTREADONLY));
        }
        attempt.accept(() ->
                editor.get(Events.class).fire("StdinReadPost", window.buffer().name()));
    }

    /** The last first, so that the window ends on the first. */
    private void recover() {
        for (int index = line.files.size() - 1; index >= 0; index--) {
            String name = line.files.get(index);
            attempt.accept(() -> Flags.carryOut(editor, "-r", name));
        }
        editor.get(Options.class).global().set(OptionKeys.RECOVERING, false);
    }

    /** Java turns bytes of a name that it cannot decode into U+FFFD, which would name another file. */
    private Path fileNamed(String name) {
        Path file = editor.resolve(name);
        if (name.indexOf(0xFFFD) >= 0 && !Files.exists(file)) {
            throw new EditorException("Cannot open " + name + ": its name is not in the locale's character set");
        }
        return file;
    }

    private void openWindows(Windows.Split how, List<Path> files) {
        Windows windows = editor.get(Windows.class);
        Buffers buffers = editor.get(Buffers.class);
        Settings settings = editor.get(Options.class).global();
        Window first = windows.current();
        OptionKey<Boolean> side = how == Windows.Split.STACKED ? OptionKeys.SPLITBELOW : OptionKeys.SPLITRIGHT;
        boolean usual = settings.get(side);
        settings.set(side, true);
        try {
            for (int index = 1; index < (line.windows > 0 ? line.windows : files.size()); index++) {
                // Read first, so that a file which cannot be leaves no window behind.
                Buffer buffer = index < files.size() ? buffers.open(files.get(index)) : buffers.create();
                windows.split(how).show(buffer);
            }
            for (Window window : line.comparing ? windows.visible() : List.<Window>of()) {
                windows.focus(window);
                Flags.carryOut(editor, "-d", "");
            }
        } finally {
            settings.set(side, usual);
            windows.focus(first);
        }
    }
}
