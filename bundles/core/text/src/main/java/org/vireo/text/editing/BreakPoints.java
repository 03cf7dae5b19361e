package org.vireo.text.editing;

import java.util.Optional;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Chooses where to break a line that is too long, by the letters {@code 1 p m ]} of {@code formatoptions}. */
final class BreakPoints {
    private static final int LAST_NARROW = 0xff;

    /** Punctuation other than closing brackets and quotes that no line may start with. */
    private static final String STOPS = "!%,:;?\u2026\u3001\u3002\uff01\uff0c\uff0e\uff1a\uff1b\uff1f";

    private final Text line;
    private final boolean keepsLetters;
    private final boolean keepsAbbreviations;
    private final boolean breaksWide;
    private final boolean strict;

    BreakPoints(Text line, Settings settings) {
        this.line = line;
        keepsLetters = settings.lists(OptionKeys.FORMATOPTIONS, "1");
        keepsAbbreviations = settings.lists(OptionKeys.FORMATOPTIONS, "p");
        breaksWide = settings.lists(OptionKeys.FORMATOPTIONS, "m");
        strict = settings.lists(OptionKeys.FORMATOPTIONS, "]");
    }

    /**
     * The blanks to take out, which between wide characters are none: the last that start no later than a limit or,
     * failing that, the first after it.
     */
    Optional<Span> choose(long textStart, long limit, long end) {
        Span best = null;
        for (long at = Chars.next(line, textStart); at < end; at = Chars.next(line, at)) {
            if (best != null && at > limit && !(at == Chars.next(line, limit) && mayHang(limit))) {
                break;
            }
            long before = Chars.previous(line, at);
            if (!Chars.isBlank(line.byteAt(before)) && isBreak(textStart, before, at)) {
                best = new Span(at, Chars.skipBlanks(line, at));
            }
        }
        return Optional.ofNullable(best);
    }

    private boolean isBreak(long textStart, long before, long at) {
        if (!Chars.isBlank(line.byteAt(at))) {
            int left = Chars.at(line, before);
            int right = Chars.at(line, at);
            return breaksWide && Math.max(left, right) > LAST_NARROW && !closes(right) && !opens(left);
        }
        boolean oneLetter = before == textStart || Chars.isBlank(line.byteAt(before - 1));
        boolean abbreviation = line.byteAt(before) == '.' && !Chars.isBlank(line.byteAt(at + 1));
        return !(keepsLetters && oneLetter) && !(keepsAbbreviations && abbreviation);
    }

    /** One closing mark may stand in the margin, rather than take the character before it to the next line. */
    private boolean mayHang(long at) {
        return breaksWide && !strict && Chars.at(line, at) > LAST_NARROW && closes(Chars.at(line, at));
    }

    private static boolean closes(int c) {
        int type = Character.getType(c);
        return type == Character.END_PUNCTUATION || type == Character.FINAL_QUOTE_PUNCTUATION || STOPS.indexOf(c) >= 0;
    }

    private static boolean opens(int c) {
        int type = Character.getType(c);
        return type == Character.START_PUNCTUATION || type == Character.INITIAL_QUOTE_PUNCTUATION;
    }
}
