package org.vireo.display.hex;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.OptionalLong;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionKeys;

/**
 * A search for a run of bytes.
 *
 * @param wanted the bytes, one to a char
 */
record ByteSearch(String wanted, boolean forward) {
    private static final int CHUNK = 1 << 18;

    /** Makes some digits the last search. With none, it is the last one in a new direction. */
    static ByteSearch start(HexState state, String digits, boolean forward) {
        ByteSearch last = state.lastSearch;
        String wanted = digits.isBlank() && last != null
                ? last.wanted()
                : new String(
                        Bytes.parse(digits)
                                .orElseThrow(() -> new EditorException("Bytes are pairs of hex digits, such as 7f 45")),
                        StandardCharsets.ISO_8859_1);
        ByteSearch search = new ByteSearch(wanted, forward);
        state.lastSearch = search;
        return search;
    }

    void run(Bytes bytes, boolean reversed, long count) {
        boolean ahead = forward != reversed;
        long at = bytes.cursor();
        for (long left = count; left > 0; left--) {
            long split = ahead ? at + 1 : at;
            OptionalLong found = ahead ? find(bytes, split, bytes.size(), true) : find(bytes, 0, split, false);
            if (found.isEmpty() && bytes.window().settings().get(OptionKeys.WRAPSCAN)) {
                found = ahead ? find(bytes, 0, split, true) : find(bytes, split, bytes.size(), false);
            }
            at = found.orElseThrow(() -> new EditorException("Bytes not found: "
                    + HexFormat.ofDelimiter(" ").formatHex(wanted.getBytes(StandardCharsets.ISO_8859_1))));
        }
        bytes.jumpTo(at);
    }

    /** The first or the last match that starts within some offsets. */
    private OptionalLong find(Bytes bytes, long from, long to, boolean first) {
        for (long done = 0; done < to - from; done += CHUNK) {
            bytes.editor().cancellation().check(done, to - from);
            long start = first ? from + done : Math.max(from, to - done - CHUNK);
            long stop = first ? Math.min(to, start + CHUNK) : to - done;
            String chunk = new String(
                    bytes.text().bytes(start, Math.min(stop + wanted.length() - 1, bytes.size())),
                    StandardCharsets.ISO_8859_1);
            int index = first ? chunk.indexOf(wanted) : chunk.lastIndexOf(wanted);
            if (index >= 0) {
                return OptionalLong.of(start + index);
            }
        }
        return OptionalLong.empty();
    }
}
