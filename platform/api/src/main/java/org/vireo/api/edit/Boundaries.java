package org.vireo.api.edit;

import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Cancellation;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Finds words, sentences, paragraphs and brackets. Pure: it reads a snapshot and some options. */
@ProviderType
public interface Boundaries {
    /** These boundaries, with the words that a buffer's {@code iskeyword} gives. */
    Boundaries under(Settings settings);

    /** Whether a character may be part of a keyword. */
    boolean isKeyword(int codePoint);
    /**
     * The class of a character: 0 for a blank or newline. A word is a run of one class.
     *
     * @param big whether everything but blanks is of one class
     */
    int wordClass(int codePoint, boolean big);

    /** The start of the next word or empty line; the last newline if there is none. */
    long nextWord(Text text, long at, boolean big);

    /** The start of this word, or from there of the word or empty line before; 0 if there is none. */
    long previousWord(Text text, long at, boolean big);

    /** The last character of this word, or from there of the next; the last newline if there is none. */
    long nextWordEnd(Text text, long at, boolean big);

    /** The last character of the word before, or an empty line; 0 if there is none. */
    long previousWordEnd(Text text, long at, boolean big);

    /** The run of characters around an offset that are of its class, within its line. */
    Span wordAround(Text text, long at, boolean big);

    /**
     * How far back, within its line, erasing a word goes from an offset: see {@code altwerase} and {@code ttywerase}.
     */
    long wordErased(Text text, long at, Settings settings);

    /** The start of a Lisp list so many away at this level, or else the parenthesis that ends the level that way. */
    OptionalLong list(Text text, long at, long count);

    /** The start of a sentence or, under {@code lisp}, of an expression so many away; negative counts go back. */
    OptionalLong sentence(Text text, long at, long count, Settings settings);

    /** Whether a line starts a paragraph or section by a form feed or an nroff macro, or is empty. */
    boolean isParagraphBreak(Text text, long lineStart, Settings settings);

    /** The start of the last line or, going back, the first of the paragraph or run of blank lines at an offset. */
    default long paragraphEdge(Text text, long at, boolean forward, Settings settings, Cancellation cancellation) {
        long line = text.lineStart(at);
        boolean blank = Lines.isBlank(text, line);
        while (forward ? !Lines.isLast(text, line) : line > 0) {
            cancellation.check();
            long other = forward ? Lines.next(text, line) : Lines.previous(text, line);
            if (Lines.isBlank(text, other) != blank
                    || (!blank && isParagraphBreak(text, Math.max(line, other), settings))) {
                break;
            }
            line = other;
        }
        return line;
    }

    /** Whether a line starts a section by a form feed, an nroff macro or, under {@code lisp}, a parenthesis. */
    boolean isSectionBreak(Text text, long lineStart, Settings settings);

    /** The first bracket of any pair from an offset on in its line; the newline if there is none. */
    long nextBracket(Text text, long from, Settings settings);

    /** The partner of the bracket at an offset. */
    OptionalLong partner(Text text, long at, Settings settings);

    /** The nearest {@code wanted} bracket, looking one way from an offset, that no {@code other} pairs with. */
    OptionalLong unmatched(Text text, long at, char wanted, char other, boolean forward);

    /** Like {@link #unmatched}, but it takes the start to be outside a string, and passes over strings. */
    default OptionalLong unmatchedInCode(Text text, long from, char wanted, char other, boolean forward) {
        return unmatched(text, from, wanted, other, forward);
    }
}
