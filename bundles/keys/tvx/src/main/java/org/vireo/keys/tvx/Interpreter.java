package org.vireo.keys.tvx;

import org.vireo.api.core.EditorException;
import org.vireo.api.text.Text;

/** Carries out commands, wherever their keys come from, and tells the log of them. */
final class Interpreter {
    /** Loops and command files may call each other, but not for ever. */
    private static final int DEEPEST = 20;

    private final Tvx tvx;
    private KeySet keys = new KeySet(Dialect.TVX);
    private int depth;

    Interpreter(Tvx tvx) {
        this.tvx = tvx;
    }

    KeySet keys() {
        return keys;
    }

    Dialect dialect() {
        return keys.dialect();
    }

    void use(KeySet chosen) {
        keys = chosen;
    }

    /** Runs a command that the user types. It is one step to undo, whatever it sets going. */
    void runTyped(Dialect dialect) {
        tvx.settings.loadUsual();
        keys = tvx.settings.keysOf(dialect);
        tvx.display.prepare();
        try {
            runOne();
        } catch (EditorException e) {
            tvx.console.dropLine();
            throw e;
        }
    }

    /** Runs all the commands in some keys, up to the first that fails. */
    void runAll(String commands) {
        if (depth == DEEPEST) {
            throw new EditorException("Repeat loops and command files call each other too deeply");
        }
        depth++;
        try {
            tvx.console.reading(commands, () -> {
                do {
                    tvx.editor.cancellation().check();
                    runOne();
                } while (!tvx.console.isExhausted());
            });
        } finally {
            depth--;
        }
    }

    private void runOne() {
        boolean inLoop = tvx.loops.isRunning();
        if (!inLoop) {
            tvx.console.startRecord();
        }
        CommandReader reader = new CommandReader(tvx.console, keys);
        Operation operation = reader.read();
        if (inLoop) {
            apply(operation, reader.count());
            return;
        }
        tvx.log.beforeCommand();
        Text text = tvx.cursor.text();
        long from = tvx.cursor.at();
        apply(operation, reader.count());
        if (text.equals(tvx.cursor.text())) {
            tvx.notes.movedFrom(from);
        }
        tvx.log.afterCommand(tvx.console.record());
    }

    private void apply(Operation operation, Count count) {
        tvx.cursor.startCommand();
        if (operation.kind() == Operation.Kind.EDITING) {
            tvx.cursor.window().select(null);
        }
        try {
            operation.body().accept(tvx, count);
        } finally {
            if (operation.kind() != Operation.Kind.EDITING) {
                tvx.log.keysWillNotDo();
            }
        }
    }
}
