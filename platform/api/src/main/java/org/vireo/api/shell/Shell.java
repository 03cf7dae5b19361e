package org.vireo.api.shell;

import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Text;

/** Runs commands by the {@code shell} option, in the editor's directory. All obey ^C, and all are refused under -Z. */
@ProviderType
public interface Shell {
    /** Runs a command where the user sees it: on the terminal, if there is one. Returns its status. */
    int show(String command);

    /**
     * Runs a command on some input. What {@code shellredir} catches, usually all its output, goes to a visitor as it
     * comes.
     */
    int pipe(String command, Text input, Text.RunVisitor<RuntimeException> output);

    /** What a command makes of some bytes. If it fails, the error holds its status and its first complaint. */
    Text transform(String command, Text input);

    /** Like {@link #pipe}, with the output as lines. */
    int pipeLines(String command, Text input, Consumer<String> lines);

    /**
     * Runs a build under {@code shellpipe}, and returns its status.
     *
     * @param shown gets the lines for the user to see, as they come
     * @param kept gets the lines to look for errors in, which are usually the same
     */
    int build(String command, Consumer<String> shown, Consumer<String> kept);

    /** The family of the shell in force. Quote by it whatever goes into a command. */
    ShellSyntax syntax();

    /** Starts a program with no shell. It is a {@link Job} whose output is gathered; closing kills it, with no result. */
    Subscription start(List<String> arguments, Text input, Consumer<Result> ended);

    /** How a program ended, and what it wrote. */
    record Result(int status, Text output, Text errors) {}

    /** Quotes for {@code /bin/sh} itself. For the user's shell, see {@link #syntax}. */
    static String quote(String word) {
        return ShellSyntax.SH.quote(word);
    }
}
