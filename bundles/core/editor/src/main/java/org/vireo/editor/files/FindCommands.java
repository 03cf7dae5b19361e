package org.vireo.editor.files;

import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.PLUS;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.window.Windows;

/** The commands that edit a file which is found along {@code path}. */
final class FindCommands {
    static final List<ExCommand> ALL = List.of(
            finder(
                    "fin[d]",
                    "Edit the file of this name along path, or the one with the number given before. ! discards changes.",
                    FindCommands::edit),
            finder("sf[ind]", "Do :find in a new window.", call -> split(call, Windows.Split.STACKED)),
            finder("tabf[ind]", "Do :find in a new tab page.", call -> split(call, Windows.Split.TAB)));

    private FindCommands() {}

    private static ExCommand finder(String spelling, String help, Consumer<ExCall> body) {
        return ExCommand.of(spelling, NUMBER, help, body, BANG, PLUS, FILES)
                .completing((editor, start) -> new PathSearch(editor).complete(start));
    }

    private static void edit(ExCall call) {
        FileCommands.edit(call, found(call, ListCommands.times(call)));
    }

    /** Here a number is the window's height, or the tab page's place. */
    private static void split(ExCall call, Windows.Split how) {
        Path file = found(call, 1);
        SplitCommands.open(call, how, () -> OpenFiles.of(call).visit(file, false));
    }

    private static Path found(ExCall call, long count) {
        Editor editor = call.editor();
        Path named = call.get(FileNames.class).expandOne(call.argument());
        boolean anchored =
                PathSearch.isAnchored(call.argument()) || call.argument().matches("(?s)[~$].*");
        return call.get(FileNames.class)
                .find(anchored ? named.toString() : editor.nameOf(named), count)
                .orElseThrow(() -> new EditorException("Cannot find " + (count > 1 ? count + " files named " : "")
                        + editor.nameOf(named) + " along path"));
    }
}
