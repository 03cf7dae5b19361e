package org.vireo.tags;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.KEYS;
import static org.vireo.api.ex.ExCommand.Takes.PLUS;

import java.util.List;
import java.util.function.Consumer;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.window.Workspace;

/** The commands that look tags up, and those of the tag stack. */
final class TagCommands {

    private TagCommands() {}

    static List<ExCommand> lookUps() {
        return List.of(
                lookUp(
                        "ta[g]",
                        "Go to where a name is defined, or follow a link; with no name, go to the next definition.",
                        call -> call.get(TagStack.class).jump(argument(call), call.bang())),
                lookUp(
                        "br[owse]",
                        "Show a page of the tags that meet some restrictions, or of this file's; with !, from every tags file.",
                        call -> new TagBrowser(call.editor()).browse(argument(call), call.bang(), false)),
                lookUp(
                        "sbr[owse]",
                        "Do :browse in a new window.",
                        call -> new TagBrowser(call.editor()).browse(argument(call), call.bang(), true)),
                lookUp(
                        "ts[elect]",
                        "List the definitions of a name, and go to the one you pick.",
                        call -> call.get(TagStack.class).select(argument(call), true, call.bang())),
                lookUp(
                        "tj[ump]",
                        "Like :tselect, but go at once if there is only one.",
                        call -> call.get(TagStack.class).select(argument(call), false, call.bang())),
                ExCommand.of(
                        "tn[ext]",
                        NONE,
                        "Go to the next definition of the last tag.",
                        call -> call.get(TagStack.class).step(1, call.bang()),
                        BANG),
                ExCommand.of(
                        "tp[revious]",
                        NONE,
                        "Go to the previous definition of the last tag.",
                        call -> call.get(TagStack.class).step(-1, call.bang()),
                        BANG));
    }

    private static ExCommand lookUp(String spelling, String help, Consumer<ExCall> body) {
        return ExCommand.of(spelling, NONE, help, body, BANG, KEYS)
                .completing((editor, start) -> new TagFiles(editor).namesStarting(start));
    }

    /** A quote starts a comment, as elsewhere, unless it is that of a header's name. */
    private static String argument(ExCall call) {
        String written = call.argument().strip();
        return Headers.isHeader(written)
                ? written
                : written.replaceFirst("(?<!\\\\)\".*", "")
                        .replace("\\\"", "\"")
                        .strip();
    }

    static List<ExCommand> stackCommands() {
        ExCommand stack = ExCommand.of(
                "stac[k]",
                NONE,
                "List the tag stack.",
                call -> call.get(TagStack.class).list());
        return List.of(
                stack,
                stack.alias("tags"),
                ExCommand.of(
                        "pus[h]",
                        NONE,
                        "Put the cursor's place on the tag stack, and edit a file if one is named.",
                        TagCommands::push,
                        BANG,
                        PLUS,
                        FILES),
                ExCommand.of(
                        "po[p]",
                        NUMBER,
                        "Go back to the last place on the tag stack.",
                        call -> call.get(TagStack.class).pop(call.addresses() > 0 ? call.last() : 1, call.bang()),
                        BANG));
    }

    private static void push(ExCall call) {
        call.get(TagStack.class).leave(call.argument().isEmpty() ? "push" : call.argument(), () -> {
            if (!call.argument().isEmpty()) {
                call.get(Workspace.class).visit(call.get(FileNames.class).expandOne(call.argument()), call.bang());
            }
            call.runPlusCommand();
        });
    }
}
