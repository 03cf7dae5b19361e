package org.vireo.display.man;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.LinkScheme;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** {@code :man}, which shows an installed page without starting any program. */
final class ManCommand {
    private ManCommand() {}

    static ExCommand declaration() {
        return ExCommand.of(
                        "man",
                        ExCommand.Range.NONE,
                        "Show a manual page in a new window; with !, in this one.",
                        call -> show(call.editor(), call.argument().strip(), call.bang()),
                        ExCommand.Takes.BANG,
                        ExCommand.Takes.TEXT,
                        ExCommand.Takes.SUBCOMMAND)
                .completing(ManCommand::complete)
                .rated(Risk.HARMLESS);
    }

    /** Follows {@code man:ls}. A link may name only an installed page, never a file. */
    static final class Scheme implements LinkScheme {
        private static final String TOPIC = "\\w[\\w.:+@-]*(\\(\\w+\\))?|\\[(\\(\\w+\\))?";

        @Override
        public String name() {
            return "man";
        }

        @Override
        public void show(Editor editor, String path) {
            if (!path.matches(TOPIC)) {
                throw new EditorException("Not the name of a manual page: " + path);
            }
            ManCommand.show(editor, path, true);
        }
    }

    private static void show(Editor editor, String topic, boolean here) {
        Manual.Entry entry = locate(editor, topic);
        editor.get(Trust.class).requireReadable(entry.file());
        Text source = Text.of(new PageReader(entry.root()).read(entry.file()));
        String name = entry.topic().toString();
        Buffers buffers = editor.get(Buffers.class);
        Optional<Buffer> known = buffers.list().stream()
                .filter(buffer -> buffer.file().isEmpty()
                        && buffer.name().equals(name)
                        && buffer.text().isSameAs(source))
                .findFirst();
        Windows windows = editor.get(Windows.class);
        Optional<Window> showing = windows.visible().stream()
                .filter(window -> known.equals(Optional.of(window.buffer())))
                .findFirst();
        if (here) {
            editor.get(Workspace.class).visit(known.orElseGet(() -> create(buffers, name, source)), false);
        } else if (showing.isPresent()) {
            windows.focus(showing.get());
        } else {
            windows.split(Windows.Split.STACKED).show(known.orElseGet(() -> create(buffers, name, source)));
        }
    }

    private static Manual.Entry locate(Editor editor, String argument) {
        if (argument.isEmpty()) {
            throw new EditorException("Which manual page? Try :man ls");
        }
        if (argument.contains("/")) {
            Path file = editor.get(FileNames.class).expandOne(argument);
            Topic topic = Topic.ofFile(file).orElse(new Topic(String.valueOf(file.getFileName()), ""));
            Path folder = file.resolveSibling("");
            boolean installed = String.valueOf(folder.getFileName()).matches("man[0-9nl]\\w*");
            return new Manual.Entry(topic, file, installed ? folder.resolveSibling("") : folder);
        }
        Topic topic = Topic.parse(argument);
        return new Manual(editor).find(topic).orElseThrow(() -> new EditorException("No manual page for " + topic));
    }

    private static Buffer create(Buffers buffers, String name, Text source) {
        Buffer buffer = buffers.create(name);
        Settings settings = buffer.settings();
        settings.set(OptionKeys.MODIFIABLE, true);
        buffer.insert(0, source);
        buffer.history().endStep();
        buffer.setModified(false);
        buffer.lastCursor().moveTo(0);
        settings.set(OptionKeys.READONLY, true);
        settings.set(OptionKeys.MODIFIABLE, false);
        settings.set(OptionKeys.BUFDISPLAY, "man");
        return buffer;
    }

    private static List<String> complete(Editor editor, String argument) {
        String[] words = argument.split("\\s+", -1);
        String word = words[words.length - 1];
        if (word.contains("/")) {
            return editor.get(FileNames.class).complete(word);
        }
        String section = words.length > 1 && Topic.isSection(words[0]) ? words[0] : "";
        int parenthesis = word.indexOf('(');
        return new Manual(editor)
                .startingWith(parenthesis < 0 ? word : word.substring(0, parenthesis) + ".", section).stream()
                        .map(entry -> parenthesis < 0
                                ? entry.topic().name()
                                : entry.topic().toString())
                        .filter(candidate -> candidate.startsWith(word))
                        .distinct()
                        .sorted()
                        .toList();
    }
}
