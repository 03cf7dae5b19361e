package org.vireo.text.editing;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancellation;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Words and paragraphs. Sentences and brackets have classes of their own. */
final class TextBoundaries implements Boundaries {
    private static final int BLANK = 0;
    private static final int PUNCTUATION = 1;
    private static final int WORD = 2;
    private static final int EMOJI = 3;

    private final Cancellation cancellation;

    private final String iskeyword;
    private final Keywords keywords;

    /** The last that {@link #under} made. */
    private @Nullable TextBoundaries other;

    TextBoundaries(Cancellation cancellation, String iskeyword) {
        this.cancellation = cancellation;
        this.iskeyword = iskeyword;
        keywords = new Keywords(iskeyword);
    }

    @Override
    public Boundaries under(Settings settings) {
        String wanted = settings.string("iskeyword");
        if (wanted.equals(iskeyword)) {
            return this;
        }
        if (other == null || !wanted.equals(other.iskeyword)) {
            other = new TextBoundaries(cancellation, wanted);
        }
        return other;
    }

    @Override
    public boolean isKeyword(int codePoint) {
        return keywords.has(codePoint);
    }

    @Override
    public int wordClass(int codePoint, boolean big) {
        if (codePoint == '\n' || codePoint == '\t' || Character.isSpaceChar(codePoint)) {
            return BLANK;
        }
        if (big) {
            return PUNCTUATION;
        }
        if (!isKeyword(codePoint)) {
            return codePoint >= 0x2600
                            && (Chars.isPicture(codePoint) || Character.getType(codePoint) == Character.OTHER_SYMBOL)
                    ? EMOJI
                    : PUNCTUATION;
        }
        return codePoint < 0x3000 ? WORD : classOfScript(codePoint);
    }

    /** Some scripts are written without blanks: a change of script is the only sign of a new word. */
    private static int classOfScript(int codePoint) {
        return switch (codePoint == 0x30FC ? Character.UnicodeScript.KATAKANA : Character.UnicodeScript.of(codePoint)) {
            case HAN -> EMOJI + 1;
            case HIRAGANA -> EMOJI + 2;
            case KATAKANA -> EMOJI + 3;
            case HANGUL -> EMOJI + 4;
            default -> WORD;
        };
    }

    @Override
    public long nextWord(Text text, long at, boolean big) {
        long last = text.length() - 1;
        long next = classAt(text, at, big) == BLANK ? Chars.next(text, at) : runEnd(text, at, big);
        while (next < last && classAt(text, next, big) == BLANK && !Lines.isEmpty(text, next)) {
            next = Chars.next(text, next);
        }
        return Math.min(next, last);
    }

    @Override
    public long previousWord(Text text, long at, boolean big) {
        long before = skipBlanksBack(text, at, big);
        return classAt(text, before, big) == BLANK ? before : runStart(text, before, big);
    }

    @Override
    public long nextWordEnd(Text text, long at, boolean big) {
        long last = text.length() - 1;
        long next = Chars.next(text, at);
        while (next < last && classAt(text, next, big) == BLANK) {
            next = Chars.next(text, next);
        }
        return next >= last ? last : Chars.previous(text, runEnd(text, next, big));
    }

    @Override
    public long previousWordEnd(Text text, long at, boolean big) {
        return skipBlanksBack(text, classAt(text, at, big) == BLANK ? at : runStart(text, at, big), big);
    }

    @Override
    public Span wordAround(Text text, long at, boolean big) {
        return new Span(runStart(text, at, big), runEnd(text, at, big));
    }

    @Override
    public long wordErased(Text text, long at, Settings settings) {
        long end = Chars.skipBlanksBack(text, at);
        if (text.byteAt(end - 1) == '\n') {
            return end;
        }
        long last = Chars.previous(text, end);
        boolean passesLast = settings.flag("altwerase") && text.byteAt(last - 1) > ' ';
        return runStart(text, passesLast ? Chars.previous(text, last) : last, settings.flag("ttywerase"));
    }

    @Override
    public OptionalLong list(Text text, long at, long count) {
        return new Lisp(text, cancellation).move(at, count, true);
    }

    @Override
    public OptionalLong sentence(Text text, long at, long count, Settings settings) {
        return settings.get(OptionKeys.LISP)
                ? new Lisp(text, cancellation).move(at, count, false)
                : new Sentences(text, settings, line -> isParagraphBreak(text, line, settings), cancellation)
                        .move(at, count);
    }

    @Override
    public boolean isParagraphBreak(Text text, long lineStart, Settings settings) {
        return text.byteAt(lineStart) == '\n'
                || isSectionBreak(text, lineStart, settings)
                || isMacro(text, lineStart, settings, "paragraphs");
    }

    @Override
    public boolean isSectionBreak(Text text, long lineStart, Settings settings) {
        return text.byteAt(lineStart) == '\f'
                || (text.byteAt(lineStart) == '(' && settings.get(OptionKeys.LISP))
                || isMacro(text, lineStart, settings, "sections");
    }

    @Override
    public OptionalLong partner(Text text, long at, Settings settings) {
        int[] pairs = BracketPairs.of(settings);
        int index = BracketPairs.indexOf(pairs, Chars.at(text, at));
        if (index < 0) {
            return OptionalLong.empty();
        }
        if (pairs[index] == pairs[index ^ 1]) {
            return new Brackets(text, cancellation).twin(at);
        }
        return new Brackets(text, cancellation)
                .find(at, pairs[index ^ 1], pairs[index], index % 2 == 0, Brackets.isEscaped(text, at));
    }

    @Override
    public long nextBracket(Text text, long from, Settings settings) {
        int[] pairs = BracketPairs.of(settings);
        long at = from;
        while (text.byteAt(at) != '\n' && BracketPairs.indexOf(pairs, Chars.at(text, at)) < 0) {
            at = Chars.next(text, at);
        }
        return at;
    }

    @Override
    public OptionalLong unmatched(Text text, long at, char wanted, char other, boolean forward) {
        return new Brackets(text, cancellation).find(at, wanted, other, forward, false);
    }

    private static boolean isMacro(Text text, long line, Settings settings, String option) {
        if (text.byteAt(line) != '.' || text.byteAt(line + 1) == '\n') {
            return false;
        }
        String macros = settings.string(option) + " ";
        int second = text.byteAt(line + 2) == '\n' ? ' ' : text.byteAt(line + 2);
        for (int at = 0; at + 1 < macros.length(); at += 2) {
            if (macros.charAt(at) == text.byteAt(line + 1) && macros.charAt(at + 1) == second) {
                return true;
            }
        }
        return false;
    }

    private int classAt(Text text, long at, boolean big) {
        return wordClass(Chars.at(text, at), big);
    }

    /** The nearest earlier character that is not blank, or empty line. */
    private long skipBlanksBack(Text text, long from, boolean big) {
        long at = from;
        do {
            at = at == 0 ? 0 : Chars.previous(text, at);
        } while (at > 0 && classAt(text, at, big) == BLANK && !Lines.isEmpty(text, at));
        return at;
    }

    private long runStart(Text text, long within, boolean big) {
        int run = classAt(text, within, big);
        long at = within;
        while (text.byteAt(at - 1) != '\n' && classAt(text, Chars.previous(text, at), big) == run) {
            at = Chars.previous(text, at);
        }
        return at;
    }

    private long runEnd(Text text, long within, boolean big) {
        int run = classAt(text, within, big);
        long at = within;
        while (text.byteAt(at) != '\n' && classAt(text, at, big) == run) {
            at = Chars.next(text, at);
        }
        return at;
    }

    @Override
    public OptionalLong unmatchedInCode(Text text, long from, char wanted, char other, boolean forward) {
        return new Brackets(text, cancellation).find(from, wanted, other, forward, false, true);
    }
}
