package org.vireo.workbench.input;

import org.vireo.api.input.Keys;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;

/** How long the keyboard waits for the rest of a map. */
record Timeouts(Settings settings) {
    static final long FOR_EVER = Long.MAX_VALUE;

    /** The milliseconds to wait for what follows some keys. */
    long after(String start) {
        boolean escape = start.charAt(0) == Keys.ESCAPE;
        if (!settings.get(OptionKeys.TIMEOUT) && !(escape && settings.get(OptionKeys.TTIMEOUT))) {
            return FOR_EVER;
        }
        if (escape && settings.get(OptionKeys.TTIMEOUTLEN) >= 0) {
            return settings.get(OptionKeys.TTIMEOUTLEN);
        }
        long tenths = settings.number(escape ? "keytime" : "usertime");
        return tenths == 0 ? FOR_EVER : tenths * 100;
    }
}
