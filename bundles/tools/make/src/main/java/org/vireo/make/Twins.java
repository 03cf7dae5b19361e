package org.vireo.make;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;

/** Declares commands in pairs: one for the quickfix list, and one for the window's location list. */
final class Twins {
    private static final int MOST_DIGITS = 9;

    private final List<ExCommand> commands = new ArrayList<>();

    /**
     * Adds a pair.
     *
     * @param spellings the two, with a blank between them; {@code -} for one that is declared elsewhere
     * @param help says {@code LIST} for the list's name
     */
    Twins add(
            String spellings,
            ExCommand.Range range,
            String help,
            BiConsumer<ExCall, ListStack> body,
            ExCommand.Takes... takes) {
        String[] each = spellings.split(" ", -1);
        if (!each[0].equals("-")) {
            commands.add(ExCommand.of(
                    each[0],
                    range,
                    help.replace("LIST", "quickfix list"),
                    call -> body.accept(call, call.get(Stacks.class).quickfix()),
                    takes));
        }
        commands.add(ExCommand.of(
                each[1],
                range,
                help.replace("LIST", "location list"),
                call -> body.accept(call, call.get(Stacks.class).locations(call.window())),
                takes));
        return this;
    }

    /** Gives the last pair a completer. */
    Twins completing(BiFunction<Editor, String, List<String>> completer) {
        commands.subList(commands.size() - 2, commands.size()).replaceAll(command -> command.completing(completer));
        return this;
    }

    List<ExCommand> commands() {
        return List.copyOf(commands);
    }

    /** The number after a command's name, or else before it. */
    static long number(ExCall call, long otherwise) {
        String written = call.argument().strip();
        long number = !written.isEmpty() ? parse(written) : call.addresses() > 0 ? call.last() : otherwise;
        if (number == 0 && (!written.isEmpty() || call.addresses() > 0)) {
            throw new EditorException("The number must be 1 or more");
        }
        return number;
    }

    static int parse(String written) {
        if (!written.matches("\\d+")) {
            throw new EditorException("Not a number: " + written);
        }
        return written.length() > MOST_DIGITS ? Integer.MAX_VALUE : Integer.parseInt(written);
    }
}
