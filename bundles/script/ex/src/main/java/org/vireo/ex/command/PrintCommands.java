package org.vireo.ex.command;

import static org.vireo.api.ex.ExCommand.Range.CURRENT_LINE;
import static org.vireo.api.ex.ExCommand.Range.LAST_LINE;
import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.COUNT;
import static org.vireo.api.ex.ExCommand.Takes.FLAGS;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;
import static org.vireo.api.ex.ExCommand.Takes.ZERO;

import java.util.List;
import java.util.Set;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.ex.parse.Scanner;

/** The commands that show things and change nothing. */
public final class PrintCommands {
    private static final int SHOWN_BYTES = 200;
    private static final ExCommand PRINT = printer("p[rint]", "", "Print lines.");
    private static final ExCommand NUMBER = printer("nu[mber]", "#", "Print lines with their numbers.");

    public static final List<ExCommand> ALL = List.of(
            NUMBER,
            NUMBER.alias("#"),
            PRINT,
            PRINT.alias("P[rint]"),
            printer("l[ist]", "l", "Print lines, with tabs as ^I and a $ at the end."),
            ExCommand.of(
                    "=",
                    LAST_LINE,
                    "Print a line's number.",
                    call -> call.get(Messages.class)
                            .print(Long.toString(
                                    Math.min(call.last(), call.buffer().text().lineCount()))),
                    ZERO,
                    FLAGS),
            ExCommand.of(
                    "z",
                    CURRENT_LINE,
                    "Print so many lines: from a line (+), up to it (-), or around it (. or =).",
                    PrintCommands::window,
                    TEXT),
            ExCommand.of("regis[ters]", NONE, "List the registers.", PrintCommands::registers),
            ExCommand.of(
                    "his[tory]",
                    NONE,
                    "List past commands or, with /, past searches.",
                    call -> call.get(LineEditor.class)
                            .history(call.argument().isEmpty() ? ":" : call.argument())
                            .forEach(call.get(Messages.class)::print),
                    TEXT));

    private PrintCommands() {}

    /** Whether a command obeys its print flags itself. */
    public static boolean prints(ExCommand command) {
        return Set.of("print", "Print", "list", "number", "#").contains(command.name());
    }

    private static ExCommand printer(String spelling, String flag, String help) {
        return ExCommand.of(
                spelling,
                CURRENT_LINE,
                help,
                call -> Printer.of(call, flag + call.flags()).print(call.lines()),
                COUNT,
                FLAGS);
    }

    private static void window(ExCall call) {
        Scanner in = new Scanner(call.argument());
        char type = in.sees("+-.=^") ? in.take() : ' ';
        long usual = call.window().settings().get(OptionKeys.WINDOW);
        long size = Math.max(
                1,
                in.seesDigit()
                        ? in.number()
                        : usual > 0 ? usual : call.window().area().height() - 1);
        Printer printer = Printer.of(call, in.takeWhile(c -> "pl#".indexOf(c) >= 0));
        in.commandsAfter();
        long line = call.last();
        long first =
                switch (type) {
                    case '-' -> line - size + 1;
                    case '^' -> line - 2 * size + 1;
                    case '.', '=' -> line - size / 2;
                    default -> type == '+' || call.addresses() == 0 ? line + 1 : line;
                };
        Text text = call.buffer().text();
        printer.print(new Span(text.startOfLine(first), text.startOfLine(Math.max(2, first + size))));
        if (type == '=') {
            call.goToLineAt(text.startOfLine(line));
        }
    }

    private static void registers(ExCall call) {
        for (char name : "\"0123456789abcdefghijklmnopqrstuvwxyz-.:%#/".toCharArray()) {
            call.get(Registers.class)
                    .get(name)
                    .ifPresent(clip ->
                            call.get(Messages.class).print("\"" + name + "   " + excerpt(call, clip.text(), 5)));
        }
    }

    static String excerpt(ExCall call, Text text, int indent) {
        String start = Glyphs.printable(text.string(0, Math.min(text.length(), SHOWN_BYTES)));
        return start.substring(
                0, Math.min(start.length(), Math.max(0, call.window().area().width() - indent - 1)));
    }
}
