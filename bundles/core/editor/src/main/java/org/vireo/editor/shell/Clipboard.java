package org.vireo.editor.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vireo.api.buffer.ExternalRegister;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Permission;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Text;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;

/**
 * The system's clipboard ({@code +}) and primary selection ({@code *}), by a window's own means, else through whichever
 * program is installed, else through the terminal.
 */
final class Clipboard {
    private static final List<Tool> TOOLS = List.of(
            new Tool(
                    "WAYLAND_DISPLAY",
                    "wl-copy --type text/plain;charset=utf-8",
                    "wl-paste --no-newline --type text",
                    "",
                    "--primary"),
            new Tool("DISPLAY", "xclip -in", "xclip -out", "-selection clipboard", "-selection primary"),
            new Tool("DISPLAY", "xsel --input", "xsel --output", "--clipboard", "--primary"),
            new Tool("PATH", "pbcopy", "pbpaste -Prefer txt", "", ""));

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
        if (!children().tell(words(tool.get().copy() + tool.get().flags(register)), text)) {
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
        try {
            return Optional.of(
                    children().ask(words(found.get().paste() + found.get().flags(register)), Text.EMPTY));
        } catch (Cancelled e) {
            throw e;
        } catch (EditorException noText) {
            return Optional.empty();
        }
    }

    private ChildProcesses children() {
        return new ChildProcesses(editor);
    }

    private List<String> words(String command) {
        List<String> words = new ArrayList<>(Words.of(command));
        words.set(0, pathOf(words.get(0)).orElse(words.get(0)));
        return words;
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
                || !editor.actors().authority().has(Permission.PROGRAMS)
                || settings.get(OptionKeys.SAFER)
                || device().filter(UserInterface.Device::isGraphical).isPresent()) {
            return Optional.empty();
        }
        return TOOLS.stream()
                .filter(tool -> editor.host().variable(tool.variable()).isPresent()
                        && pathOf(tool.program()).isPresent())
                .findFirst();
    }

    private Optional<String> pathOf(String program) {
        return Stream.of(editor.host().variable("PATH").orElse("").split(":", -1))
                .filter(folder -> folder.startsWith("/") && Files.isExecutable(Path.of(folder, program)))
                .map(folder -> folder + "/" + program)
                .findFirst();
    }
}
