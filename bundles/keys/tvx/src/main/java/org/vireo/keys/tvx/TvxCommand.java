package org.vireo.keys.tvx;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Words;

/** {@code :tvx}, which gives ex what TVX had as switches. */
final class TvxCommand {
    private static final List<String> VERBS = List.of("log", "nolog", "output", "parameter", "run", "settings");

    static final ExCommand COMMAND = ExCommand.of(
                    "tvx",
                    ExCommand.Range.NONE,
                    "For TVX, VIX and EMAX: log FILE, nolog, output FILE, parameter P VALUE, run FILE or settings FILE.",
                    TvxCommand::run,
                    ExCommand.Takes.LINE)
            .completing((editor, word) ->
                    VERBS.stream().filter(verb -> verb.startsWith(word)).toList())
            .rated(Risk.CONTAINED);

    private TvxCommand() {}

    private static void run(ExCall call) {
        Tvx tvx = call.get(Tvx.class);
        String verb = Words.first(call.argument());
        String rest = Words.rest(call.argument());
        if (!verb.equals("settings")) {
            tvx.settings.loadUsual();
        }
        Supplier<Path> file = () -> call.get(FileNames.class).expandOne(rest);
        switch (verb) {
            case "log" -> tvx.log.start(rest.isEmpty() ? call.editor().resolve("backup.log") : file.get());
            case "nolog" -> tvx.log.stop();
            case "output" -> tvx.files.setOutput(file.get());
            case "parameter" -> tvx.parameters.set(Words.first(rest), Words.rest(rest));
            case "run" -> new CommandFile(tvx).run(file.get());
            case "settings" -> tvx.settings.load(rest.isEmpty() ? tvx.settings.usualFile() : file.get());
            default -> throw new EditorException(":tvx takes one of " + String.join(", ", VERBS));
        }
    }
}
