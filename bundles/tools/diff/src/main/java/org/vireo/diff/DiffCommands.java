package org.vireo.diff;

import static org.vireo.api.ex.ExCommand.Range.CURRENT_LINE;
import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;
import static org.vireo.api.ex.ExCommand.Takes.ZERO;

import java.nio.file.Path;
import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The commands that start, end and move through a diff. */
final class DiffCommands {
    static final List<ExCommand> ALL = List.of(
            ExCommand.of(
                    "difft[his]",
                    NONE,
                    "Make this window part of the tab page's diff.",
                    call -> call.get(Diffs.class).join(call.window())),
            ExCommand.of(
                    "diffo[ff]",
                    NONE,
                    "Take this window out of the diff; with !, all of the tab page's.",
                    DiffCommands::off,
                    BANG),
            ExCommand.of(
                    "diffs[plit]",
                    NONE,
                    "Open a file in a new window, and compare it with this one.",
                    DiffCommands::split,
                    FILES),
            ExCommand.of(
                    "dif[fupdate]",
                    NONE,
                    "Compare afresh, and count the differences. ! first reads files that have changed on disk.",
                    DiffCommands::update,
                    BANG),
            ExCommand.of(
                            "diffg[et]",
                            CURRENT_LINE,
                            "Make the difference here, or some lines, as they are in another buffer.",
                            call -> new Transfer(call).get(),
                            ZERO,
                            TEXT)
                    .completing(DiffCommands::otherNames),
            ExCommand.of(
                            "diffpu[t]",
                            CURRENT_LINE,
                            "Make another buffer as this one is at the difference here, or in some lines.",
                            call -> new Transfer(call).put(),
                            ZERO,
                            TEXT)
                    .completing(DiffCommands::otherNames),
            ExCommand.of("diffn[ext]", NUMBER, "Go to the start of the next difference.", call -> jump(call, true)),
            ExCommand.of("diffpr[evious]", NUMBER, "Go back to the start of a difference.", call -> jump(call, false)));

    private DiffCommands() {}

    private static void off(ExCall call) {
        (call.bang() ? call.get(Windows.class).visible() : List.of(call.window()))
                .forEach(call.get(Diffs.class)::leave);
    }

    private static void split(ExCall call) {
        if (call.argument().isEmpty()) {
            throw new EditorException("Say which file to compare with");
        }
        Path file = call.get(FileNames.class).expandOne(call.argument());
        Windows windows = call.get(Windows.class);
        Window from = call.window();
        Window added = windows.split(
                from.settings().lists("diffopt", "horizontal") ? Windows.Split.STACKED : Windows.Split.SIDE_BY_SIDE);
        try {
            call.get(Workspace.class).visit(file, false);
            call.get(Diffs.class).join(from);
            call.get(Diffs.class).join(added);
        } catch (EditorException e) {
            windows.close(added);
            windows.focus(from);
            throw e;
        }
    }

    private static void update(ExCall call) {
        LiveComparison live = call.get(Diffs.class).require(call.window()).live();
        Buffers buffers = call.get(Buffers.class);
        for (Buffer buffer : live.buffers()) {
            if (call.bang() && !buffer.isModified() && buffers.changedOnDisk(buffer)) {
                buffers.reload(buffer);
            }
        }
        int count = live.afresh().differences().size();
        call.get(Messages.class)
                .print(count == 0 ? "No differences" : count == 1 ? "1 difference" : count + " differences");
    }

    /** A count that is too large goes as far as it can. Filler at the end counts as being in the last line. */
    private static void jump(ExCall call, boolean forward) {
        Window window = call.window();
        Group group = call.get(Diffs.class).require(window);
        Comparison comparison = group.live().exact();
        int side = group.sideOf(window);
        Text text = call.buffer().text();
        long line = text.lineOf(window.cursor()) - 1;
        int before = comparison.differencesUpTo(side, forward ? line : line - 1);
        int available = forward ? comparison.differences().size() - before : before;
        if (available == 0 || (forward && line + 1 >= text.lineCount())) {
            throw EditorException.silent();
        }
        int steps = (int) Math.min(available, call.addresses() > 0 ? Math.max(1, call.last()) : 1);
        Hunk hunk = comparison.differences().get(forward ? before + steps - 1 : before - steps);
        window.noteJump();
        window.moveTo(Math.min(hunk.bytes(side, text).from(), Lines.last(text)));
    }

    private static List<String> otherNames(Editor editor, String part) {
        Window window = editor.get(Windows.class).current();
        return editor.get(Diffs.class).groupOf(window).stream()
                .flatMap(group -> group.live().buffers().stream())
                .filter(buffer ->
                        !buffer.equals(window.buffer()) && buffer.name().contains(part))
                .map(Buffer::name)
                .toList();
    }
}
