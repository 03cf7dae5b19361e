package org.vireo.api.edit;

import java.util.Optional;
import java.util.function.BiPredicate;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.buffer.Clip;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/**
 * The current window's cursor as editors without modes have it: between characters, where a newline is one like any
 * other. It never passes the text's last newline. Counts may be negative, for backward.
 */
@ProviderType
public interface Caret {
    /** What a move or an erasure counts. */
    enum Unit {
        CHARACTER,
        /** To the start of a word. */
        WORD,
        /** Up or down, keeping the column. */
        LINE,
        PARAGRAPH,
        /** A windowful, which also scrolls. */
        PAGE,
        /** To the end of the line, or back to its start, whatever the count. On a formatted page, of the row. */
        EDGE
    }

    /** Where so many units lead from the cursor, or the end of the text if that comes first. */
    long reach(Unit unit, long count);

    /** Goes there, and returns whether that was anywhere else. */
    boolean move(Unit unit, long count);

    /** Goes to an offset, or as near as the text allows. */
    void moveTo(long offset);

    /** The same, as a jump that can be come back from. */
    void jumpTo(long offset);

    /** Where the line with a number starts; beyond the last, where that does. */
    long startOfLine(long number);

    /** Moves as an arrow or a page key does, and returns whether it is one. With Ctrl, by words and paragraphs. */
    boolean moveByKey(int key);

    /** Finds a pattern in the current buffer. Matches that fail the test are passed over. */
    Finder finder(Pattern pattern, BiPredicate<Text, Match> accepted);

    /** Deletes from the cursor to an offset, either way, and returns what was there. */
    Text eraseTo(long offset);

    /** Inserts text as it is, and goes to its end. */
    void insert(Text text);

    /**
     * Types one key, if it is a printable character, Tab, Enter or a paste, and returns whether it was. It obeys
     * {@code autoindent}, {@code autotab} and {@code textwidth}.
     */
    boolean type(int key, boolean overwrite);

    /** Like {@link #type}, and goes on through the rest of a word as it is typed, so that this is one step to undo. */
    boolean typeWord(int key, boolean overwrite);

    /** The selected text; of a block, the lines that it touches. */
    Optional<Span> selected();

    /** What is selected, of any shape. Nothing is an error. */
    Clip copy();

    /** Deletes what is selected, and returns it. */
    Clip cut();

    /** Puts in a clip of any shape: lines go above the cursor's. */
    void paste(Clip clip);

    /** Undoes a step, or with {@code false} redoes one. If there is none, that is an error. */
    void undo(boolean back);

    /** Asks for a line of ex, and runs it. */
    void runCommandLine();
}
