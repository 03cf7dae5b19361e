package org.vireo.ex;

import java.util.Optional;
import java.util.function.Supplier;

/** Lines being run. A command may take some as its text. */
final class Script implements Supplier<Optional<String>> {
    private final String text;
    private int at;
    private int line;

    Script(String text) {
        this.text = text;
    }

    /** The number of the line last taken. */
    int line() {
        return line;
    }

    @Override
    public Optional<String> get() {
        if (at >= text.length()) {
            return Optional.empty();
        }
        int newline = text.indexOf('\n', at);
        int start = at;
        at = (newline < 0 ? text.length() : newline) + 1;
        line++;
        return Optional.of(text.substring(start, at - 1));
    }
}
