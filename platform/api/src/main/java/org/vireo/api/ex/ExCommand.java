package org.vireo.api.ex;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Rated;
import org.vireo.api.platform.Risk;

/**
 * An ex command. Parsing, completion and help all read this one value.
 *
 * @param shortest its shortest abbreviation
 * @param completer candidates for a partly typed word of its argument
 */
public record ExCommand(
        String name,
        String shortest,
        Range range,
        Set<Takes> takes,
        String help,
        BiFunction<Editor, String, List<String>> completer,
        Consumer<ExCall> body,
        Risk risk)
        implements Rated<ExCommand> {
    /** The lines that a command works on when it is given no address. */
    public enum Range {
        /** It takes no address. */
        NONE,
        CURRENT_LINE,
        LAST_LINE,
        ALL_LINES,
        /** What stands before it is a plain number, such as a window's height. */
        NUMBER
    }

    /** What may follow a command's name, in this order. */
    public enum Takes {
        /** Line 0 as an address. */
        ZERO,
        BANG,
        /** Its own name again, as in {@code >>>}. */
        REPEATS,
        REGISTER,
        /** A number of lines, counted from the last address. */
        COUNT,
        /** A destination line. */
        TARGET,
        /** The flags {@code p l # + -}, which print the current line afterwards. */
        FLAGS,
        /** {@code +command}, and before it a {@link #FORM} for the file that the command opens. */
        PLUS,
        /** Text up to a {@code |} or a comment. */
        TEXT,
        /** Text in which file names are completed. */
        FILES,
        /** Text up to a {@code |}, with quotes and trailing blanks kept. */
        KEYS,
        /** The rest of the line, {@code |} included. */
        LINE,
        /** The rest of the line, if it starts with {@code !}. */
        SHELL,
        /** Its first word says what the others are, so the completer is given the whole argument. */
        SUBCOMMAND,
        /** {@code ++enc=latin1} and its like, before a file name: see {@link ExCall#form}. */
        FORM
    }

    /**
     * Declares a command.
     *
     * @param spelling its name, with the optional part in brackets: {@code ya[nk]}
     */
    public static ExCommand of(String spelling, Range range, String help, Consumer<ExCall> body, Takes... takes) {
        int bracket = spelling.indexOf('[');
        String shortest = bracket < 0 ? spelling : spelling.substring(0, bracket);
        String name = spelling.replace("[", "").replace("]", "");
        return new ExCommand(
                name, shortest, range, Set.of(takes), help, (editor, word) -> List.of(), body, Risk.UNKNOWN);
    }

    public ExCommand completing(BiFunction<Editor, String, List<String>> candidates) {
        return new ExCommand(name, shortest, range, takes, help, candidates, body, risk);
    }

    @Override
    public ExCommand rated(Risk rating) {
        return new ExCommand(name, shortest, range, takes, help, completer, body, rating);
    }

    /** The same command under another spelling. */
    public ExCommand alias(String spelling) {
        return of(spelling, range, "The same as :" + name + ".", body, takes.toArray(new Takes[0]))
                .completing(completer)
                .rated(risk);
    }
}
