package org.vireo.vi;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.window.Selection;
import org.vireo.vi.core.Region;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** The commands that tell where the cursor is, and what it is on. */
final class Reports {
    private Reports() {}

    static void addTo(BiConsumer<String, Consumer<Request>> add) {
        add.accept("<C-G>", request -> position(request.vi()));
        add.accept("g<C-G>", request -> census(request.vi()));
        add.accept("ga", request -> codes(request.vi(), false));
        add.accept("g8", request -> codes(request.vi(), true));
    }

    private static void position(Vi vi) {
        long line = vi.text().lineOf(vi.cursor());
        long lines = vi.text().lineCount();
        vi.info("\"" + vi.buffer().name() + "\"" + (vi.buffer().isModified() ? " [Modified]" : "") + " line " + line
                + " of " + lines + " --" + 100 * line / lines + "%--");
    }

    private static void census(Vi vi) {
        Text text = vi.text();
        Census all = Census.of(vi, List.of(new Span(0, vi.buffer().text().length())));
        Optional<Selection> selection = vi.window().selection();
        if (selection.isPresent()) {
            Region region = VisualMode.regionOf(new Request(vi, false), selection.get());
            Census part = Census.of(vi, region.spans(text));
            vi.info("Selected "
                    + Lines.between(text, region.lines().from(), region.lines().to()) + " of " + text.lineCount()
                    + " lines; " + part.words() + " of " + all.words() + " words; " + part.bytes() + " of "
                    + all.bytes() + " bytes");
            return;
        }
        vi.info("Column " + (vi.columns().of(text, vi.cursor()) + 1) + "; line " + text.lineOf(vi.cursor()) + " of "
                + text.lineCount()
                + "; word "
                + Census.of(vi, List.of(new Span(0, vi.cursor() + 1))).words() + " of " + all.words()
                + "; byte " + (vi.cursor() + 1) + " of " + all.bytes());
    }

    private record Census(long words, long bytes) {
        static Census of(Vi vi, List<Span> spans) {
            long words = 0;
            long bytes = 0;
            for (Span span : spans) {
                Text part = vi.text().slice(span.from(), span.to());
                bytes += part.length();
                for (long at = 0; at < part.length(); at++) {
                    vi.checkInterrupt();
                    words += part.byteAt(at) > ' ' && part.byteAt(at - 1) <= ' ' ? 1 : 0;
                }
            }
            return new Census(words, bytes);
        }
    }

    private static void codes(Vi vi, boolean bytes) {
        byte[] character = vi.text().bytes(vi.cursor(), Chars.next(vi.text(), vi.cursor()));
        vi.info(
                bytes
                        ? HexFormat.ofDelimiter(" ").formatHex(character)
                        : Utf8.decode(character)
                                .codePoints()
                                .mapToObj(c ->
                                        String.format("<%c> %d, hex %<x, octal %<o", c, Utf8.isRaw(c) ? c & 0xff : c))
                                .collect(Collectors.joining("  ")));
    }
}
