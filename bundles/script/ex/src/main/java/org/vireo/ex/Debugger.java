package org.vireo.ex;

import java.util.ArrayDeque;
import java.util.Deque;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.LineEditor;
import org.vireo.api.ui.Screen;

/** Stops before each line of a script, for {@code -D} and {@code :debug}. */
final class Debugger {
    private static final String HELP = "step (Enter), next, finish, cont, quit, backtrace; anything else is run as ex";
    private static final int OFF = -1;

    private final Editor editor;
    private final Deque<String> places = new ArrayDeque<>();

    /** It stops at lines that are nested no deeper than this. */
    private int deepest = OFF;

    private boolean introduced;

    Debugger(Editor editor) {
        this.editor = editor;
    }

    void start() {
        deepest = Integer.MAX_VALUE;
    }

    /** Returns whether it was stepping. */
    boolean stop() {
        boolean stepping = deepest != OFF;
        deepest = OFF;
        return stepping;
    }

    boolean isOn() {
        return deepest != OFF;
    }

    /** Runs work without stopping in it. */
    void passOver(Runnable work) {
        int before = deepest;
        deepest = OFF;
        try {
            work.run();
        } finally {
            deepest = before;
        }
    }

    /** Runs a line, after asking the user if it is one to stop at. */
    void around(String script, int number, String line, Runnable run) {
        if (deepest == OFF || line.isBlank() || line.strip().startsWith("\"")) {
            run.run();
            return;
        }
        places.push((script.isEmpty() ? "" : script + ":" + number + ": ") + line.strip());
        try {
            if (places.size() <= deepest) {
                pause();
            }
            run.run();
        } finally {
            places.pop();
        }
    }

    private void pause() {
        Messages messages = editor.get(Messages.class);
        boolean conversing = editor.get(Ex.class).isConversing();
        editor.get(Screen.class).setTranscript(true);
        try {
            if (!introduced) {
                messages.print("Debugging: " + HELP);
            }
            introduced = true;
            messages.print(places.getFirst());
            boolean resumed = false;
            while (!resumed) {
                resumed = obey(editor.get(LineEditor.class)
                        .read(LineEditor.Request.plain(">"))
                        .orElse("cont")
                        .strip());
            }
        } finally {
            // Kept while stepping, so that what each line prints stays above the next prompt.
            editor.get(Screen.class).setTranscript(conversing || deepest != OFF);
        }
    }

    /** Returns whether the script goes on. */
    private boolean obey(String answer) {
        switch (answer) {
            case "", "s", "step" -> start();
            case "n", "next" -> deepest = places.size();
            case "f", "finish" -> deepest = places.size() == 1 ? OFF : places.size() - 1;
            case "c", "cont" -> stop();
            case "q", "quit" -> {
                stop();
                throw new Cancelled();
            }
            case "bt", "backtrace" -> {
                places.forEach(editor.get(Messages.class)::print);
                return false;
            }
            default -> {
                try {
                    passOver(() -> editor.get(Ex.class).run(answer));
                } catch (EditorException e) {
                    editor.get(Messages.class).error(e.getMessage());
                }
                return false;
            }
        }
        return true;
    }
}
