package org.vireo.api.buffer;

import java.util.Arrays;
import org.vireo.api.text.Text;

/**
 * Ascending replacements in a piece of a snapshot, gathered on any thread for a {@link Buffer.Batch}. They are held in
 * memory together with the text between them, so that a batch can take a run of them in one go.
 */
public final class Edits {
    /** Each edit has three numbers: where it starts and ends in the piece, and where it starts in the result. */
    private static final int NUMBERS = 3;

    private final Text piece;
    private final long offset;
    private int[] numbers = new int[16 * NUMBERS];
    private int count;
    private byte[] result = new byte[0];
    private int length;

    /** The piece starts at {@code offset} in the snapshot. */
    public Edits(Text piece, long offset) {
        this.piece = piece;
        this.offset = offset;
    }

    /** Starts to replace a part, given in offsets of the piece, with what is then {@link #append}ed. */
    public void replace(long from, long to) {
        if (count > 0) {
            append(piece, to(count - 1) - offset, from);
        }
        int at = NUMBERS * count++;
        if (at == numbers.length) {
            numbers = Arrays.copyOf(numbers, 4 * at);
        }
        numbers[at] = Math.toIntExact(from);
        numbers[at + 1] = Math.toIntExact(to);
        numbers[at + 2] = length;
    }

    public void append(Text part) {
        append(part, 0, part.length());
    }

    public int count() {
        return count;
    }

    /** The bytes of text that are held. */
    public int length() {
        return length;
    }

    /** Where an edit starts in the snapshot. */
    public long from(int edit) {
        return offset + numbers[NUMBERS * edit];
    }

    public long to(int edit) {
        return offset + numbers[NUMBERS * edit + 1];
    }

    /** What takes the place of all from the start of one edit to the end of another, or of the same. */
    public Text replacement(int first, int last) {
        long end = last + 1 == count ? length : numbers[NUMBERS * (last + 1) + 2] - (from(last + 1) - to(last));
        return Text.of(result).slice(numbers[NUMBERS * first + 2], end);
    }

    private void append(Text text, long from, long to) {
        int needed = Math.toIntExact(length + to - from);
        if (needed > result.length) {
            result = Arrays.copyOf(result, Math.toIntExact(Math.max(2L * needed, piece.length() * 9 / 8)));
        }
        text.copyTo(from, to, result, length);
        length = needed;
    }
}
