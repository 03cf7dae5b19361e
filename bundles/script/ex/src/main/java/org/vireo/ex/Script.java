package org.vireo.ex;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;

/** Lines being run. A command may take some as its text. */
final class Script implements Supplier<Optional<String>> {
    private final Source source;
    private int line;

    /** Commands cut into lines, with the blocks found among them so far. Every round of a loop shares one. */
    static final class Source {
        private final String[] lines;
        private final @Nullable Block[] blocks;

        /** For each line, the line after the block of Vim script that starts there: -1 for none, 0 if not yet known. */
        private final int[] vimEnds;

        Source(String text) {
            String[] pieces = text.split("\n", -1);
            lines = pieces[pieces.length - 1].isEmpty() ? Arrays.copyOf(pieces, pieces.length - 1) : pieces;
            blocks = new Block[lines.length + 1];
            vimEnds = new int[lines.length];
        }
    }

    /** The lines between braces, and the number of the line that closes them. */
    private record Block(String text, int end) {}

    Script(Source source) {
        this.source = source;
    }

    /** The number of the line last taken. */
    int line() {
        return line;
    }

    boolean hasNext() {
        return line < source.lines.length;
    }

    /** Passes over the block of Vim script that the last line starts, if it does, and fails. */
    void refuseVimBlock() {
        int first = line - 1;
        if (source.vimEnds[first] == 0) {
            int end = VimBlocks.endOf(source.lines, first);
            source.vimEnds[first] = end < 0 ? -1 : end + 1;
        }
        if (source.vimEnds[first] > 0) {
            line = source.vimEnds[first];
            throw new EditorException("This is Vim's dialect, so the " + VimBlocks.wordOf(source.lines[first])
                    + (line == first + 1 ? "" : " that starts in line " + (first + 1)) + " is skipped");
        }
    }

    String next() {
        return source.lines[line++];
    }

    @Override
    public Optional<String> get() {
        return hasNext() ? Optional.of(next()) : Optional.empty();
    }

    /** Takes the block that starts here. Only the first time is the reader needed, to find its end. */
    String block(Supplier<String> reader) {
        int start = line;
        Block block = source.blocks[start];
        if (block == null) {
            block = new Block(reader.get(), line);
            source.blocks[start] = block;
        }
        line = block.end();
        return block.text();
    }
}
