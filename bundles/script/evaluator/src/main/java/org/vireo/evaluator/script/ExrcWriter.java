package org.vireo.evaluator.script;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.ex.SavedState;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** {@code :mkexrc}: gathers every bundle's {@link SavedState} into a script. */
final class ExrcWriter {
    static final ExCommand COMMAND = ExCommand.of(
                    "mk[exrc]",
                    NONE,
                    "Write a script that restores options, maps, aliases, autocommands and colours. ! overwrites one that it did not write.",
                    ExrcWriter::write,
                    BANG,
                    FILES)
            .rated(Risk.CONTAINED);

    private static final String HEADING = "\" Written by Vireo's :mkexrc, format 1. The next :mkexrc replaces it.";

    /** Options first, since maps are read under them; what could intercept the commands that follow, last. */
    private static final List<String> ORDER = List.of("options", "", "autocommands", "aliases");

    private ExrcWriter() {}

    private static void write(ExCall call) {
        Editor editor = call.editor();
        Buffers buffers = call.get(Buffers.class);
        Path file = fileOf(call);
        if (!call.window().settings().get(OptionKeys.WRITE)) {
            throw new EditorException("Not written: the write option is off");
        }
        if (Files.exists(file)
                && !call.bang()
                && !Lines.string(buffers.read(file), 0).equals(HEADING)) {
            throw new EditorException(editor.nameOf(file) + " was not written by :mkexrc (add ! to override)");
        }
        List<String> lines =
                new ArrayList<>(List.of(HEADING, "let mkexrcfile = " + Expressions.literal(file.toString())));
        List<SavedState> states = new ArrayList<>(editor.extensions().all(SavedState.class));
        states.sort(Comparator.comparing(state -> ORDER.indexOf(ORDER.contains(state.name()) ? state.name() : "")));
        for (SavedState state : states) {
            editor.guard(state, () -> lines.addAll(state.commands().apply(editor)));
        }
        Buffer script = buffers.scratch(Text.of(String.join("\n", lines)));
        // Binary, so that writeeol cannot change the script's line ends.
        script.settings().set(OptionKeys.READEOL, "binary");
        buffers.write(script, new Span(0, script.text().length()), file, false);
        call.get(Messages.class).info("Settings written to " + editor.nameOf(file));
    }

    private static Path fileOf(ExCall call) {
        if (!call.argument().isEmpty()) {
            return call.get(FileNames.class).expandOne(call.argument());
        }
        String last = call.window().settings().string("mkexrcfile");
        try {
            return last.isEmpty()
                    ? Host.makePrivateFolder(call.editor().host().configFolder())
                            .resolve("exrc")
                    : call.window().settings().resolve(last);
        } catch (IOException e) {
            throw EditorException.of("Cannot make " + call.editor().host().configFolder(), e);
        }
    }

    /** Commands as the argument of another: on its line, or as a block. */
    static String asArgument(String commands) {
        return commands.contains("\n") || commands.isEmpty() ? "{\n" + commands + "}" : commands;
    }
}
