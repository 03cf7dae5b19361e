package org.vireo.api.typeset;

import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/** A text as a string, for a parser that counts in chars, and the way from its indexes back to offsets. */
public final class Decoded {
    private final String string;
    /** Empty if every char is one byte. */
    private final int[] offsets;

    public Decoded(Text text) {
        string = text.string();
        offsets = new int[string.length() == text.length() ? 0 : string.length() + 1];
        int offset = 0;
        for (int index = 0; index < offsets.length - 1; ) {
            int codePoint = string.codePointAt(index);
            int next = index + Character.charCount(codePoint);
            offsets[next - 1] = offset;
            offset += Utf8.length(codePoint);
            offsets[next] = offset;
            index = next;
        }
    }

    /** The text, with a stand-in for each invalid byte: see {@link Utf8}. */
    public String string() {
        return string;
    }

    /** The offset of the char at an index; the nearer end of the text, for an index outside it. */
    public int offsetOf(int index) {
        int inside = Math.max(0, Math.min(index, string.length()));
        return offsets.length == 0 ? inside : offsets[inside];
    }
}
