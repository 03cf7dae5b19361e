package org.vireo.script.js.graal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.LineEditor;
import org.vireo.api.input.Personality;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Windows;

/** Typing keys for the user and asking for some; the mode and the registers. */
record InputApi(ScriptBoundary boundary) {
    void addTo(ApiObject vireo) {
        vireo.command("keys", this::type)
                .action("readKey", this::readKey)
                .action("prompt", this::prompt)
                .property("mode", this::mode)
                .query("register", this::register)
                .command("setRegister", this::setRegister);
    }

    private String mode() {
        Editor editor = boundary.editor();
        if (editor.get(Windows.class).current().selection().isPresent()) {
            return "visual";
        }

        return switch (editor.get(Options.class).global().get(OptionKeys.KEYMODE)) {
            case "i" -> "insert";
            case "no" -> "operator";
            case "c" -> "prompt";
            default -> "normal";
        };
    }

    private @Nullable Value register(ApiObject.Call call) {
        char name = registerName(call, Registers::isReadable);
        // The expression register runs code, and the clipboard's may start a program.
        Supplier<Optional<Clip>> read =
                () -> boundary.editor().get(Registers.class).get(name);
        Optional<Clip> clip = "=+*".indexOf(name) >= 0 ? boundary.act(call.method(), read) : read.get();
        return clip.map(found -> boundary.sandbox()
                        .record(
                                "text",
                                Positions.string(found.text(), 0, found.text().length()),
                                "shape",
                                Argument.nameOf(found.shape())))
                .orElse(null);
    }

    private void setRegister(ApiObject.Call call) {
        String text = call.at(1, "text").string();
        Shape shape = call.at(2, "shape").shape();
        long width = shape == Shape.BLOCK
                ? text.lines().mapToLong(ConsoleApi::widthOf).max().orElse(0)
                : 0;
        Text content = Text.of(shape == Shape.LINES && !text.endsWith("\n") ? text + "\n" : text);
        Registers registers = boundary.editor().get(Registers.class);
        char name = registerName(call, Registers::isWritable);
        if (name == Registers.UNNAMED) {
            registers.yanked(name, new Clip(content, shape, width));
        } else {
            registers.set(name, new Clip(content, shape, width));
        }
    }

    private static char registerName(ApiObject.Call call, IntPredicate valid) {
        Argument name = call.at(0, "name");
        if (name.string().length() != 1 || !valid.test(name.string().charAt(0))) {
            throw name.mustBe("the name of a register");
        }
        return name.string().charAt(0);
    }

    private void type(ApiObject.Call call) {
        Editor editor = boundary.editor();
        Keyboard keyboard = editor.get(Keyboard.class);
        Argument remap = call.at(1, "options").member("remap");
        String keys = KeyNames.parse(call.at(0, "keys").string());
        boolean mappable = !remap.isGiven() || remap.flag();
        if (boundary.shared().typist().hold(keys, mappable)) {
            return;
        }
        // Scripts are written for vi's keys, whichever the user has.
        Personality vi = editor.extensions()
                .find(Personality.class, "vi")
                .orElseThrow(() -> new EditorException("No bundle provides vi's keys"));
        keyboard.runWith(keys, mappable, () -> {
            try {
                while (!keyboard.isExhausted()) {
                    keyboard.startCommand();
                    editor.guard(vi, () -> vi.runCommand(editor));
                }
            } catch (EditorException e) {
                // As with :normal, a motion that has nowhere to go only drops the remaining keys.
                if (!e.getMessage().isEmpty()) {
                    throw e;
                }
            }
        });
    }

    private String readKey(ApiObject.Call call) {
        Screen screen = boundary.editor().get(Screen.class);
        Keyboard keyboard = boundary.editor().get(Keyboard.class);
        if (screen.device().isEmpty() && !keyboard.isExhausted() && !keyboard.isReplaying()) {
            throw new EditorException("There is no keyboard to read a key from");
        }
        String prompt = rowsAbove(call.at(1, "rows").itemsIfGiven())
                + call.at(0, "prompt").stringOr("");
        try {
            if (!prompt.isEmpty()) {
                screen.showPrompt(prompt, prompt.length());
            }
            int key = keyboard.nextUnmapped();
            return switch (key) {
                case Keys.INTERRUPT -> throw new Cancelled();
                case Keys.PASTE -> keyboard.pasted();
                case Keys.RUBOUT -> KeyNames.format(Keys.BACKSPACE);
                case ' ' -> " ";
                default -> KeyNames.format(key);
            };
        } finally {
            screen.hidePrompt();
            noteAnswer();
        }
    }

    /** A prompt wraps, so text that is cut or padded to the screen's width takes exactly one row of it. */
    private String rowsAbove(List<Argument> rows) {
        int width = boundary.editor()
                .get(Screen.class)
                .device()
                .map(UserInterface.Device::columns)
                .orElse(0);
        StringBuilder all = new StringBuilder();
        for (Argument row : rows) {
            int room = width;
            for (int codePoint : Glyphs.printable(row.string()).codePoints().toArray()) {
                int taken = Glyphs.isCombining(codePoint) && room < width ? 0 : Glyphs.width(codePoint);
                if (taken > room) {
                    break;
                }
                all.appendCodePoint(codePoint);
                room -= taken;
            }
            all.append(" ".repeat(room));
        }
        return all.toString();
    }

    private @Nullable String prompt(ApiObject.Call call) {
        LineEditor.Request request = new LineEditor.Request(
                call.at(0, "prompt").string(),
                call.at(1, "initial").stringOr(""),
                "",
                line -> LineEditor.Completions.NONE,
                line -> {});
        Optional<String> line = boundary.editor().get(LineEditor.class).read(request);
        noteAnswer();
        return line.orElse(null);
    }

    /** Keys that only stand in for the user's are no sign of life. */
    private void noteAnswer() {
        if (!boundary.editor().get(Keyboard.class).isExhausted()) {
            boundary.run().restartClock();
        }
    }
}
