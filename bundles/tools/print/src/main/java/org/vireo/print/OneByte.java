package org.vireo.print;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/**
 * Spells letters for a printer whose characters are single bytes. What it lacks gets a likeness, or else a question
 * mark.
 */
final class OneByte {
    /** Characters that typeset text is full of, over their likenesses. */
    private static final String FINE =
            "\u2018\u2019\u201c\u201d\u2010\u2011\u2013\u2014\u2212\u2022\u25e6\u2039\u203a\u27e8\u27e9\u00a2";

    private static final String PLAIN = "''\"\"-----*o<><>c";
    /** To a printer that ignores the eighth bit, this is an escape. */
    private static final int HIGH_ESCAPE = 0x9b;

    private final Charset charset;
    private final Map<String, Integer> known = new HashMap<>();

    OneByte(Charset charset) {
        this.charset = charset;
    }

    /** A letter's byte, which is never that of a control character. */
    int of(String glyph) {
        return known.computeIfAbsent(glyph, this::spell);
    }

    private int spell(String glyph) {
        char base = Normalizer.normalize(glyph, Normalizer.Form.NFC).charAt(0);
        int value = String.valueOf(base).getBytes(charset)[0] & 0xff;
        if (value != '?' && value >= ' ' && value != 0x7f && value != HIGH_ESCAPE) {
            return value;
        }
        BoxLines arms = BoxLines.of(glyph);
        if (arms.isAny()) {
            return arms.ascii();
        }
        char bare = Normalizer.normalize(glyph, Normalizer.Form.NFD).charAt(0);
        return FINE.indexOf(base) >= 0 ? PLAIN.charAt(FINE.indexOf(base)) : bare >= ' ' && bare < 0x7f ? bare : '?';
    }
}
