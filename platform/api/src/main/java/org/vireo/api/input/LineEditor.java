package org.vireo.api.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads a line from the user: edited at the bottom of the screen or, with no screen, from standard input. */
public interface LineEditor {
    /** The line; empty if it was cancelled, or input has ended. */
    Optional<String> read(Request request);

    /** Makes ready a register whose name was just typed: for {@code =}, asks for the expression. False if cancelled. */
    boolean prepareRegister(int name);

    /** The past lines of one history, oldest first. */
    List<String> history(String name);

    /**
     * What to ask for.
     *
     * @param history which history it has and joins; empty for none
     * @param completer the completions for the text before the cursor
     * @param preview hears of the line as it is typed
     */
    record Request(
            String prompt,
            String initial,
            String history,
            Function<String, Completions> completer,
            Consumer<String> preview) {
        public static Request plain(String prompt) {
            return new Request(prompt, "", "", line -> Completions.NONE, line -> {});
        }
    }

    /** Candidates to replace a line's text from an index on. */
    record Completions(int from, List<String> candidates) {
        public static final Completions NONE = new Completions(0, List.of());
    }
}
