package org.vireo.api.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/** Reads a line from the user: edited at the bottom of the screen or, with no screen, from standard input. */
@ProviderType
public interface LineEditor {
    /** The line; empty if it was cancelled, or input has ended. */
    Optional<String> read(Request request);

    /** Makes ready a register whose name was just typed: for {@code =}, asks for the expression. False if cancelled. */
    boolean prepareRegister(int name);

    /** Limits how many lines of a history are kept between runs. */
    void keepBetweenRuns(String history, long lines);

    /** The past lines of one history, oldest first. */
    List<String> history(String name);

    /**
     * Opens a window on a history, with one more line at its end, and returns. Enter there closes the window, and gives
     * the cursor's line to {@code run}.
     */
    void editHistory(String name, String lastLine, Consumer<String> run);

    /**
     * Shows completions in a row under the windows, with one marked unless its index is negative. With none, it goes.
     */
    void showChoices(List<String> choices, int chosen);

    /** What to ask for.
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

        /** The longest start that all the candidates share, in whole code points. */
        public String common() {
            String common = candidates.isEmpty() ? "" : candidates.get(0);
            for (String candidate : candidates) {
                while (!candidate.startsWith(common)) {
                    common = common.substring(0, common.offsetByCodePoints(common.length(), -1));
                }
            }
            return common;
        }
    }
}
