package org.vireo.vi;

import static java.util.Objects.requireNonNull;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.vireo.api.core.EditorException;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;
import org.vireo.vi.core.Region;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;
import org.vireo.vi.motion.CursorWord;

/** The commands that tell of what is under the cursor, or go to another file or window. */
final class Lookups {
    private static final Map<Integer, String> WINDOW_ARROWS =
            Map.of(Keys.LEFT, "h", Keys.DOWN, "j", Keys.UP, "k", Keys.RIGHT, "l", (int) '|', "\\|");

    private static final java.util.regex.Pattern INCLUDE =
            java.util.regex.Pattern.compile("\\s*#\\s*(?:include|import)\\s*(<[^>]+>|\"[^\"]+\")");
    private static final int LONGEST_INCLUDE = 1000;

    private Lookups() {}

    static void addTo(BiConsumer<String, Consumer<Request>> add) {
        add.accept("<C-]>", request -> request.vi().ex("tag " + identifier(request.vi())));
        add.accept("g]", request -> request.vi().ex("tselect " + identifier(request.vi())));
        add.accept("g<C-]>", request -> request.vi().ex("tjump " + identifier(request.vi())));
        add.accept("K", request -> keyword(request.vi()));
        add.accept("gf", request -> FileUnderCursor.find(request.vi()).visit(false));
        add.accept("gF", request -> FileUnderCursor.find(request.vi()).visit(true));
        add.accept("<C-^>", Lookups::alternate);
        add.accept("<C-G>", request -> position(request.vi()));
        add.accept("g<C-G>", request -> census(request.vi()));
        add.accept("ga", request -> codes(request.vi(), false));
        add.accept("g8", request -> codes(request.vi(), true));
        add.accept("<C-W>", Lookups::window);
    }

    /** What is selected, the file that this line includes, or the word under the cursor, as an ex command's argument. */
    private static String identifier(Vi vi) {
        Text text = vi.text();
        long line = text.lineStart(vi.cursor());
        java.util.regex.Matcher include =
                INCLUDE.matcher(text.string(line, Math.min(text.lineEnd(line), line + LONGEST_INCLUDE)));
        String name = vi.window().selection().isEmpty() && include.lookingAt() ? include.group(1) : word(vi);
        return name.replaceAll("[|\"]", "\\\\$0");
    }

    private static String word(Vi vi) {
        Optional<String> selected = VisualMode.takeSelectedText(vi);
        if (selected.isPresent()) {
            return selected.get();
        }
        String word = CursorWord.of(vi);
        if (!vi.boundaries().isKeyword(word.codePointAt(0))) {
            throw new EditorException("No identifier under the cursor");
        }
        return word;
    }

    private static void keyword(Vi vi) {
        String program = vi.settings().string("keywordprg");
        vi.get(Shell.class)
                .show(vi.get(Expressions.class)
                        .fillProgram(
                                program.contains("$1") ? program : program + " $1",
                                Shell.quote(word(vi)),
                                Shell.quote(vi.buffer().name())));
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

    private static void window(Request request) {
        int key = request.readPrefix(MapMode.MOTION);
        if (key == Keys.ESCAPE || key == Keys.INTERRUPT) {
            return;
        }
        Vi vi = request.vi();
        String name = key == 'g'
                ? "g" + Character.toString(request.readKey())
                : WINDOW_ARROWS.getOrDefault(
                        key, Character.toString(key < ' ' ? Character.toLowerCase(key ^ 0x40) : key));
        switch (name) {
            case "]" -> vi.ex("stag " + identifier(vi));
            case "g]", "g\035" -> {
                String command = (name.equals("g]") ? "tselect " : "tjump ") + identifier(vi);
                inNewWindow(vi, Windows.Split.STACKED, () -> vi.ex(command));
            }
            case "f", "F", "gf", "gF" -> {
                FileUnderCursor file = FileUnderCursor.find(vi);
                inNewWindow(
                        vi,
                        name.startsWith("g") ? Windows.Split.TAB : Windows.Split.STACKED,
                        () -> file.visit(name.endsWith("F")));
            }
            case "gt", "gT" -> requireNonNull(NormalCommands.TABLE.get(name)).accept(request);
            case ":" -> NormalCommands.commandLine(vi, "");
            default -> {
                Vi.require(!Keys.isSpecial(name.codePointAt(0)) && name.chars().allMatch(c -> c >= ' '));
                vi.ex((request.hasCount() ? request.count() : "") + "wincmd " + name);
            }
        }
    }

    private static void inNewWindow(Vi vi, Windows.Split how, Runnable fill) {
        Windows windows = vi.get(Windows.class);
        Window from = windows.current();
        Window added = windows.split(how);
        try {
            fill.run();
        } catch (EditorException e) {
            windows.close(added);
            windows.focus(from);
            throw e;
        }
    }
}
