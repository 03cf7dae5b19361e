package org.vireo.script.js.packages;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.core.EditorException;

/** The versions of the API that a plugin asks for, written as for npm. The API only grows, so the lowest decides. */
final class ApiRange {
    static final String PRESENT = "1.1";
    private static final int MAJOR = 1;
    private static final int MINOR = 1;

    private static final Pattern BOUND = Pattern.compile(
            "\\s*(\\^|~|[<>]?=?)\\s*v?(?:[*xX]|(\\d{1,6})(?:\\.(?:(\\d{1,6})|[*xX]))?(?:\\.(?:\\d{1,6}|[*xX]))?)(?=\\s|$)\\s*");

    private ApiRange() {}

    static boolean isMet(String range) {
        // Every start asks this of every plugin.
        if (range.equals("^" + PRESENT)) {
            return true;
        }
        boolean met = false;
        for (String alternative : range.split("\\|\\|", -1)) {
            int hyphen = alternative.indexOf(" - ");
            met |= isLowEnough(hyphen < 0 ? alternative : alternative.substring(0, hyphen));
        }
        return met;
    }

    private static boolean isLowEnough(String bounds) {
        Matcher bound = BOUND.matcher(bounds);
        boolean met = true;
        int at = 0;
        do {
            if (!bound.region(at, bounds.length()).lookingAt()) {
                throw new EditorException("it must be a range of versions, such as ^" + PRESENT);
            }
            at = bound.end();
            if (bound.group(2) != null && !bound.group(1).startsWith("<")) {
                int major = Integer.parseInt(bound.group(2));
                int minor = bound.group(3) == null ? 0 : Integer.parseInt(bound.group(3));
                boolean above = bound.group(1).equals(">");
                int highestMinor = !above ? MINOR : bound.group(3) == null ? -1 : MINOR - 1;
                met &= major < MAJOR || (major == MAJOR && minor <= highestMinor);
            }
        } while (at < bounds.length());
        return met;
    }
}
