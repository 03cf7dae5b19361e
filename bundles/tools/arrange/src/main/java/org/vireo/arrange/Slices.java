package org.vireo.arrange;

import java.io.ByteArrayOutputStream;
import java.text.Collator;
import java.util.Arrays;
import java.util.Optional;
import org.vireo.api.core.Cancellation;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Text;

/** Numbered stretches of one array: lines, or their keys. A million cost no more objects than one. */
final class Slices {
    final byte[] bytes;
    final int[] starts;
    final int[] ends;

    Slices(byte[] bytes, int[] starts, int[] ends) {
        this.bytes = bytes;
        this.starts = starts;
        this.ends = ends;
    }

    /** The lines of a text, without their newlines. */
    static Slices linesOf(Text text, Cancellation cancellation) {
        byte[] bytes = text.bytes(0, text.length());
        Text flat = Text.of(bytes);
        int count = (int) text.lineCount();
        Slices lines = new Slices(bytes, new int[count], new int[count]);
        for (int line = 0, at = 0; line < count; line++) {
            cancellation.check();
            lines.starts[line] = at;
            lines.ends[line] = (int) flat.lineEnd(at);
            at = lines.ends[line] + 1;
        }
        return lines;
    }

    int count() {
        return starts.length;
    }

    Text text(int index) {
        return Text.of(bytes).slice(starts[index], ends[index]);
    }

    boolean areSame(int one, int other) {
        return Arrays.equals(bytes, starts[one], ends[one], bytes, starts[other], ends[other]);
    }

    /** As in Vim, only ASCII's capitals are made small. */
    Slices inSmallLetters() {
        byte[] small = new byte[bytes.length];
        for (int at = 0; at < bytes.length; at++) {
            small[at] = bytes[at] >= 'A' && bytes[at] <= 'Z' ? (byte) (bytes[at] | ' ') : bytes[at];
        }
        return new Slices(small, starts, ends);
    }

    /** In each, what a pattern matches or else what follows that. One with no match is left empty. */
    Slices narrowedBy(Pattern pattern, boolean toMatch, Cancellation cancellation) {
        Slices keys = new Slices(bytes, new int[count()], new int[count()]);
        Text all = Text.of(bytes);
        Pattern.Matcher shared = pattern.matcher(all);
        for (int index = 0; index < count(); index++) {
            cancellation.check(index, count());
            // A pattern that could run on into the next line is shown only this one.
            int base = pattern.spansLines() ? starts[index] : 0;
            Pattern.Matcher matcher = pattern.spansLines() ? pattern.matcher(all.slice(base, ends[index] + 1)) : shared;
            Optional<Match> match = matcher.first(starts[index] - base, ends[index] - base + 1);
            if (match.isPresent()) {
                int end = (int) Math.min(ends[index], base + match.get().end());
                keys.starts[index] =
                        toMatch ? (int) Math.min(end, base + match.get().start()) : end;
                keys.ends[index] = toMatch ? end : ends[index];
            }
        }
        return keys;
    }

    /** For each, bytes whose order is a collator's. */
    Slices collatedBy(Collator collator, Cancellation cancellation) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        int[] from = new int[count()];
        int[] to = new int[count()];
        for (int index = 0; index < count(); index++) {
            cancellation.check(index, count());
            from[index] = all.size();
            all.writeBytes(collator.getCollationKey(text(index).string()).toByteArray());
            to[index] = all.size();
        }
        return new Slices(all.toByteArray(), from, to);
    }
}
