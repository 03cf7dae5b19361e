package org.vireo.display.html;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Reads numbers from attributes as browsers do: whatever follows the digits is ignored. */
final class Numbers {
    private static final Pattern LEADING = Pattern.compile("\\s*([-+]?\\d{1,9})");

    private Numbers() {}

    static int of(Element element, String attribute, int fallback) {
        String value = element.attr(attribute);
        if (value.isEmpty()) {
            return fallback;
        }
        Matcher digits = LEADING.matcher(value);
        return digits.lookingAt() ? Integer.parseInt(digits.group(1)) : fallback;
    }
}
