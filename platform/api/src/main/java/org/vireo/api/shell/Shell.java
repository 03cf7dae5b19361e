package org.vireo.api.shell;

import java.util.List;
import java.util.function.Consumer;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Text;

/** Runs commands by the {@code shell} option, in the editor's directory. All obey ^C, and all are refused under -Z. */
public interface Shell {
    /** Runs a command where the user sees it: on the terminal, if there is one. Returns its status. */
    int show(String command);

    /** Runs a command on some input. Its output, errors included, goes to a visitor as it comes. */
    int pipe(String command, Text input, Text.RunVisitor<RuntimeException> output);

    /** What a command makes of some bytes. If it fails, the error holds its status and its first complaint. */
    Text transform(String command, Text input);

    /** Like {@link #pipe}, with the output as lines. */
    int pipeLines(String command, Text input, Consumer<String> lines);

    /** Starts a program with no shell. Its result comes on the editor's thread; closing kills it, with no result. */
    Subscription start(List<String> arguments, Text input, Consumer<Result> ended);

    /** How a program ended, and what it wrote. */
    record Result(int status, Text output, Text errors) {}

    /** A word that the shell takes as just this text, and no program as an option. */
    static String quote(String word) {
        String safe = word.startsWith("-") ? "./" + word : word;
        boolean plain = !safe.isEmpty()
                && safe.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_-./,+@:".indexOf(c) >= 0);
        return plain ? safe : "'" + safe.replace("'", "'\\''") + "'";
    }
}
