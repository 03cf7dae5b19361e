package org.vireo.workbench.input;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Quit;
import org.vireo.api.input.CommandPrompt;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Screen;

/** Reads lines: on the screen if there is one, and else from standard input. */
final class Prompts implements LineEditor {
    private final Editor editor;
    private final Histories histories;
    private final InputStream in;

    Prompts(Editor editor) {
        this.editor = editor;
        histories = new Histories(editor);
        in = new BufferedInputStream(editor.host().in());
    }

    @Override
    public Optional<String> read(Request request) {
        Screen screen = editor.get(Screen.class);
        // With no screen, the keys of :normal or of a script still answer the prompts that they open.
        if (screen.device().isEmpty() && !editor.get(Keyboard.class).isReplaying()) {
            return readStream(request.prompt());
        }
        LineInProgress line = new LineInProgress(editor, request, history(request.history()));
        Optional<String> result;
        try {
            result = line.edit();
        } finally {
            screen.hidePrompt();
            line.close();
        }
        // Recalled later, a plugin's command would pass for the user's own.
        if (line.wasTyped()
                && !(List.of(":", "=").contains(request.history())
                        && editor.actors().authority().isLimited())) {
            result.ifPresent(entered -> histories.add(request.history(), entered));
        } else {
            result.ifPresent(entered -> editor.get(MapLog.class).add(request.prompt() + entered));
        }
        line.forWindow()
                .ifPresent(typed -> editHistory(
                        request.history(),
                        typed,
                        entered -> editor.service(CommandPrompt.class).runTyped(editor, entered)));
        return result;
    }

    @Override
    public void editHistory(String name, String lastLine, Consumer<String> run) {
        List<String> lines = new ArrayList<>(history(name));
        lines.add(lastLine);
        HistoryWindow.open(editor, lines, name.equals(":"), line -> {
            if (!editor.actors().authority().isLimited()) {
                histories.add(name, line);
            }
            run.accept(line);
        });
    }

    @Override
    public void showChoices(List<String> choices, int chosen) {
        editor.get(Menu.class).show(choices, chosen);
    }

    @Override
    public boolean prepareRegister(int name) {
        if (name != '=') {
            return Registers.isReadable(name);
        }
        Optional<String> expression = read(new Request("=", "", "=", line -> Completions.NONE, line -> {}));
        expression
                .filter(line -> !line.isEmpty())
                .ifPresent(line -> editor.get(Registers.class).set('=', Clip.characters(Text.of(line))));
        return expression.isPresent();
    }

    @Override
    public void keepBetweenRuns(String history, long lines) {
        histories.keepBetweenRuns(history, lines);
    }

    @Override
    public List<String> history(String name) {
        return histories.of(name);
    }

    private Optional<String> readStream(String prompt) {
        try {
            if (!editor.get(Messages.class).isQuiet()) {
                editor.host().out().write(Utf8.encode(Glyphs.printable(prompt)));
                editor.host().out().flush();
            }
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            for (int next = in.read(); next != '\n'; next = in.read()) {
                if (next < 0) {
                    return line.size() == 0 ? Optional.empty() : Optional.of(Utf8.decode(line.toByteArray()));
                }
                line.write(next);
            }
            return Optional.of(Utf8.decode(line.toByteArray()));
        } catch (IOException e) {
            throw new Quit(1, EditorException.of("Cannot read commands", e).getMessage());
        }
    }
}
