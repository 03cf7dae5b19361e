package org.vireo.display.man.roff;

import java.util.Arrays;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Utf8;

/** A string in which each character knows the offset of the source that it came from. */
public final class Phrase {
    /** The offset of a character that a macro made up. It is shown as belonging to the request that called it. */
    public static final int GENERATED = -1;

    public static final Phrase EMPTY = of("");

    private final String text;
    /** Shared with the phrase that this is a slice of. Its own start at {@link #first}. */
    private final int[] offsets;

    private final int first;

    private Phrase(String text, int[] offsets) {
        this(text, offsets, 0);
    }

    private Phrase(String text, int[] offsets, int first) {
        this.text = text;
        this.offsets = offsets;
        this.first = first;
    }

    public static Phrase of(String text) {
        return of(text, GENERATED);
    }

    /** Text that all stands for one offset. */
    public static Phrase of(String text, int offset) {
        int[] offsets = new int[text.length()];
        Arrays.fill(offsets, offset);
        return new Phrase(text, offsets);
    }

    static Phrase decode(byte[] source) {
        String text = Utf8.decode(source);
        int[] offsets = new int[text.length()];
        for (int at = 0, offset = 0; at < offsets.length; ) {
            offsets[at] = offset;
            if (source[offset] >= 0) {
                at++;
                offset++;
            } else {
                int codePoint = text.codePointAt(at);
                at += Character.charCount(codePoint);
                offsets[at - 1] = offset;
                offset += Utf8.length(codePoint);
            }
        }
        return new Phrase(text, offsets);
    }

    public String text() {
        return text;
    }

    public int length() {
        return text.length();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public boolean is(String word) {
        return text.equals(word);
    }

    /** Beyond the end it is a newline, which ends every scan. */
    public char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\n';
    }

    public int offsetAt(int index) {
        return index < text.length() ? offsets[first + index] : GENERATED;
    }

    /** The offset of what precedes it in the source, which for an argument is a blank. */
    public int offsetBefore() {
        return Math.max(GENERATED, offsetAt(0) - 1);
    }

    /** A part, cut short where it would run past the end. */
    public Phrase slice(int from, int to) {
        int end = Math.min(to, length());
        int start = Math.min(from, end);
        return end - start == length() ? this : new Phrase(text.substring(start, end), offsets, first + start);
    }

    public Phrase from(int index) {
        return slice(index, length());
    }

    public Phrase plus(Phrase more) {
        return isEmpty() ? more : new Builder().append(this).append(more).build();
    }

    /** The first index from this one on that holds no blank. */
    public int skipBlanks(int index) {
        int at = index;
        while (Chars.isBlank(charAt(at))) {
            at++;
        }
        return at;
    }

    /** The same text, with its generated characters standing for an offset. */
    Phrase placedAt(int offset) {
        int[] placed = Arrays.copyOfRange(offsets, first, first + length());
        for (int at = 0; at < placed.length; at++) {
            placed[at] = placed[at] == GENERATED ? offset : placed[at];
        }
        return new Phrase(text, placed);
    }

    /** Gathers a phrase. */
    public static final class Builder {
        private final StringBuilder text = new StringBuilder();
        private int[] offsets = new int[96];

        public Builder append(char character, int offset) {
            reserve(1);
            offsets[text.length()] = offset;
            text.append(character);
            return this;
        }

        public Builder append(String more, int offset) {
            reserve(more.length());
            Arrays.fill(offsets, text.length(), text.length() + more.length(), offset);
            text.append(more);
            return this;
        }

        public Builder append(Phrase more) {
            return append(more, 0, more.length());
        }

        Builder append(Phrase more, int from, int to) {
            int end = Math.min(to, more.length());
            if (from < end) {
                reserve(end - from);
                System.arraycopy(more.offsets, more.first + from, offsets, text.length(), end - from);
                text.append(more.text, from, end);
            }
            return this;
        }

        public Phrase build() {
            return new Phrase(text.toString(), offsets);
        }

        private void reserve(int more) {
            if (text.length() + more > offsets.length) {
                offsets = Arrays.copyOf(offsets, Math.max(2 * offsets.length, text.length() + more));
            }
        }
    }
}
