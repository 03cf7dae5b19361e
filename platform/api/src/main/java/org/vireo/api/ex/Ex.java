package org.vireo.api.ex;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.input.LineEditor;

/** The ex interpreter. An error ends what is running, and is thrown as an {@link EditorException}. */
@ProviderType
public interface Ex {
    /** Runs one or more lines of commands. */
    void run(String commands);

    /** Runs the {@code +command} for a file just opened. A search in it starts from the top. */
    void runOnArrival(String command);

    /** Runs commands as {@code :global} does: on each of the lines with these starts, in order, that is still there. */
    void runOnLines(ExCall call, long[] lines, String commands);

    /** Runs a script file. Errors name the file and the line. */
    void source(Path script);

    /** Runs a script to its end, reporting each error rather than stopping at it. */
    void sourceLeniently(Path script);

    /** Runs commands as a scope of their own, as a script file is. */
    default void runInScope(String commands) {
        inScope(() -> run(commands));
    }

    void inScope(Runnable work);

    /** Runs an action when the innermost scope ends, even by an error. Outside any, it never runs. */
    void atEndOfScope(Runnable action);

    /** Runs work, stopping before each line of ex in it to ask the user. The product's own scripts are passed over. */
    void debug(Runnable work);

    /** How many scopes are open. */
    int scopeDepth();

    /** The scope of an alias, in which, as in elvis, a search by itself goes to its match and not just to its line. */
    default void inAlias(Runnable work) {
        inScope(work);
    }

    /** Runs the commands of a {@code :try}, to which even a failure that {@code :global} would let pass is one. */
    default void trying(Runnable commands) {
        commands.run();
    }

    /**
     * Adds a command to this editor alone. It is never abbreviated, and hides any other of its name, except while it is
     * running: so it can wrap a built-in one, and cannot recurse.
     */
    Subscription define(ExCommand command);

    Optional<ExCommand> defined(String name);

    /** Runs a line that the user typed, and keeps it in the register {@code :}. */
    void runTyped(String line);

    /** Asks for a command line, with history and completion. */
    Optional<String> prompt(String initial);

    /** What Tab would offer at the end of a partly typed command line. */
    LineEditor.Completions complete(String line);

    /** Hears of each line of a script, alias, autocommand or register just before it runs. */
    Subscription onLine(Consumer<String> listener);

    /** Reads and runs commands until {@code :visual}. In batch, an error or the end of input quits. */
    void converse();

    /** Whether {@link #converse} is running. Commands then leave the cursor where ex does, rather than vi. */
    boolean isConversing();
}
