package org.vireo.display.normal;

import java.nio.charset.Charset;
import java.text.Normalizer;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Utf8;

/**
 * What takes the place of a character on the screen, under {@code nonascii}, {@code octal}, {@code print} and {@code
 * noprint}.
 */
final class StandIns {
    /** The start of Unicode's pictures of the control characters. */
    private static final int PICTURES = 0x2400;

    private final String nonAscii;
    private final boolean octal;
    private final String always;
    private final String never;

    StandIns(Settings settings) {
        nonAscii = settings.string("nonascii");
        octal = settings.flag("octal");
        always = settings.string("print");
        never = settings.string("noprint");
    }

    /** Characters of one column each; empty if the character stands for itself. */
    String of(int codePoint) {
        if (isAmong(always, codePoint)) {
            return Glyphs.isEscaped(codePoint) ? likeness(codePoint) : "";
        }
        if (isAmong(never, codePoint)) {
            return code(codePoint);
        }
        if (codePoint >= 0x80 && nonAscii.equals("none")) {
            return ".";
        }
        if (codePoint >= 0x80 && nonAscii.equals("strip")) {
            return stripped(codePoint);
        }
        return !Glyphs.isEscaped(codePoint)
                ? ""
                : codePoint >= 0x80 && nonAscii.equals("all") ? likeness(codePoint) : code(codePoint);
    }

    private static boolean isAmong(String characters, int codePoint) {
        return !characters.isEmpty() && characters.indexOf(codePoint) >= 0;
    }

    private String code(int codePoint) {
        if (!octal || codePoint < ' ' || codePoint == 0x7f) {
            return Glyphs.escape(codePoint);
        }
        StringBuilder code = new StringBuilder();
        for (byte part : Utf8.encode(Character.toString(codePoint))) {
            code.append(String.format("\\%03o", part & 0xff));
        }
        return code.toString();
    }

    /** A terminal would obey the character itself, so this is its picture, or what Windows-1252 has for its byte. */
    private String likeness(int codePoint) {
        if (codePoint < 0x80) {
            return Character.toString(PICTURES + Math.min(codePoint, '!'));
        }
        if (codePoint > 0xff && !Utf8.isRaw(codePoint)) {
            return code(codePoint);
        }
        String likeness = new String(new byte[] {(byte) codePoint}, Charset.forName("windows-1252"));
        return likeness.charAt(0) == 0xFFFD ? code(codePoint) : likeness;
    }

    /** A letter loses its accent, and an invalid byte its high bit. */
    private static String stripped(int codePoint) {
        int bare = Utf8.isRaw(codePoint)
                ? codePoint & 0x7f
                : Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD)
                        .charAt(0);
        return bare >= ' ' && bare < 0x7f ? Character.toString(bare) : ".";
    }
}
