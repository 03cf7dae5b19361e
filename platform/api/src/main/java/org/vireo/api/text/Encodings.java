package org.vireo.api.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Recognises text that is not UTF-8. */
public final class Encodings {
    private static final int PROBED_BYTES = 4096;

    private Encodings() {}

    /**
     * UTF-16 in one order or the other, if the start has its byte-order mark, or is lines of mostly Latin letters in
     * it.
     */
    public static Optional<Charset> wide(Text bytes) {
        if (bytes.length() < 2 || bytes.length() % 2 != 0) {
            return Optional.empty();
        }
        return isWide(bytes, 0)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : isWide(bytes, 1) ? Optional.of(StandardCharsets.UTF_16LE) : Optional.empty();
    }

    /**
     * A small file of settings or code, without its byte-order mark. Bytes that are not UTF-8 or UTF-16 count as
     * Latin-1.
     */
    public static String decode(byte[] bytes) {
        String text = wide(Text.of(bytes))
                .map(charset -> new String(bytes, charset))
                .orElseGet(() -> {
                    String utf8 = Utf8.decode(bytes);
                    return utf8.codePoints().anyMatch(Utf8::isRaw) ? new String(bytes, ISO_8859_1) : utf8;
                });
        // Lines that end in a carriage return alone.
        text = text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text;
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static boolean isWide(Text bytes, int high) {
        long end = Math.min(bytes.length(), PROBED_BYTES);
        boolean marked = bytes.byteAt(high) == 0xFE && bytes.byteAt(1 - high) == 0xFF;
        boolean lines = false;
        int ascii = 0;
        for (long at = 0; at < end; at += 2) {
            int unit = (bytes.byteAt(at + high) << 8) | bytes.byteAt(at + 1 - high);
            if (unit == 0 || (!marked && unit < ' ' && "\t\n\r\f".indexOf(unit) < 0)) {
                return false;
            }
            lines |= unit == '\n';
            ascii += unit < 0x80 ? 1 : 0;
        }
        return marked || (lines && end >= 8 && ascii * 3L >= end);
    }
}
