package org.vireo.text.editing;

import java.util.OptionalLong;
import java.util.function.LongPredicate;
import org.vireo.api.core.Cancellation;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/** A sentence ends with one of {@code sentenceend}, any closing marks and a gap or newline, or at a paragraph break. */
final class Sentences {
    static final String USUAL_QUOTES = ")\"";

    private final String ends;
    private final String closers;
    private final long gap;

    private final Text text;
    private final LongPredicate startsParagraph;
    private final Cancellation cancellation;
    private long at;

    Sentences(Text text, Settings settings, LongPredicate startsParagraph, Cancellation cancellation) {
        String quotes = settings.string("sentencequote");
        ends = settings.string("sentenceend");
        // Elvis's default leaves out two that vi and Vim have.
        closers = quotes.equals(USUAL_QUOTES) ? quotes + "]'" : quotes;
        gap = Math.min(settings.number("sentencegap"), settings.get(OptionKeys.COMPATIBLE) ? Long.MAX_VALUE : 1);
        this.text = text;
        this.startsParagraph = startsParagraph;
        this.cancellation = cancellation;
    }

    OptionalLong move(long from, long count) {
        boolean forward = count > 0;
        at = from;
        for (long left = Math.abs(count); left > 0; ) {
            cancellation.check();
            long before = at;
            if (forward && text.byteAt(at) != '\n' && isParagraphStart() && Lines.isLast(text, at)) {
                return OptionalLong.empty();
            }
            boolean found = toNextStart(forward);
            if (found && at != before) {
                left--;
            } else if ((!found && at != before) || !step(forward)) {
                return left > 1 ? OptionalLong.empty() : OptionalLong.of(at);
            }
        }
        return OptionalLong.of(at);
    }

    /** Returns false on running into an end of the text. */
    private boolean toNextStart(boolean forward) {
        boolean atBreak = text.byteAt(at) == '\n';
        for (boolean moved = true; moved && text.byteAt(at) == '\n'; ) {
            moved = step(forward);
        }
        if (forward && !atBreak && isParagraphStart()) {
            at = Lines.next(text, at);
        } else if (!forward || !atBreak) {
            if (!forward && !atBreak) {
                step(false);
            }
            backOverEnding(forward);
            if (!toEnding(forward)) {
                return false;
            }
        }
        while (Chars.isBlank(text.byteAt(at))) {
            step(true);
        }
        return true;
    }

    /** Backs out of the blanks and marks that end a sentence, so that the search for an ending starts before them. */
    private void backOverEnding(boolean forward) {
        for (boolean pastEnd = false; Chars.isBlank(text.byteAt(at)) || isOneOf(ends + closers, at); ) {
            long here = at;
            if (!step(false)
                    || pastEnd
                    || (forward && text.byteAt(at) == '\n')
                    || (isOneOf(closers, here) && !isOneOf(ends + closers, at))) {
                at = here;
                return;
            }
            pastEnd = isOneOf(ends, here);
        }
    }

    private boolean toEnding(boolean forward) {
        long firstLine = text.lineStart(at);
        do {
            if (text.byteAt(at) == '\n' || isParagraphStart()) {
                at = !forward && text.lineStart(at) != firstLine ? Lines.next(text, at) : at;
                return true;
            }
            if (isOneOf(ends, at)) {
                long after = Chars.next(text, at);
                while (isOneOf(closers, after)) {
                    after = Chars.next(text, after);
                }
                if (isGap(after)) {
                    at = text.byteAt(after) == '\n' ? Math.min(after + 1, text.length() - 1) : after;
                    return true;
                }
            }
        } while (step(forward));
        return false;
    }

    /** Moves by a character, past the newline of any line that is not empty. Returns false at an end of the text. */
    private boolean step(boolean forward) {
        if (forward) {
            long next = Chars.next(text, at);
            next += text.byteAt(next) == '\n' && !Lines.isEmpty(text, next) ? 1 : 0;
            at = Math.min(next, text.length() - 1);
            return next < text.length();
        }
        boolean possible = at > 0;
        at = Lines.onCharacter(text, at - 1);
        return possible;
    }

    private boolean isGap(long from) {
        long end = from;
        while (end - from < gap && text.byteAt(end) == ' ') {
            end++;
        }
        return end - from == gap || text.byteAt(end) == '\t' || text.byteAt(end) == '\n';
    }

    private boolean isParagraphStart() {
        return text.byteAt(at - 1) == '\n' && startsParagraph.test(at);
    }

    private boolean isOneOf(String characters, long offset) {
        return text.byteAt(offset) != '\n' && characters.indexOf(Chars.at(text, offset)) >= 0;
    }
}
