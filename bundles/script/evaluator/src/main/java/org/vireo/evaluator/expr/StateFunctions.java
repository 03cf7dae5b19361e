package org.vireo.evaluator.expr;

import static org.vireo.evaluator.expr.TextFunctions.test;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.option.Option;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The functions that tell of the editor's state. */
final class StateFunctions {
    static final List<ExFunction> ALL = List.of(
            new ExFunction("line", "The current line, line (n), or line (buffer, n).", StateFunctions::line),
            test(
                    "buffer",
                    "Whether a buffer has this name.",
                    (editor, name) -> editor.get(Buffers.class).named(name).isPresent()
                            || register(editor, name).isPresent()),
            test(
                    "alias",
                    "Whether an alias has this name.",
                    (editor, name) -> editor.get(Ex.class).defined(name).isPresent()),
            new ExFunction(
                    "firstline",
                    "The first line, as far as its first 200 bytes: cheap in a file of any size.",
                    StateFunctions::firstLine),
            new ExFunction(
                    "newbuffer",
                    "Makes an empty buffer, and gives its name; nothing if it exists. With no name, invents one.",
                    StateFunctions::newBuffer),
            test(
                    "feature",
                    "Whether a display mode, or a part such as alias, fold, js or lpr, is installed.",
                    StateFunctions::hasFeature));

    private static final int FIRST_LINE_BYTES = 200;

    /** The features that are not named after a command of theirs. */
    private static final Map<String, String> COMMAND_OF_FEATURE = Map.of(
            "array",
            "calculate",
            "calc",
            "calculate",
            "proto",
            "alias",
            "spell",
            "words",
            "tags",
            "tag",
            "misc",
            "normal");

    private StateFunctions() {}

    private static String line(Editor editor, String arguments) {
        Window window = editor.get(Windows.class).current();
        if (arguments.isEmpty()) {
            return Lines.string(window.buffer().text(), window.cursor());
        }
        int comma = arguments.lastIndexOf(',');
        String name = arguments.substring(0, Math.max(0, comma));
        Text text = comma < 0
                ? window.buffer().text()
                : register(editor, name)
                        .orElseGet(() -> editor.get(Buffers.class).require(name).text());
        long number = Values.number(arguments.substring(comma + 1));
        if (number < 1 || text.startOfLine(number) == text.length()) {
            throw new EditorException("There is no line " + number);
        }
        return Lines.string(text, text.startOfLine(number));
    }

    private static Optional<Text> register(Editor editor, String bufferName) {
        return Registers.ofBufferName(bufferName)
                .flatMap(editor.get(Registers.class)::get)
                .map(Clip::text);
    }

    private static String firstLine(Editor editor, String none) {
        Text text = editor.get(Windows.class).current().buffer().text();
        return Lines.string(text.slice(0, Math.min(text.length(), FIRST_LINE_BYTES)), 0);
    }

    private static String newBuffer(Editor editor, String wanted) {
        Buffers buffers = editor.get(Buffers.class);
        String name = wanted;
        for (int number = 1;
                wanted.isEmpty() && (name.isEmpty() || buffers.named(name).isPresent());
                number++) {
            name = "untitled" + number;
        }
        return buffers.named(name).isPresent() ? "" : buffers.create(name).name();
    }

    private static boolean hasFeature(Editor editor, String name) {
        return editor.extensions().find(DisplayMode.class, name).isPresent()
                || (name.equals("persist")
                        && editor.extensions().find(Option.class, name).isPresent())
                || editor.extensions()
                        .find(ExCommand.class, COMMAND_OF_FEATURE.getOrDefault(name, name))
                        .isPresent();
    }
}
