package org.vireo.workbench.input;

import java.util.OptionalInt;
import java.util.function.Predicate;
import org.vireo.api.input.EscapeSequences;
import org.vireo.api.input.Keys;
import org.vireo.api.option.Settings;

/** How long the keyboard waits for the rest of a map, or of a key's escape sequence. */
record Timeouts(Settings settings, KeyQueue queue, InputInbox inbox) {
    static final long FOR_EVER = Long.MAX_VALUE;

    /** The milliseconds to wait for what follows some keys. */
    long after(String start) {
        boolean escape = start.charAt(0) == Keys.ESCAPE;
        if (!settings.flag("timeout") && !(escape && settings.flag("ttimeout"))) {
            return FOR_EVER;
        }
        if (escape && settings.number("ttimeoutlen") >= 0) {
            return settings.number("ttimeoutlen");
        }
        long tenths = settings.number(escape ? "keytime" : "usertime");
        return tenths == 0 ? FOR_EVER : tenths * 100;
    }

    /**
     * The next key is a typed Esc. On a slow line it may be the start of a sequence that the interface gave up on, so
     * with {@code ttimeoutlen} set, this waits for the rest and puts the key together.
     */
    void joinLateSequence() {
        long millis = settings.flag("timeout") || settings.flag("ttimeout") ? settings.number("ttimeoutlen") : 0;
        String[] seen = {""};
        boolean late = false;
        Predicate<String> needsMore = start -> {
            seen[0] = start;
            return start.matches("\033(O|\\[\\[?[\\d;]{0,8})?");
        };
        while (millis > 0 && queue.scan(needsMore) && inbox.awaitMore(millis)) {
            late = true;
        }
        OptionalInt key = late ? EscapeSequences.keyOf(seen[0].substring(1)) : OptionalInt.empty();
        if (key.isPresent()) {
            seen[0].chars().forEach(part -> queue.take());
            queue.prepend(Character.toString(key.getAsInt()), 1, true, true);
        }
    }
}
