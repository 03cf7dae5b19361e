package org.vireo.text.buffers.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.ByteScan;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Encodings;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.text.Utf8;
import org.vireo.text.buffers.store.Rope;

/** Converts between a file's character set and the UTF-8 of buffers, and never by approximation. */
public record Transcoding(Supplier<TextBuilder> builders, Cancellation cancellation) {
    public static final String UTF8 = "utf-8";

    private static final int RUN_BYTES = 1 << 15;
    private static final int PROBED_BYTES = 1 << 20;

    /** A larger file is not converted on a guess: it would have to be read whole before it was shown. */
    private static final long MOST_GUESSED_BYTES = 64L << 20;

    /** Vim's names, where Java reads them otherwise or not at all. */
    private static final Map<String, String> NAMES = Map.of(
            "utf-16",
            "utf-16be",
            "ucs-2",
            "utf-16be",
            "ucs-2le",
            "utf-16le",
            "utf-32",
            "utf-32be",
            "ucs-4",
            "utf-32be",
            "ucs-4le",
            "utf-32le",
            "cp932",
            "windows-31j");

    /** The name that {@code fileencoding} shows for a character set, by any of its names. */
    public static String canonical(String name) {
        try {
            Charset charset = Charset.forName(NAMES.getOrDefault(name.toLowerCase(Locale.ROOT), name));
            if (charset.canEncode()) {
                return charset.equals(ISO_8859_1) ? "latin1" : charset.name().toLowerCase(Locale.ROOT);
            }
            throw new EditorException("The character set " + name + " cannot be written");
        } catch (IllegalArgumentException unknown) {
            throw new EditorException("Unknown character set: " + name);
        }
    }

    /** The name of the UTF-16 that some bytes look like; empty if they do not. */
    public static String wide(Text raw) {
        return Encodings.wide(raw).map(charset -> canonical(charset.name())).orElse("");
    }

    /** The legacy sets that some bytes may be in, likeliest first; none if they are taken for UTF-8. */
    List<String> guesses(Text raw, List<String> legacy) {
        Text start =
                raw.slice(0, Math.min(raw.length(), raw.length() > 4L * PROBED_BYTES ? PROBED_BYTES : raw.length()));
        if (raw.length() > MOST_GUESSED_BYTES || !isMostlyInvalid(start)) {
            return List.of();
        }
        // C1 controls are no text: they tell Windows-1252 from Latin-1.
        return legacy.stream()
                .map(Transcoding::canonical)
                .filter(name -> new String(start.bytes(0, start.length()), Charset.forName(name))
                        .chars()
                        .noneMatch(c -> c == 0 || (c >= 0x80 && c < 0xA0)))
                .toList();
    }

    /** Empty unless encoding the result gives back just these bytes. */
    Optional<Rope> decode(Text raw, String name) {
        CharsetDecoder decoder = Charset.forName(name).newDecoder();
        TextBuilder decoded = builders.get();
        CharBuffer characters = CharBuffer.allocate(4 * RUN_BYTES);
        for (long at = 0; at < raw.length(); ) {
            cancellation.check(at, raw.length());
            long end = Math.min(raw.length(), at + RUN_BYTES);
            ByteBuffer bytes = ByteBuffer.wrap(raw.bytes(at, end));
            if (decoder.decode(bytes, characters.clear(), end == raw.length()).isError() || bytes.position() == 0) {
                return Optional.empty();
            }
            decoded.append(characters.flip().toString());
            at += bytes.position();
        }
        Rope text = Rope.from(decoded.build());
        try {
            return encode(text, name, '\n').isSameAs(raw) ? Optional.of(text) : Optional.empty();
        } catch (Unmappable oneWay) {
            return Optional.empty();
        }
    }

    Text encode(Text text, String name, char lineEnd) {
        CharsetEncoder encoder = Charset.forName(name).newEncoder();
        TextBuilder encoded = builders.get();
        ByteBuffer bytes = ByteBuffer.allocate(16 * RUN_BYTES);
        long line = 1;
        for (long at = 0; at < text.length(); ) {
            cancellation.check(at, text.length());
            long end = at + RUN_BYTES >= text.length() ? text.length() : Chars.start(text, at + RUN_BYTES);
            String run = text.string(at, end);
            CharBuffer characters = CharBuffer.wrap(run);
            CoderResult result = encoder.encode(characters, bytes.clear(), end == text.length());
            line += run.chars()
                    .limit(characters.position())
                    .filter(c -> c == lineEnd)
                    .count();
            if (result.isError()) {
                throw new Unmappable(
                        line,
                        Glyphs.printable(Character.toString(run.codePointAt(characters.position()))) + ", which " + name
                                + " cannot hold");
            }
            if (end == text.length()) {
                encoder.flush(bytes);
            }
            encoded.append(bytes.array(), 0, bytes.position());
            at = end;
        }
        return encoded.build();
    }

    /** A stray byte in UTF-8 is only a stray byte. */
    private static boolean isMostlyInvalid(Text text) {
        long balance = 0;
        byte[] bytes = text.bytes(0, text.length());
        for (int at = ByteScan.nextNonAscii(bytes, 0, bytes.length); at < bytes.length; ) {
            int codePoint = Utf8.codePointAt(text, at);
            balance += Utf8.isRaw(codePoint) ? 1 : -1;
            at = ByteScan.nextNonAscii(bytes, at + Utf8.length(codePoint), bytes.length);
        }
        return balance > 0;
    }

    /** The text has a character that the file's character set lacks. */
    public static final class Unmappable extends EditorException {
        private static final long serialVersionUID = 1;

        private final long line;

        Unmappable(long line, String what) {
            super(what);
            this.line = line;
        }

        /** What and where, given the number of the text's first line. */
        public String describe(long firstLine) {
            return "line " + (firstLine + line - 1) + " has " + getMessage();
        }
    }
}
