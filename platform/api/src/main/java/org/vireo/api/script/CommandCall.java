package org.vireo.api.script;

import java.util.List;
import java.util.StringJoiner;
import org.vireo.api.core.Editor;

/**
 * A use of a command, for a key or a menu entry that stands for one. Nothing is parsed, so nothing is quoted; but the
 * user's alias of that name takes its place, and {@code safer} applies, just as if it had been typed.
 *
 * @param numbers the lines, or the plain number, that would stand before it
 * @param argument what would follow it: its count, if it takes one
 */
public record CommandCall(String name, List<Long> numbers, boolean bang, String argument) {
    /** Stands for the last line. */
    public static final long LAST = Long.MAX_VALUE;

    /** The command of this whole name. {@link Commands} has those that the product's keys stand for. */
    public static CommandCall of(String name) {
        return new CommandCall(name, List.of(), false, "");
    }

    public CommandCall on(long first, long last) {
        return new CommandCall(name, List.of(first, last), bang, argument);
    }

    /** With a number before it, unless that is 0. */
    public CommandCall counted(long number) {
        return number == 0 ? this : new CommandCall(name, List.of(number), bang, argument);
    }

    public CommandCall forced() {
        return new CommandCall(name, numbers, true, argument);
    }

    public CommandCall with(String text) {
        return new CommandCall(name, numbers, bang, text);
    }

    public void run(Editor editor) {
        editor.service(ScriptRunner.class).call(editor, this);
    }

    /** As the user would have typed it. */
    @Override
    public String toString() {
        StringJoiner before = new StringJoiner(",");
        numbers.forEach(number -> before.add(number == LAST ? "$" : number.toString()));
        return before + name + (bang ? "!" : "") + (argument.isEmpty() ? "" : " " + argument);
    }
}
