package org.vireo.workbench.input;

import java.util.function.BooleanSupplier;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.input.Keyboard;
import org.vireo.api.ui.Screen;

/** Knows whether the editor is at rest, and does what waits for that. */
final class Rest {
    private final Editor editor;
    private final TaskQueue tasks;
    private final InputInbox inbox;
    private final ChangeEvents changes;
    private Kind kind = Kind.NONE;

    /** What the next key is for. */
    enum Kind {
        /** A command is under way. */
        NONE,
        COMMAND,
        /** A command of a key set that has no modes. */
        COMMAND_OR_TEXT,
        /** It goes on with what is being typed, in the same undo step. */
        TEXT,
        /** A list or the like has the keyboard. */
        CHOICE
    }

    Rest(Editor editor, InputInbox inbox) {
        this.editor = editor;
        this.inbox = inbox;
        tasks = editor.get(TaskQueue.class);
        changes = new ChangeEvents(editor);
    }

    Kind kind() {
        return kind;
    }

    void set(Kind now) {
        kind = now;
    }

    /** A new command starts, or the next key of some text. */
    void begin(boolean text) {
        Kind was = kind;
        kind = Kind.NONE;
        editor.actors().release();
        editor.get(Registers.class).announce();
        changes.noteBuffer();
        kind = !text ? Kind.COMMAND : was == Kind.COMMAND ? Kind.COMMAND_OR_TEXT : Kind.TEXT;
    }

    long millisToNext() {
        return tasks.millisToNext();
    }

    void announceChanges() {
        Kind was = kind;
        if (was != Kind.CHOICE && changes.areAny()) {
            interrupt(() -> changes.announce(was != Kind.COMMAND));
        }
    }

    /** Returns whether any work was due. */
    boolean runDue(BooleanSupplier keyIsWaiting) {
        if (tasks.millisToNext() > 0 || inbox.expectsInterrupt()) {
            return false;
        }
        // A signal that came at rest found nothing to stop, and must not stop what comes after it.
        editor.cancellation().clear();
        boolean ownSteps = kind != Kind.TEXT;
        interrupt(() -> tasks.runDue(() -> {
            endUndoStepsIf(ownSteps);
            return keyIsWaiting.getAsBoolean();
        }));
        return true;
    }

    /** The work may read keys of its own, and is not at rest while it does. Its output is paged, as a command's is. */
    private void interrupt(Runnable work) {
        Kind was = kind;
        Messages messages = editor.get(Messages.class);
        long shown = messages.shown();
        kind = Kind.NONE;
        try {
            editor.actors().alone(Authority.USER, () -> {
                work.run();
                endUndoStepsIf(was != Kind.TEXT);
                if (editor.cancellation().isRequested()) {
                    inbox.dropThroughInterrupt();
                }
                if (messages.shown() != shown && !editor.get(Keyboard.class).isReplaying()) {
                    editor.get(Screen.class).page();
                }
            });
        } finally {
            kind = was;
        }
    }

    private void endUndoStepsIf(boolean wanted) {
        if (wanted) {
            editor.get(Buffers.class).endUndoSteps();
        }
    }
}
