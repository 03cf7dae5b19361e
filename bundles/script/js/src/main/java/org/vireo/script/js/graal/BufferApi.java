package org.vireo.script.js.graal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Buffers as scripts see them: by lines that count from 1, and columns that are string indexes plus 1. */
final class BufferApi {
    private final ScriptBoundary boundary;
    private final Editor editor;

    /** One object for each buffer, so that scripts can compare them. */
    private final Map<Buffer, ApiObject> objects = new HashMap<>();

    BufferApi(ScriptBoundary boundary) {
        this.boundary = boundary;
        editor = boundary.editor();
    }

    ApiObject of(Buffer buffer) {
        if (!objects.containsKey(buffer)) {
            objects.keySet().retainAll(editor.get(Buffers.class).list());
        }
        return objects.computeIfAbsent(buffer, this::describe);
    }

    Value all() {
        return boundary.sandbox()
                .array(editor.get(Buffers.class).list().stream().map(this::of).toList());
    }

    @Nullable
    Value selectionIn(Window window) {
        Text text = window.buffer().text();
        return window.selection()
                .map(selection -> boundary.sandbox()
                        .record(
                                "shape", selection.shape().name().toLowerCase(Locale.ROOT),
                                "from", position(text, Math.min(selection.anchor(), window.cursor())),
                                "to", position(text, Math.max(selection.anchor(), window.cursor()))))
                .orElse(null);
    }

    private ApiObject describe(Buffer buffer) {
        OptionsApi options = new OptionsApi(boundary, buffer::settings, false);
        return new ApiObject(boundary, "buffer")
                .property("name", buffer::name)
                .property("file", () -> buffer.file().map(Path::toString).orElse(null))
                .property("modified", buffer::isModified, given -> buffer.setModified(given.flag()))
                .property("options", () -> options)
                .property("lineCount", () -> buffer.text().lineCount())
                .property(
                        "text",
                        () -> string(buffer.text(), 0, buffer.text().length()),
                        given -> setText(buffer, given.string()))
                .property("cursor", () -> cursor(buffer), given -> moveCursor(buffer, given))
                .query("line", call -> line(buffer.text(), call.at(0, "n").integer()))
                .query("lines", call -> lines(buffer.text(), call))
                .command("setLines", call -> setLines(buffer, call));
    }

    private static String line(Text text, long number) {
        long start = span(text, number, number).from();
        return string(text, start, text.lineEnd(start));
    }

    private Value lines(Text text, ApiObject.Call call) {
        Argument to = call.at(1, "to");
        Span span = span(text, call.at(0, "from").integerOr(1), to.isGiven() ? to.integer() : text.lineCount());
        List<String> lines = List.of(string(text, span.from(), span.to()).split("\n", -1));
        return boundary.sandbox().array(lines.subList(0, lines.size() - 1));
    }

    private void setLines(Buffer buffer, ApiObject.Call call) {
        StringBuilder lines = new StringBuilder();
        for (Argument line : call.at(2, "lines").items()) {
            lines.append(line.string()).append('\n');
        }
        Span span = span(
                buffer.text(), call.at(0, "from").integer(), call.at(1, "to").integer());
        LineRewrite.apply(buffer, span, Text.of(lines.toString()));
    }

    private static void setText(Buffer buffer, String text) {
        String whole = text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
        LineRewrite.apply(buffer, new Span(0, buffer.text().length()), Text.of(whole));
    }

    /** With {@code to} just before {@code from}, it is the place between them. An empty buffer has a line 1. */
    private static Span span(Text text, long from, long to) {
        if (from < 1 || (to > 1 && text.startOfLine(to) == text.length())) {
            throw new EditorException("There is no line " + (from < 1 ? from : to));
        }
        if (to < from - 1) {
            throw new EditorException("The range " + from + "," + to + " is backwards");
        }
        return new Span(text.startOfLine(from), text.startOfLine(to + 1));
    }

    private static String string(Text text, long from, long to) {
        FileApi.requireModest(to - from);
        return text.string(from, to);
    }

    private Value position(Text text, long offset) {
        return boundary.sandbox()
                .record(
                        "line",
                        text.lineOf(offset),
                        "column",
                        string(text, text.lineStart(offset), offset).length() + 1);
    }

    private Value cursor(Buffer buffer) {
        return position(buffer.text(), windowOn(buffer).map(Window::cursor).orElseGet(buffer.lastCursor()::offset));
    }

    private void moveCursor(Buffer buffer, Argument position) {
        Text text = buffer.text();
        long start =
                Math.min(text.startOfLine(Math.max(1, position.member("line").integer())), Lines.last(text));
        long offset = start;
        for (long left = position.member("column").integerOr(1) - 1; left > 0 && text.byteAt(offset) != '\n'; ) {
            int codePoint = Chars.at(text, offset);
            left -= Character.charCount(codePoint);
            offset += left < 0 ? 0 : Utf8.length(codePoint);
        }
        long target = Chars.start(text, offset);
        windowOn(buffer)
                .ifPresentOrElse(
                        window -> window.moveTo(target),
                        () -> buffer.lastCursor().moveTo(target));
    }

    private Optional<Window> windowOn(Buffer buffer) {
        Windows windows = editor.get(Windows.class);
        return Stream.concat(Stream.of(windows.current()), windows.all().stream())
                .filter(window -> window.buffer().equals(buffer))
                .findFirst();
    }
}
