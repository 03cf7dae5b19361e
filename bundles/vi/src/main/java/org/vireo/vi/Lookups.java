package org.vireo.vi;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.FileNames;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.window.Workspace;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;
import org.vireo.vi.motion.CursorWord;

/** The commands that tell of what is under the cursor, or go to another file or window. */
final class Lookups {
    private static final Map<Integer, String> WINDOW_ARROWS =
            Map.of(Keys.LEFT, "h", Keys.DOWN, "j", Keys.UP, "k", Keys.RIGHT, "l", (int) '|', "\\|");

    private Lookups() {}

    static void addTo(BiConsumer<String, Consumer<Request>> add) {
        add.accept("<C-]>", request -> request.vi().ex("tag " + identifier(request.vi())));
        add.accept("K", request -> keyword(request.vi()));
        add.accept("gf", request -> file(request.vi()));
        add.accept("<C-^>", Lookups::alternate);
        add.accept("<C-G>", request -> position(request.vi()));
        add.accept("g<C-G>", request -> census(request.vi()));
        add.accept("ga", request -> codes(request.vi(), false));
        add.accept("g8", request -> codes(request.vi(), true));
        add.accept("<C-W>", Lookups::window);
    }

    private static String identifier(Vi vi) {
        String word = CursorWord.of(vi);
        if (!Chars.isWord(word.codePointAt(0))) {
            throw new EditorException("No identifier under the cursor");
        }
        return word;
    }

    private static void keyword(Vi vi) {
        String program = vi.settings().string("keywordprg");
        vi.get(Shell.class)
                .show(Shell.fill(
                        program.contains("$1") ? program : program + " $1",
                        Shell.quote(identifier(vi)),
                        Shell.quote(vi.buffer().name())));
    }

    /** The name is looked for beside the current file, then in the working directory. */
    private static void file(Vi vi) {
        Text text = vi.text();
        LongPredicate inName =
                at -> text.byteAt(at) >= 0x80 || Chars.isWord(text.byteAt(at)) || "/.-+~".indexOf(text.byteAt(at)) >= 0;
        long start = vi.cursor();
        while (!inName.test(start) && text.byteAt(start) != '\n') {
            start++;
        }
        long end = start;
        while (inName.test(start - 1)) {
            start--;
        }
        while (inName.test(end)) {
            end++;
        }
        String name = text.string(start, end);
        Path plain = vi.get(FileNames.class).expandOne(name);
        Path found = Stream.concat(
                        vi.buffer().file().map(file -> file.resolveSibling(name).normalize()).stream(),
                        Stream.of(plain))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new EditorException("No such file: " + name));
        vi.get(Workspace.class).visit(found, false);
    }

    private static void alternate(Request request) {
        Vi vi = request.vi();
        if (request.hasCount() || vi.window().alternate().isPresent()) {
            vi.ex("buffer " + (request.hasCount() ? request.count() : "#"));
        } else {
            vi.get(Workspace.class)
                    .visit(
                            vi.window().alternateFile().orElseThrow(() -> new EditorException("No alternate file")),
                            false);
        }
    }

    private static void position(Vi vi) {
        long line = vi.text().lineOf(vi.cursor());
        long lines = vi.text().lineCount();
        vi.info("\"" + vi.buffer().name() + "\"" + (vi.buffer().isModified() ? " [Modified]" : "") + " line " + line
                + " of " + lines + " --" + 100 * line / lines + "%--");
    }

    private static void census(Vi vi) {
        Text text = vi.buffer().text();
        long words = 0;
        for (long at = 0; at < text.length(); at++) {
            vi.checkInterrupt();
            words += text.byteAt(at) > ' ' && text.byteAt(at - 1) <= ' ' ? 1 : 0;
        }
        vi.info("Line " + text.lineOf(vi.cursor()) + " of " + text.lineCount() + "; byte " + (vi.cursor() + 1) + " of "
                + text.length() + "; " + words + " words");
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

    private static void window(Request request) {
        int key = request.readPrefix(MapMode.MOTION);
        if (key == Keys.ESCAPE || key == Keys.INTERRUPT) {
            return;
        }
        if (key == ']' || key == Keys.control(']')) {
            request.vi().ex("stag " + identifier(request.vi()));
        } else {
            String name = WINDOW_ARROWS.getOrDefault(
                    key, Character.toString(key < ' ' ? Character.toLowerCase(key ^ 0x40) : key));
            request.vi().ex((request.hasCount() ? request.count() : "") + "wincmd " + name);
        }
    }
}
