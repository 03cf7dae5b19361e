package org.vireo.vi.motion;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.vi.core.Vi;

/** Tells which match of how many the last search has found, for as long as the cursor stays on it. */
final class SearchCount {
    private static final int MOST_COUNTED = 999;

    /** Counting in a larger text would be felt. */
    private static final long LARGEST_TEXT = 2 << 20;

    private final Editor editor;
    private final Window window;
    private final Pattern pattern;
    private final Text text;
    private final long matchStart;
    private final long cursor;

    /** Worked out only if a frame shows it, so a macro pays nothing. */
    private @Nullable String words;

    SearchCount(Vi vi, Pattern pattern, long matchStart, long cursor) {
        editor = vi.editor();
        window = vi.window();
        text = vi.text();
        this.pattern = pattern;
        this.matchStart = matchStart;
        this.cursor = cursor;
    }

    String shownIn(Window shown) {
        if (!shown.equals(window) || !text.equals(shown.buffer().text()) || shown.cursor() != cursor || !isWanted()) {
            return "";
        }
        if (words == null) {
            // A ^C ends the count for good.
            words = "";
            words = text.length() > LARGEST_TEXT ? "" : count();
        }
        return words;
    }

    private boolean isWanted() {
        Settings settings = editor.get(Options.class).global();
        return !settings.get(OptionKeys.COMPATIBLE) && !settings.lists(OptionKeys.SHORTMESS, "S");
    }

    private String count() {
        Pattern.Matcher matcher = pattern.matcher(text);
        int total = 0;
        int before = 0;
        for (Optional<Match> found = matcher.first(0, text.length());
                found.isPresent() && total <= MOST_COUNTED;
                total++) {
            Match match = found.get();
            before += match.start() <= matchStart ? 1 : 0;
            found = matcher.first(Math.max(match.end(), Chars.next(text, match.start())), text.length());
        }
        return "[" + capped(before) + "/" + capped(total) + "]";
    }

    private static String capped(int count) {
        return count > MOST_COUNTED ? ">" + MOST_COUNTED : Integer.toString(count);
    }
}
