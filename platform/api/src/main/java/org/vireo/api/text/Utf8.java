package org.vireo.api.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/**
 * Lossless UTF-8. An invalid byte becomes the lone surrogate U+DC00 plus its value, and encodes back to that byte, so
 * any bytes survive a trip through a string.
 */
public final class Utf8 {
    private static final int RAW_BASE = 0xDC00;

    private Utf8() {}

    /** The code point that stands for an invalid byte. */
    public static int raw(int invalidByte) {
        return RAW_BASE + (invalidByte & 0xff);
    }

    public static boolean isRaw(int codePoint) {
        return codePoint >= RAW_BASE + 0x80 && codePoint <= RAW_BASE + 0xff;
    }

    /** How many bytes a code point takes. */
    public static int length(int codePoint) {
        if (codePoint < 0x80 || isRaw(codePoint)) {
            return 1;
        }
        return codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }

    /** How many bytes a sequence has, going by its first. */
    public static int announcedLength(int lead) {
        return lead < 0xC2 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    }

    public static int codePointAt(Text text, long offset) {
        int lead = text.byteAt(offset);
        if (lead < 0x80) {
            return lead;
        }
        int length = announcedLength(lead);
        int codePoint = lead & (0xff >> (length + 1));
        for (int i = 1; i < length; i++) {
            int next = text.byteAt(offset + i);
            if ((next & 0xC0) != 0x80) {
                return raw(lead);
            }
            codePoint = (codePoint << 6) | (next & 0x3f);
        }
        boolean surrogate = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
        boolean valid =
                length > 1 && length(codePoint) == length && !surrogate && Character.isValidCodePoint(codePoint);
        return valid ? codePoint : raw(lead);
    }

    public static String decode(byte[] bytes) {
        String strict = new String(bytes, UTF_8);
        if (strict.indexOf(0xFFFD) < 0) {
            return strict;
        }
        Text text = Text.of(bytes);
        StringBuilder decoded = new StringBuilder(bytes.length);
        for (int at = 0; at < bytes.length; ) {
            int codePoint = codePointAt(text, at);
            decoded.appendCodePoint(codePoint);
            at += length(codePoint);
        }
        return decoded.toString();
    }

    public static byte[] encode(String string) {
        ByteArrayOutputStream mixed = null;
        int done = 0;
        for (int at = 0; at < string.length(); at += Character.charCount(string.codePointAt(at))) {
            if (isRaw(string.codePointAt(at))) {
                mixed = mixed == null ? new ByteArrayOutputStream() : mixed;
                mixed.writeBytes(string.substring(done, at).getBytes(UTF_8));
                mixed.write(string.charAt(at));
                done = at + 1;
            }
        }
        byte[] rest = string.substring(done).getBytes(UTF_8);
        if (mixed == null) {
            return rest;
        }
        mixed.writeBytes(rest);
        return mixed.toByteArray();
    }
}
