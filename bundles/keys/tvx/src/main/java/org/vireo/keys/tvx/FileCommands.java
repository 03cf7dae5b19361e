package org.vireo.keys.tvx;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.FileNames;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Risk;
import org.vireo.api.script.Commands;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The commands that reach files, programs and ex. They obey the same rules as ex's. */
final class FileCommands {
    private final Tvx tvx;

    /** For each buffer's number, the file that it is written to in place of its own. */
    private final Map<Integer, Path> outputs = new HashMap<>();

    FileCommands(Tvx tvx) {
        this.tvx = tvx;
    }

    void ex() {
        if (tvx.console.isLive()) {
            tvx.cursor.caret().runCommandLine();
        } else {
            tvx.get(Ex.class).run(tvx.console.answer(":"));
        }
    }

    void system() {
        String command = tvx.console.answer("Command: ");
        if (!command.isBlank()) {
            Commands.FILTER.with(command).run(tvx.editor);
        }
    }

    /** Prints the lines on view; in tty mode, a page from the cursor's. */
    void print() {
        Text text = tvx.cursor.text();
        Span page = tvx.cursor.lines(tvx.display.pageLines());
        List<Long> shown = tvx.display.isTty()
                ? List.of(page.from(), page.to() - 1)
                : tvx.cursor.window().viewport().lines();
        long at = tvx.cursor.at();
        Commands.PRINT_OUT
                .on(text.lineOf(shown.get(0)), text.lineOf(shown.get(shown.size() - 1)))
                .run(tvx.editor);
        tvx.cursor.moveTo(at);
    }

    /** Fills the save buffer from a file, or writes it to one. */
    void yank(boolean in) {
        Path file = askForFile(in ? "Yank filename: " : "Write save buffer to: ");
        Buffers buffers = tvx.get(Buffers.class);
        if (in) {
            tvx.saveBuffer.lines = buffers.read(file);
        } else {
            tvx.get(Trust.class).require(Risk.CONTAINED, "Writing a file");
            Buffer saved = buffers.scratch(tvx.saveBuffer.require());
            saved.setSecret(tvx.cursor.buffer().secret().orElse(null));
            if (Files.isRegularFile(file)
                    && !tvx.console.isScripted()
                    && !tvx.console.confirm("Overwrite it? (y/n) ")) {
                throw new EditorException("Not written");
            }
            tvx.get(Windows.class)
                    .within(saved, () -> tvx.get(Messages.class).divert(line -> {}, () -> writeWhole(saved, file)));
        }
        tvx.get(Messages.class)
                .info(nameOf(file) + ": " + tvx.saveBuffer.lines.length() + " bytes " + (in ? "read" : "written"));
    }

    Path askForFile(String prompt) {
        FileNames names = tvx.get(FileNames.class);
        String name = tvx.console
                .answer(prompt, typed -> new LineEditor.Completions(0, names.complete(typed)))
                .strip();
        if (name.isEmpty()) {
            throw EditorException.silent();
        }
        return names.expandOne(name);
    }

    void askForOutput() {
        setOutput(askForFile("New output file name: "));
    }

    void setOutput(Path file) {
        tvx.get(Trust.class).require(Risk.CONTAINED, "Naming the output file");
        tvx.get(Trust.class).require(Permission.FILES, "Naming the output file");
        Buffer buffer = tvx.cursor.buffer();
        if (buffer.settings().get(OptionKeys.READONLY)) {
            throw new EditorException("Can't name an output file: " + buffer.name() + " is read only");
        }
        outputs.put(buffer.id(), file);
    }

    void write() {
        write(tvx.cursor.buffer());
    }

    private void write(Buffer buffer) {
        Path output = outputs.get(buffer.id());
        if (output == null) {
            workspace().save(buffer, false);
        } else {
            writeWhole(buffer, output);
            buffer.setModified(false);
        }
    }

    void exit() {
        for (Buffer buffer : tvx.get(Buffers.class).list()) {
            if (outputs.containsKey(buffer.id())) {
                write(buffer);
            }
        }
        if (tvx.get(Buffers.class).list().stream().anyMatch(Buffer::isModified)) {
            workspace().saveAll(false);
        }
        workspace().quit(true);
    }

    void abort() {
        if (tvx.console.isScripted()) {
            tvx.get(Trust.class).require(Risk.CONTAINED, "Aborting");
        }
        if (tvx.console.confirm("Abort, are you sure? (y/n) ")) {
            workspace().quit(true);
        }
    }

    private String nameOf(Path file) {
        return tvx.editor.nameOf(file);
    }

    private void writeWhole(Buffer buffer, Path file) {
        workspace().write(buffer, new Span(0, buffer.text().length()), file, true);
    }

    private Workspace workspace() {
        return tvx.get(Workspace.class);
    }
}
