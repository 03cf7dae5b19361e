package org.vireo.script.js.graal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.LineEditor;
import org.vireo.api.input.Personality;
import org.vireo.api.text.Glyphs;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;

/** Typing keys for the user, and asking the user for some. */
record InputApi(ScriptBoundary boundary) {
    void addTo(ApiObject vireo) {
        vireo.command("keys", this::type).action("readKey", this::readKey).action("prompt", this::prompt);
    }

    private void type(ApiObject.Call call) {
        Editor editor = boundary.editor();
        Keyboard keyboard = editor.get(Keyboard.class);
        Argument remap = call.at(1, "options").member("remap");
        String keys = KeyNames.parse(call.at(0, "keys").string());
        boolean mappable = !remap.isGiven() || remap.flag();
        if (boundary.typist().hold(keys, mappable)) {
            return;
        }
        // Scripts are written for vi's keys, whichever the user has.
        Personality vi = editor.extensions()
                .find(Personality.class, "vi")
                .orElseThrow(() -> new EditorException("No bundle provides vi's keys"));
        keyboard.runWith(keys, mappable, () -> {
            try {
                while (!keyboard.isExhausted()) {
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
        return boundary.editor().get(LineEditor.class).read(request).orElse(null);
    }
}
