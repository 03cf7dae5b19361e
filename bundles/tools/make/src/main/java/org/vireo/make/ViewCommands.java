package org.vireo.make;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;

/** The commands that show lists, and that choose among them. */
final class ViewCommands {
    static final List<ExCommand> ALL = new Twins()
            .add(
                    "cope[n] lop[en]",
                    NUMBER,
                    "Show the LIST in a window, N rows high.",
                    (call, stack) -> stack.view().open(Twins.number(call, 0)),
                    TEXT)
            .add(
                    "ccl[ose] lcl[ose]",
                    NONE,
                    "Close the LIST's window.",
                    (call, stack) -> stack.view().close())
            .add(
                    "cw[indow] lw[indow]",
                    NUMBER,
                    "Show the LIST if it names any place, and else close its window.",
                    ViewCommands::openIfWorthwhile,
                    TEXT)
            .add(
                    "cbo[ttom] lbo[ttom]",
                    NONE,
                    "Scroll the LIST's window to its end.",
                    (call, stack) -> stack.view().showLine(Integer.MAX_VALUE))
            .add(
                    "cl[ist] lli[st]",
                    NONE,
                    "Print the LIST, entries N,M of it, or +N from the current one. With !, other output too.",
                    ViewCommands::list,
                    BANG,
                    TEXT)
            .add("cold[er] lol[der]", NUMBER, "Go back to an older LIST.", (call, stack) -> turn(call, stack, -1), TEXT)
            .add("cnew[er] lnew[er]", NUMBER, "Go on to a newer LIST.", (call, stack) -> turn(call, stack, 1), TEXT)
            .add(
                    "chi[story] lhi[story]",
                    NUMBER,
                    "Name each LIST that is kept, or go to the Nth.",
                    ViewCommands::history,
                    TEXT)
            .commands();

    private ViewCommands() {}

    private static void openIfWorthwhile(ExCall call, ListStack stack) {
        stack.requireIfLocal();
        if (stack.list().filter(ErrorList::hasRecognized).isEmpty()) {
            stack.view().close();
        } else if (stack.view().window().isEmpty()) {
            stack.view().open(Twins.number(call, 0));
        }
    }

    private static void list(ExCall call, ListStack stack) {
        ErrorList list = stack.filled();
        int size = list.entries().size();
        Matcher range = Pattern.compile("\\+(\\d{1,9})|(-?\\d{1,9})?\\s*(,)?\\s*(-?\\d{1,9})?")
                .matcher(call.argument().strip());
        if (!range.matches()) {
            throw new EditorException("Not a range of entries: " + call.argument());
        }
        int first = range.group(2) == null ? 1 : counted(range.group(2), size);
        int last = range.group(4) != null
                ? counted(range.group(4), size)
                : range.group(2) != null && range.group(3) == null ? first : size;
        if (range.group(1) != null) {
            first = list.current() + 1;
            last = first + Integer.parseInt(range.group(1));
        }
        Wording wording = new Wording(call.editor());
        for (int index = Math.max(0, first - 1); index < Math.min(last, size); index++) {
            call.editor().cancellation().check();
            Diagnostic said = list.entries().get(index).now();
            if (said.recognized() || call.bang() || !list.hasRecognized()) {
                call.get(Messages.class).print(wording.inListing(index, said));
            }
        }
    }

    /** A negative number counts from the end. */
    private static int counted(String written, int size) {
        int number = Integer.parseInt(written);
        return number < 0 ? size + number + 1 : number;
    }

    private static void turn(ExCall call, ListStack stack, int direction) {
        stack.requireIfLocal();
        long wanted = stack.inUse() + direction * Twins.number(call, 1);
        int reached = (int) Math.min(stack.lists().size() - 1L, Math.max(0, wanted));
        stack.use(reached);
        if (reached != wanted) {
            throw new EditorException(direction < 0 ? "There is no older list" : "There is no newer list");
        }
        call.get(Messages.class).info(describe(stack, reached, ""));
    }

    private static void history(ExCall call, ListStack stack) {
        long wanted = Twins.number(call, 0);
        if (wanted > stack.lists().size()) {
            throw new EditorException("There is no list " + wanted);
        }
        if (wanted > 0) {
            stack.use((int) wanted - 1);
            call.get(Messages.class).info(describe(stack, stack.inUse(), ""));
        } else if (stack.lists().isEmpty()) {
            call.get(Messages.class).print("No entries");
        } else {
            for (int index = 0; index < stack.lists().size(); index++) {
                call.get(Messages.class).print(describe(stack, index, index == stack.inUse() ? "> " : "  "));
            }
        }
    }

    private static String describe(ListStack stack, int index, String lead) {
        ErrorList list = stack.lists().get(index);
        String counts = lead + "error list " + (index + 1) + " of "
                + stack.lists().size() + "; " + list.entries().size() + " errors";
        return String.format(Locale.ROOT, "%-33s %s", counts, list.title());
    }
}
