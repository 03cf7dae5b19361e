package org.vireo.editor.files;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.LINE;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Risk;
import org.vireo.api.script.ScriptRunner;
import org.vireo.api.text.Span;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Workspace;

/** Under {@code confirm}, asks the user where a command would be refused for want of a !. */
final class Confirmation {
    static final Option OPTION = Option.flag(
                    "confirm cf",
                    GLOBAL,
                    false,
                    "Whether a command that would be refused for want of a ! asks instead.")
            .rated(Risk.HARMLESS);

    static final ExCommand COMMAND = ExCommand.of(
                    "conf[irm]",
                    NONE,
                    "Run a command as if the option confirm were on.",
                    call -> call.get(Confirmation.class).run(call),
                    LINE)
            .rated(Risk.HARMLESS);

    private static final String CANCELLING = "c\033\003";

    private final Editor editor;
    private boolean requested;

    Confirmation(Editor editor) {
        this.editor = editor;
    }

    private void run(ExCall call) {
        boolean before = requested;
        requested = true;
        try {
            editor.service(ScriptRunner.class).run(editor, call.commands());
        } finally {
            requested = before;
        }
    }

    /** Has the user save some buffers' changes, or give them up. False if nothing is to be asked; throws at a refusal. */
    boolean settles(List<Buffer> changed) {
        if (!isOn()) {
            return false;
        }
        char answer = ' ';
        for (int index = 0; index < changed.size(); index++) {
            Buffer buffer = changed.get(index);
            if (answer != 'a' && answer != 'd') {
                boolean several = index + 1 < changed.size();
                answer = ask(
                        "Save changes to " + BufferWriter.quoted(buffer.name()) + "? [Y]es, (N)o, "
                                + (several ? "Save (A)ll, (D)iscard All, " : "") + "(C)ancel: ",
                        several ? "ynad" : "yn");
            }
            if (answer == 'y' || answer == 'a') {
                save(buffer);
            } else {
                discard(buffer);
            }
        }
        return true;
    }

    /** False if nothing is to be asked; throws at a no. */
    boolean agrees(String question) {
        if (isOn() && ask(question + " (Y)es, [N]o: ", "ny") == 'n') {
            throw EditorException.silent();
        }
        return isOn();
    }

    private boolean isOn() {
        return requested || editor.get(Options.class).global().flag("confirm");
    }

    private void save(Buffer buffer) {
        Workspace workspace = editor.get(Workspace.class);
        if (buffer.file().isPresent() || ScratchBuffers.of(editor).has(buffer)) {
            workspace.save(buffer, false);
        } else {
            workspace.write(buffer, new Span(0, buffer.text().length()), editor.resolve("Untitled"), false);
        }
    }

    /** At once, so that the rest of the command finds nothing to ask about. Undo brings the changes back. */
    private void discard(Buffer buffer) {
        if (buffer.file().isPresent()) {
            editor.get(Buffers.class).reload(buffer);
        }
        buffer.setModified(false);
    }

    /** Enter gives the first of the answers. */
    private char ask(String question, String answers) {
        Screen screen = editor.get(Screen.class);
        int key;
        if (screen.device().isEmpty()) {
            key = Character.toLowerCase(
                    (editor.get(LineEditor.class)
                                            .read(LineEditor.Request.plain(question))
                                            .orElse("c") + "c")
                            .charAt(0));
        } else {
            screen.showPrompt(question, question.length());
            try {
                do {
                    key = Character.toLowerCase(editor.get(Keyboard.class).nextUnmapped());
                } while ((answers + CANCELLING + "\r").indexOf(key) < 0);
            } finally {
                screen.hidePrompt();
            }
        }
        if (key != '\r' && answers.indexOf(key) < 0) {
            throw EditorException.silent();
        }
        return key == '\r' ? answers.charAt(0) : (char) key;
    }
}
