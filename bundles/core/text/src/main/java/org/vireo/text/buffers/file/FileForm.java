package org.vireo.text.buffers.file;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.text.buffers.store.Rope;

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

    /** A file's text, and how to turn it back. */
    public record Decoded(Rope text, FileForm form) {}

    /**
     * How to read a file.
     *
     * @param lineEnds {@code text} to find out. They are then converted only if all agree, so that writing gives back
     *     the same bytes
     * @param encoding empty to choose between UTF-8 and the legacy sets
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
        LineEnds.Read read =
                new LineEnds(transcoding.builders(), transcoding.cancellation()).read(text, wanted.lineEnds());
        text = read.text();
        boolean partial = text.byteAt(text.length() - 1) != '\n';
        return new Decoded(
                partial ? text.append(Text.NEWLINE) : text, new FileForm(read.kind(), encoding, bom, partial));
    }

    /** The file's bytes. They are all made before any is written, so a character that does not fit harms nothing. */
    public Text encode(Text text, Transcoding transcoding) {
        boolean marked = bom && (encoding.startsWith("utf-") || encoding.equals("gb18030"));
        TextBuilder out = transcoding.builders().get().append(BOM, 0, marked ? BOM.length : 0);
        Text body = partialLastLine && !text.isEmpty() ? text.slice(0, text.length() - 1) : text;
        new LineEnds(transcoding.builders(), transcoding.cancellation()).write(body, lineEnds, out);
        return encoding.equals(Transcoding.UTF8)
                ? out.build()
                : transcoding.encode(out.build(), encoding, lineEnds.equals("mac") ? '\r' : '\n');
    }

    private static boolean hasBom(Text text) {
        return text.length() >= BOM.length && Arrays.equals(text.bytes(0, BOM.length), BOM);
    }
}
