package org.vireo.editor.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.ExternalRegister;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;

/**
 * The system's clipboard ({@code +}) and primary selection ({@code *}), by a window's own means, else through whichever
 * program is installed, else through the terminal.
 */
final class Clipboard {
    private static final List<Tool> TOOLS = List.of(
            new Tool("WAYLAND_DISPLAY", "wl-copy", "wl-paste --no-newline", "", "--primary"),
            new Tool("DISPLAY", "xclip -in", "xclip -out", "-selection clipboard", "-selection primary"),
            new Tool("DISPLAY", "xsel --input", "xsel --output", "--clipboard", "--primary"),
            new Tool("PATH", "pbcopy", "pbpaste", "", ""));

    private final Editor editor;

    /** A pair of commands, the variable that they need, and their flags for each register. */
    private record Tool(String variable, String copy, String paste, String clipboard, String primary) {
        String program() {
            return copy.split(" ", 2)[0];
        }

        String flags(char register) {
            return " " + (register == '+' ? clipboard : primary);
        }
    }

    Clipboard(Editor editor) {
        this.editor = editor;
    }

    /** One of the two, as a service. */
    record Register(char letter) implements ExternalRegister {
        @Override
        public String name() {
            return String.valueOf(letter);
        }

        @Override
        public Optional<Text> read(Editor editor) {
            return new Clipboard(editor).paste(letter);
        }

        @Override
        public void write(Editor editor, Text text) {
            new Clipboard(editor).copy(letter, text);
        }
    }

    void copy(char register, Text text) {
        Optional<Tool> tool = tool();
        try {
            if (tool.isEmpty()) {
                device().ifPresent(device -> device.copy(register, text));
                return;
            }
        } catch (EditorException refused) {
            // The text may be on its way out of the buffer, so the command must go on.
            editor.get(Messages.class).error(refused.getMessage());
            return;
        }
        // These programs leave a child behind to serve the text, which must not hold our pipe open.
        String command = tool.get().copy() + tool.get().flags(register) + " >/dev/null 2>&1";
        if (run(command, text, (bytes, offset, length) -> {}) != 0) {
            editor.get(Messages.class)
                    .error(tool.get().program() + " failed, so only register " + register + " has the text");
        }
    }

    /** Empty if there is no way to it, or it has nothing to give. */
    Optional<Text> paste(char register) {
        Optional<Tool> found = tool();
        if (found.isEmpty()) {
            return device().flatMap(device -> device.paste(register));
        }
        return found.flatMap(tool -> {
            TextBuilder text = editor.get(Buffers.class).newText();
            int status = run(tool.paste() + tool.flags(register) + " 2>/dev/null", Text.EMPTY, text::append);
            return status == 0 ? Optional.of(text.build()) : Optional.empty();
        });
    }

    /** The user's shell may be one that redirects differently. */
    private int run(String command, Text input, Text.RunVisitor<RuntimeException> output) {
        return editor.get(Shell.class).pipe("/bin/sh -c " + Shell.quote(command), input, output);
    }

    /** An untrusted file may neither read nor fill the clipboard. */
    private Optional<UserInterface.Device> device() {
        return editor.get(Options.class).global().get(OptionKeys.SAFER)
                ? Optional.empty()
                : editor.get(Screen.class).device();
    }

    private Optional<Tool> tool() {
        Settings settings = editor.get(Options.class).global();
        if (settings.get(OptionKeys.SECURE)
                || settings.get(OptionKeys.SAFER)
                || device().filter(UserInterface.Device::isGraphical).isPresent()) {
            return Optional.empty();
        }
        return TOOLS.stream()
                .filter(tool -> editor.host().variable(tool.variable()).isPresent() && isInstalled(tool.program()))
                .findFirst();
    }

    private boolean isInstalled(String program) {
        return Stream.of(editor.host().variable("PATH").orElse("").split(":", -1))
                .anyMatch(folder -> folder.startsWith("/") && Files.isExecutable(Path.of(folder, program)));
    }
}
