package org.vireo.persist;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.COUNT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vireo.api.buffer.EarlierRuns;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.window.Workspace;

/** Tells the user, and the layers below, of the files of earlier runs. */
final class OldFiles implements EarlierRuns {
    static final ExCommand COMMAND = ExCommand.of(
            "ol[dfiles]",
            NONE,
            "List the files of earlier runs, or edit the one with this number. ! discards changes.",
            OldFiles::run,
            BANG,
            COUNT);

    @Override
    public List<Path> files(Editor editor) {
        editor.get(Trust.class).require(Permission.FILES, "The files of earlier runs");
        return editor.get(PlaceKeeper.class).oldFiles();
    }

    @Override
    public Optional<Path> fileWithMark(Editor editor, char name) {
        return editor.get(PlaceKeeper.class).fileWithMark(name);
    }

    private static void run(ExCall call) {
        List<Path> files = new OldFiles().files(call.editor());
        if (call.count().isPresent()) {
            long number = call.count().getAsLong();
            if (number < 1 || number > files.size()) {
                throw new EditorException("There is no old file " + number);
            }
            call.get(Workspace.class).visit(files.get((int) number - 1), call.bang());
            return;
        }
        if (call.window().settings().string("persistfile").isEmpty()) {
            call.get(Messages.class).info("No files are remembered while persistfile is empty");
        }
        for (int index = 0; index < files.size(); index++) {
            call.get(Messages.class).print((index + 1) + ": " + call.editor().nameOf(files.get(index)));
        }
    }
}
