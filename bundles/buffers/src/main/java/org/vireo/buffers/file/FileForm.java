package org.vireo.buffers.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Supplier;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.buffers.store.Rope;

/**
 * What sets a file's bytes apart from a buffer's text.
 *
 * @param lineEnds {@code unix}, {@code dos}, {@code mac} or {@code binary}
 * @param bom whether it starts with a byte-order mark
 * @param partialLastLine whether it lacks its last newline
 */
public record FileForm(String lineEnds, boolean bom, boolean partialLastLine) {
    private static final byte[] BOM = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
    /** How much of a file without a newline is searched for carriage returns. */
    private static final int PROBED_BYTES = 1 << 16;

    /** A file's text, and how to turn it back. */
    public record Decoded(Rope text, FileForm form) {}

    /**
     * Reads bytes as having some line ends or, for {@code text}, finds out. They are then converted only if all of them
     * agree, so that writing gives back the same bytes.
     */
    public static Decoded decode(Rope raw, String wanted, Supplier<TextBuilder> builders) {
        boolean binary = wanted.equals("binary");
        boolean bom = !binary && raw.length() >= BOM.length && Arrays.equals(raw.bytes(0, BOM.length), BOM);
        Rope text = bom ? raw.slice(BOM.length, raw.length()) : raw;
        String lineEnds = wanted.equals("text") ? lineEndsOf(text) : wanted;
        if (lineEnds.equals("dos") || lineEnds.equals("mac")) {
            text = withNewlines(text, lineEnds.equals("dos"), builders.get());
        }
        boolean partial = text.byteAt(text.length() - 1) != '\n';
        return new Decoded(partial ? text.append(Text.NEWLINE) : text, new FileForm(lineEnds, bom, partial));
    }

    public void encode(Text text, OutputStream out) throws IOException {
        if (bom) {
            out.write(BOM);
        }
        Text body = partialLastLine && !text.isEmpty() ? text.slice(0, text.length() - 1) : text;
        if (!lineEnds.equals("dos") && !lineEnds.equals("mac")) {
            body.forEachRun(out::write);
            return;
        }
        byte[] ending = lineEnds.equals("dos") ? new byte[] {'\r', '\n'} : new byte[] {'\r'};
        body.forEachRun((bytes, offset, length) -> {
            int from = offset;
            for (int at = offset; at < offset + length; at++) {
                if (bytes[at] == '\n') {
                    out.write(bytes, from, at - from);
                    out.write(ending);
                    from = at + 1;
                }
            }
            out.write(bytes, from, offset + length - from);
        });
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
