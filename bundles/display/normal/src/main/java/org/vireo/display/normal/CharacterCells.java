package org.vireo.display.normal;

import java.util.Collections;
import java.util.List;
import org.vireo.api.display.Cell;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;

/** The width and the cells of each character, under the options that change them. */
final class CharacterCells {
    /** A shorter stretch is walked, since copying it would cost more. */
    private static final int LEAST_SKIMMED = 1 << 10;

    private static final int MOST_SKIMMED = 1 << 16;

    /** In a longer run of spaces, those further from its end are not known to be trailing. */
    private static final int LONGEST_TRAIL = 1 << 10;

    private final Columns columns;
    private final boolean list;
    private final ListChars markers;
    private final StandIns standIns;
    /** The bytes that are a character of one column, shown as it is. */
    private final boolean[] plain = new boolean[0x100];

    private byte[] skimmed = new byte[0];

    CharacterCells(Settings settings) {
        columns = new Columns(settings.get(OptionKeys.TABSTOP));
        list = settings.get(OptionKeys.LIST);
        markers = ListChars.parse(settings.string("listchars"));
        standIns = new StandIns(settings);
        for (int ascii = ' '; ascii < 0x7f; ascii++) {
            plain[ascii] = standIn(ascii).isEmpty();
        }
        plain[' '] &= !list || markers.get("trail").isEmpty();
    }

    ListChars markers() {
        return markers;
    }

    /** Whether the byte at an offset is a whole character of one column: the common case, and a quick one. */
    boolean isPlain(Text text, long at) {
        return plain[text.byteAt(at)] && text.byteAt(at + 1) < 0x80;
    }

    /**
     * How many of the bytes from an offset to a limit are sure to be {@link #isPlain}. It may stop short of the last.
     */
    int skim(Text text, long from, long limit) {
        int count = (int) Math.min(MOST_SKIMMED, Math.min(limit, text.length()) - from);
        if (count < LEAST_SKIMMED) {
            return 0;
        }
        byte[] bytes = skimmed.length == 0 ? new byte[MOST_SKIMMED] : skimmed;
        skimmed = bytes;
        text.copyTo(from, from + count, bytes, 0);
        int run = 0;
        while (run < count && plain[bytes[run] & 0xff]) {
            run++;
        }
        // A combining mark may follow the last.
        return Math.max(0, run - 1);
    }

    int width(Text text, long at, long column) {
        int first = Chars.at(text, at);
        if (first == '\t') {
            return list && markers.get("tab").isEmpty() ? 2 : columns.width(text, at, column);
        }
        String standIn = standIn(first);
        return standIn.isEmpty() && first != '\n'
                ? Glyphs.width(text, at)
                : standIn.codePointCount(0, standIn.length());
    }

    void draw(List<Cell> cells, Text text, long at, int width) {
        int first = Chars.at(text, at);
        String standIn = standIn(first);
        int trailing = first == ' ' && list ? placeInTrail(text, at) : -1;
        if (first == '\t' && !list) {
            cells.addAll(Collections.nCopies(width, Cell.of(' ', "normal", at)));
        } else if (trailing >= 0) {
            for (int index = 0; index < width; index++) {
                cells.add(ListChars.cell(markers.get("trail"), trailing, "specialkey", at));
            }
        } else if (standIn.isEmpty() && first != '\n') {
            Cell.addCharacter(cells, text, at, "normal");
        } else {
            for (int index = 0; index < width; index++) {
                cells.add(ListChars.cell(standIn, index, first == '\n' ? "nontext" : "specialkey", at));
            }
        }
    }

    /** Empty if the character stands for itself or, if it is a newline, is not shown. */
    private String standIn(int codePoint) {
        if (codePoint == '\n') {
            return list ? markers.get("eol") : "";
        }
        String marker = !list ? "" : codePoint == '\t' ? markers.get("tab") : markers.of(codePoint);
        return !marker.isEmpty() ? marker : codePoint == '\t' ? "^I" : standIns.of(codePoint);
    }

    /** How many spaces come before one that ends its line; negative if it does not, or has no marker. */
    private int placeInTrail(Text text, long at) {
        if (markers.get("trail").isEmpty()) {
            return -1;
        }
        long end = at;
        while (Chars.isBlank(text.byteAt(end)) && end - at < LONGEST_TRAIL) {
            end++;
        }
        int before = 0;
        while (text.byteAt(at - before - 1) == ' '
                && before < markers.get("trail").length()) {
            before++;
        }
        return text.byteAt(end) == '\n' ? before : -1;
    }
}
