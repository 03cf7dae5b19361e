package org.vireo.expr;

import static org.vireo.expr.TextFunctions.test;

import java.nio.file.Path;
import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.Ex;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The functions that tell of the editor's state. */
final class StateFunctions {
    static final List<ExFunction> ALL = List.of(
            new ExFunction("line", "The current line, line (n), or line (buffer, n).", StateFunctions::line),
            test(
                    "buffer",
                    "Whether a buffer has this name.",
                    (editor, name) -> editor.get(Buffers.class).named(name).isPresent()),
            test(
                    "alias",
                    "Whether an alias has this name.",
                    (editor, name) -> editor.get(Ex.class).defined(name).isPresent()),
            new ExFunction(
                    "current",
                    "The cursor's line, column or word; the /pattern/ under it; the next or previous file.",
                    StateFunctions::current));

    private StateFunctions() {}

    private static String line(Editor editor, String arguments) {
        Window window = editor.get(Windows.class).current();
        if (arguments.isEmpty()) {
            return Lines.string(window.buffer().text(), window.cursor());
        }
        int comma = arguments.lastIndexOf(',');
        Text text =
                (comma < 0 ? window.buffer() : editor.get(Buffers.class).require(arguments.substring(0, comma))).text();
        long number = Values.number(arguments.substring(comma + 1));
        if (number < 1 || text.startOfLine(number) == text.length()) {
            throw new EditorException("There is no line " + number);
        }
        return Lines.string(text, text.startOfLine(number));
    }

    private static String current(Editor editor, String item) {
        Window window = editor.get(Windows.class).current();
        Text text = window.buffer().text();
        return switch (item) {
            case "line" -> Long.toString(text.lineOf(window.cursor()));
            case "column" ->
                Long.toString(new Columns(window.settings().stops("tabstop")).of(text, window.cursor()) + 1);
            case "word" -> under(editor, window, "\\w\\+");
            case "next", "previous" -> neighbour(editor, window, item.equals("next") ? 1 : -1);
            default -> {
                if (!item.startsWith("/")) {
                    throw new EditorException("current() does not know " + item);
                }
                yield under(editor, window, item.substring(1));
            }
        };
    }

    private static String under(Editor editor, Window window, String pattern) {
        Text text = window.buffer().text();
        return editor.get(Patterns.class)
                .compile(pattern, Patterns.Case.BY_OPTIONS)
                .matcher(text)
                .last(text.lineStart(window.cursor()), window.cursor() + 1)
                .filter(match -> match.end() > window.cursor())
                .map(match -> match.group(0).string())
                .orElse("");
    }

    private static String neighbour(Editor editor, Window window, int step) {
        List<Path> files = editor.get(Workspace.class).arguments();
        int index = window.buffer().file().map(files::indexOf).orElse(-1) + step;
        return index >= 0 && index < files.size() ? editor.nameOf(files.get(index)) : "";
    }
}
