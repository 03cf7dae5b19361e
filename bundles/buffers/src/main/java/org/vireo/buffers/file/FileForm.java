package org.vireo.buffers.file;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.buffers.store.Rope;

/**
 * What sets a file's bytes apart from a buffer's text.
 *
 * @param lineEnds {@code unix}, {@code dos}, {@code mac} or {@code binary}
 * @param encoding its character set, as {@link Transcoding#canonical} names it
 * @param bom whether it starts with a byte-order mark
 * @param partialLastLine whether it lacks its last newline
 */
public record FileForm(String lineEnds, String encoding, boolean bom, boolean partialLastLine) {
    private static final byte[] BOM = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    /** How much of a file without a newline is searched for carriage returns. */
    private static final int PROBED_BYTES = 1 << 16;

    /** A file's text, and how to turn it back. */
    public record Decoded(Rope text, FileForm form) {}

    /**
     * How to read a file.
     *
     * @param lineEnds {@code text} to find out. They are then converted only if all agree, so that writing gives back the same bytes
     * @param encoding empty to find out
     * @param legacy the character sets to try if it is not Unicode
     */
    public record Wanted(String lineEnds, String encoding, List<String> legacy) {}

    /** Bytes that their character set would not give back exactly are left as they are, and the form says UTF-8. */
    public static Decoded decode(Rope raw, Wanted wanted, Transcoding transcoding) {
        boolean binary = wanted.lineEnds().equals("binary");
        List<String> candidates = binary || wanted.encoding().equals(Transcoding.UTF8)
                ? List.of()
                : wanted.encoding().isEmpty()
                        ? transcoding.guesses(raw, hasBom(raw) ? List.of() : wanted.legacy())
                        : List.of(wanted.encoding());
        Rope text = raw;
        String encoding = Transcoding.UTF8;
        for (String candidate : candidates) {
            Optional<Rope> converted = transcoding.decode(raw, candidate);
            if (converted.isPresent()) {
                text = converted.get();
                encoding = candidate;
                break;
            }
        }
        boolean bom = !binary && hasBom(text);
        text = bom ? text.slice(BOM.length, text.length()) : text;
        String lineEnds = wanted.lineEnds().equals("text") ? lineEndsOf(text) : wanted.lineEnds();
        if (lineEnds.equals("dos") || lineEnds.equals("mac")) {
            text = withNewlines(
                    text, lineEnds.equals("dos"), transcoding.builders().get());
        }
        boolean partial = text.byteAt(text.length() - 1) != '\n';
        return new Decoded(partial ? text.append(Text.NEWLINE) : text, new FileForm(lineEnds, encoding, bom, partial));
    }

    /** The file's bytes. They are all made before any is written, so a character that does not fit harms nothing. */
    public Text encode(Text text, Transcoding transcoding) {
        boolean marked = bom && (encoding.startsWith("utf-") || encoding.equals("gb18030"));
        TextBuilder out = transcoding.builders().get().append(BOM, 0, marked ? BOM.length : 0);
        Text body = partialLastLine && !text.isEmpty() ? text.slice(0, text.length() - 1) : text;
        if (lineEnds.equals("dos") || lineEnds.equals("mac")) {
            byte[] ending = lineEnds.equals("dos") ? new byte[] {'\r', '\n'} : new byte[] {'\r'};
            body.forEachRun((bytes, offset, length) -> {
                int from = offset;
                for (int at = offset; at < offset + length; at++) {
                    if (bytes[at] == '\n') {
                        out.append(bytes, from, at - from).append(ending, 0, ending.length);
                        from = at + 1;
                    }
                }
                out.append(bytes, from, offset + length - from);
            });
        } else {
            out.append(body);
        }
        return encoding.equals(Transcoding.UTF8)
                ? out.build()
                : transcoding.encode(out.build(), encoding, lineEnds.equals("mac") ? '\r' : '\n');
    }

    private static boolean hasBom(Text text) {
        return text.length() >= BOM.length && Arrays.equals(text.bytes(0, BOM.length), BOM);
    }

    private static String lineEndsOf(Text text) {
        long end = text.lineEnd(0);
        if (end == text.length()) {
            String start = text.string(0, Math.min(end, PROBED_BYTES));
            return start.indexOf('\r') >= 0 && start.indexOf('\0') < 0 ? "mac" : "unix";
        }
        for (; end < text.length(); end = text.lineEnd(end + 1)) {
            if (text.byteAt(end - 1) != '\r') {
                return "unix";
            }
        }
        return "dos";
    }

    private static Rope withNewlines(Rope text, boolean dos, TextBuilder converted) {
        long[] position = {0};
        text.forEachRun((bytes, offset, length) -> {
            byte[] run = new byte[length];
            int count = 0;
            for (int i = 0; i < length; i++) {
                long next = position[0] + i + 1;
                if (bytes[offset + i] != '\r') {
                    run[count++] = bytes[offset + i];
                } else if (!dos || next == text.length() || text.byteAt(next) != '\n') {
                    run[count++] = (byte) (dos ? '\r' : '\n');
                }
            }
            converted.append(run, 0, count);
            position[0] += length;
        });
        return Rope.from(converted.build());
    }
}
