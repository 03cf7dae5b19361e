package org.vireo.vi.operator;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.edit.Editing;
import org.vireo.api.edit.Rectangle;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Memory;
import org.vireo.vi.core.Region;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;
import org.vireo.vi.insert.Indents;

/** The commands that put other characters in the place of some. */
public final class Retyping {
    private static final int PIECE_BYTES = 1 << 16;

    private Retyping() {}

    static Operator mapping(IntUnaryOperator mapping) {
        return (request, region) -> {
            Vi vi = request.vi();
            // At a line's start, Vim takes a motion that goes nowhere for the whole line; in the first, for one
            // character.
            boolean nowhere =
                    region.span().isEmpty() && region.start() == region.lines().from();
            Span instead = region.start() == 0 ? new Span(0, Chars.next(vi.text(), 0)) : region.lines();
            rewrite(vi, nowhere ? List.of(instead) : region.spans(vi.text()), piece -> {
                StringBuilder mapped = new StringBuilder();
                piece.string().codePoints().map(mapping).forEach(mapped::appendCodePoint);
                return mapped.toString();
            });
            vi.moveTo(region.start());
        };
    }

    static int otherCase(int c) {
        return Character.isUpperCase(c) ? Character.toLowerCase(c) : Character.toUpperCase(c);
    }

    static int rot13(int c) {
        int base = c >= 'a' ? 'a' : 'A';
        return c < 0x80 && Character.isLetter(c) ? base + (c - base + 13) % 26 : c;
    }

    /** {@code ~}, which moves past what it changes. */
    public static void switchCase(Request request) {
        Vi vi = request.vi();
        long at = vi.cursor();
        Vi.require(vi.text().byteAt(at) != '\n');
        request.markAsChange();
        long end = advance(vi.text(), at, request.count());
        long tail = vi.text().length() - end;
        mapping(Retyping::otherCase).apply(request, Region.ofCharacters(vi.text(), at, end, at, false));
        vi.moveTo(vi.text().length() - tail);
    }

    /** {@code r}. Enter replaces all the characters by one line break. */
    public static void replaceCharacters(Request request) {
        Vi vi = request.vi();
        int key = vi.keyboard().nextUnmapped();
        vi.keyboard().unread(key);
        String character = request.readCharacter();
        if (vi.virtual().isOn()) {
            vi.virtual().makeReal(request.count());
        }
        long at = vi.cursor();
        Text text = vi.text();
        Vi.require(text.byteAt(advance(text, at, request.count() - 1)) != '\n');
        request.markAsChange();
        vi.get(Memory.class).setLastInsert(key == Keys.ENTER || key == '\n' ? "\r" : Request.quoted(character));
        long end = advance(text, at, request.count());
        if (key == Keys.ENTER || key == '\n') {
            boolean indenting = vi.autoindents();
            long next = indenting ? Chars.skipBlanks(text, end) : end;
            String indent = indenting && text.byteAt(next) != '\n'
                    ? vi.get(Editing.class).fill(vi.buffer(), 0, Indents.after(vi, at))
                    : "";
            vi.replace(at, next, "\n" + indent);
            vi.moveTo(at + Math.max(1, indent.length()));
            vi.buffer().marks().set('^', at + 1 + indent.length());
        } else {
            Text replacement = vi.get(Buffers.class)
                    .newText()
                    .repeat(Text.of(character), request.count())
                    .build();
            vi.replace(at, end, replacement);
            vi.moveTo(Chars.previous(vi.text(), at + replacement.length()));
        }
    }

    /** Visual {@code r} and elvis's {@code g=}: every character becomes this one. */
    public static Operator overwriting(String character) {
        return (request, region) -> {
            Vi vi = request.vi();
            Rectangle block = region.block();
            if (block != null) {
                Blocks.fill(
                        vi,
                        Blocks.squared(vi, block),
                        width -> character.equals("\r")
                                ? "\n"
                                : character.repeat((int) width / Glyphs.width(character.codePointAt(0))));
                return;
            }
            rewrite(vi, region.spans(vi.text()), piece -> {
                StringBuilder filled = new StringBuilder();
                for (long at = 0; at < piece.length(); at = Chars.next(piece, at)) {
                    filled.append(piece.byteAt(at) == '\n' ? "\n" : character);
                }
                return filled.toString();
            });
            vi.moveTo(region.span().from());
        };
    }

    private static long advance(Text text, long from, long characters) {
        long at = from;
        for (long left = characters; left > 0 && text.byteAt(at) != '\n'; left--) {
            at = Chars.next(text, at);
        }
        return at;
    }

    /** Works a line, or a part of a long one, at a time, so that no size is too large and marks stay on their lines. */
    private static void rewrite(Vi vi, List<Span> spans, Function<Text, String> rewriter) {
        Text text = vi.text();
        vi.buffer().history().touch();
        if (vi.buffer().text().isEmpty()) {
            return;
        }
        try (Buffer.Batch batch = vi.buffer().batch()) {
            for (Span span : spans) {
                for (long at = span.from(); at < span.to(); ) {
                    vi.checkInterrupt();
                    long end = Math.min(Math.min(span.to(), text.lineEnd(at)), Chars.start(text, at + PIECE_BYTES));
                    String rewritten = rewriter.apply(text.slice(at, end));
                    if (!rewritten.equals(text.string(at, end))) {
                        batch.replace(at, end, Text.of(rewritten));
                    }
                    at = text.byteAt(end) == '\n' ? end + 1 : end;
                }
            }
        }
        if (!text.equals(vi.text())) {
            vi.buffer().marks().set('.', spans.get(0).from());
        }
        long end = spans.get(spans.size() - 1).to() + vi.text().length() - text.length();
        vi.markChanged(spans.get(0).from(), Math.max(spans.get(0).from(), end - 1));
    }
}
