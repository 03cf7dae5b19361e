package org.vireo.script.js.graal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.LanguageDetector;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Buffers as scripts see them. */
final class BufferApi {
    private final ScriptBoundary boundary;
    private final Editor editor;
    private final Sandbox sandbox;

    /** One object for each buffer, so that scripts can compare them. */
    private final Map<Buffer, ApiObject> objects = new HashMap<>();

    BufferApi(ScriptBoundary boundary) {
        this.boundary = boundary;
        editor = boundary.editor();
        sandbox = boundary.sandbox();
    }

    ApiObject of(Buffer buffer) {
        if (!objects.containsKey(buffer)) {
            objects.keySet().retainAll(editor.get(Buffers.class).list());
        }
        return objects.computeIfAbsent(buffer, this::describe);
    }

    Value all() {
        return sandbox.array(
                editor.get(Buffers.class).list().stream().map(this::of).toList());
    }

    Value position(Text text, long offset) {
        return new Positions(text).positionOf(sandbox, offset);
    }

    /** The nearest place for a cursor. */
    static long cursorAt(Text text, Argument position) {
        long line = Math.max(1, position.member("line").integer());
        if (text.startOfLine(line) == text.length()) {
            line = Math.max(1, text.lineCount());
        }
        return Chars.start(
                text,
                new Positions(text).offsetOf(line, position.member("column").integerOr(1)));
    }

    static Text textOf(Argument lines) {
        StringBuilder text = new StringBuilder();
        for (Argument line : lines.items()) {
            text.append(line.string()).append('\n');
        }
        return Text.of(text.toString());
    }

    private ApiObject describe(Buffer buffer) {
        OptionsApi options = new OptionsApi(boundary, buffer::settings, false);
        ChangeApi changes = new ChangeApi(boundary, buffer);
        return new ApiObject(boundary, "buffer")
                .standingFor(buffer)
                .property("name", buffer::name)
                .property("file", () -> buffer.file().map(Path::toString).orElse(null))
                .property("language", () -> languageOf(buffer))
                .property("modified", buffer::isModified, given -> buffer.setModified(given.flag()))
                .property("version", buffer::version)
                .property("isOpen", () -> editor.get(Buffers.class).list().contains(buffer))
                .property("options", () -> options)
                .property("lineCount", () -> buffer.text().lineCount())
                .property(
                        "text",
                        () -> Positions.string(buffer.text(), 0, buffer.text().length()),
                        given -> setText(buffer, given.string()))
                .property("cursor", () -> cursor(buffer), given -> moveCursor(buffer, given))
                .query("line", call -> line(buffer.text(), call.at(0, "n").integer()))
                .query("lines", call -> lines(buffer.text(), call))
                .query("slice", call -> slice(buffer.text(), call))
                .update("setLines", call -> setLines(alterable(buffer, call), call))
                .update("replace", call -> replace(alterable(buffer, call), call))
                .addition("anchor", changes::anchor)
                .addition("onChange", changes::listen)
                .command("write", call -> editor.get(Workspace.class).save(buffer, false));
    }

    /** A listener may alter another buffer, but not one whose change it, or any other, is still hearing of. */
    private Buffer alterable(Buffer buffer, ApiObject.Call call) {
        if (boundary.shared().changing().contains(buffer)) {
            throw ScriptBoundary.refusalWhileChanging(call.method());
        }
        return buffer;
    }

    private @Nullable String languageOf(Buffer buffer) {
        String stated = buffer.settings().get(OptionKeys.FILETYPE);
        return stated.isEmpty()
                ? editor.extensions()
                        .find(LanguageDetector.class)
                        .flatMap(detector -> detector.languageOf(editor, buffer.name()))
                        .orElse(null)
                : stated;
    }

    private static String line(Text text, long number) {
        long start = span(text, number, number).from();
        return Positions.string(text, start, text.lineEnd(start));
    }

    private Value lines(Text text, ApiObject.Call call) {
        Argument to = call.at(1, "to");
        Span span = span(text, call.at(0, "from").integerOr(1), to.isGiven() ? to.integer() : text.lineCount());
        List<String> lines =
                List.of(Positions.string(text, span.from(), span.to()).split("\n", -1));
        return sandbox.array(lines.subList(0, lines.size() - 1));
    }

    private static String slice(Text text, ApiObject.Call call) {
        Span span = new Positions(text).spanOf(call.at(0, "from"), call.at(1, "to"));
        return Positions.string(text, span.from(), span.to());
    }

    private static void replace(Buffer buffer, ApiObject.Call call) {
        Text replacement = Text.of(call.at(2, "text").string());
        Text text = buffer.text();
        Span span = new Positions(text).spanOf(call.at(0, "from"), call.at(1, "to"));
        requireUnchanged(buffer, text);
        if (!span.isEmpty() || !replacement.isEmpty()) {
            buffer.replace(span.from(), span.to(), replacement);
        }
    }

    /** Reading an argument can run a getter, which can do anything. */
    static void requireUnchanged(Buffer buffer, Text text) {
        if (!buffer.text().equals(text)) {
            throw new EditorException("The buffer changed while the positions were being read");
        }
    }

    private void setLines(Buffer buffer, ApiObject.Call call) {
        Text lines = textOf(call.at(2, "lines").inBulk(sandbox));
        Span span = span(
                buffer.text(), call.at(0, "from").integer(), call.at(1, "to").integer());
        LineRewrite.apply(buffer, span, lines);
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

    private Value cursor(Buffer buffer) {
        return position(buffer.text(), windowOn(buffer).map(Window::cursor).orElseGet(buffer.lastCursor()::offset));
    }

    private void moveCursor(Buffer buffer, Argument position) {
        long target = cursorAt(buffer.text(), position);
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
