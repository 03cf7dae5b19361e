package org.vireo.workbench.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.MapMode;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.script.Commands;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** A window on past command lines or searches, in which Enter runs one. Any key set can edit it. */
final class HistoryWindow {
    private static final int HEIGHT = 7;

    private final Editor editor;
    private final Windows windows;
    private final Window origin;
    private final Buffer lines;
    private final Window window;
    private final Consumer<String> run;
    private final List<Subscription> watching = new ArrayList<>();

    /** Enter and ^C are bound only while the user is in this window. */
    private final List<Subscription> bindings = new ArrayList<>();

    /** Who has changed the lines. */
    private Authority authors = Authority.USER;

    private HistoryWindow(Editor editor, String text, Consumer<String> run) {
        this.editor = editor;
        this.run = run;
        windows = editor.get(Windows.class);
        origin = windows.current();
        lines = editor.get(Buffers.class).scratch(Text.of(text));
        window = windows.split(Windows.Split.STACKED);
    }

    static void open(Editor editor, List<String> history, boolean ofCommands, Consumer<String> run) {
        String name = ofCommands ? "[Command Line]" : "[Search]";
        if (editor.get(Windows.class).current().buffer().name().equals(name)) {
            throw new EditorException("This is the history's window already");
        }
        String text =
                history.stream().map(line -> line.replace('\n', '\r') + "\n").collect(Collectors.joining());
        new HistoryWindow(editor, text, run).fill(name, ofCommands);
    }

    private void fill(String name, boolean ofCommands) {
        Settings settings = lines.settings();
        settings.set(OptionKeys.BUFNAME, name);
        settings.set(OptionKeys.TEXTWIDTH, 0L);

        if (ofCommands) {
            settings.set(OptionKeys.INPUTTAB, "ex");
        }
        // There is nothing to save, so :q must not ask.
        watching.add(lines.onChange(change -> lines.setModified(false)));
        authors = editor.actors().authority();
        watching.add(
                lines.onChange(change -> authors = authors.and(editor.actors().authority())));
        window.show(lines);
        window.moveTo(Lines.onCharacter(lines.text(), lines.text().length()));
        for (String event : List.of("WinEnter", "BufEnter")) {
            watching.add(editor.get(Events.class).subscribe(event, unused -> followUser()));
        }
        followUser();
        Commands.WINDOW_KEY.with("J").run(editor);
        windows.setSize(window, window.area().width(), HEIGHT);
    }

    private boolean isCurrent() {
        return windows.current().buffer().equals(lines);
    }

    private void followUser() {
        if (bindings.isEmpty() && isCurrent()) {
            Keyboard keyboard = editor.get(Keyboard.class);
            bindings.add(keyboard.bind(Set.of(MapMode.COMMAND, MapMode.INPUT), "\r", this::enter));
            bindings.add(keyboard.bind(Set.of(MapMode.COMMAND), "\003", this::giveUp));
        } else if (!isCurrent()) {
            bindings.forEach(Subscription::close);
            bindings.clear();
        }
        if (windows.all().stream().noneMatch(open -> open.buffer().equals(lines))) {
            watching.forEach(Subscription::close);
            watching.clear();
        }
    }

    private void enter() {
        Keyboard keyboard = editor.get(Keyboard.class);
        if (!isCurrent()) {
            followUser();
            keyboard.feed("\r", 1, true);
        } else if (keyboard.mode() == MapMode.INPUT
                && !windows.current().settings().get(OptionKeys.INPUTMODE).equals("command")) {
            // vi must stop inserting before its window goes.
            keyboard.feed("\033" + keyboard.action().keys(), 1, false);
        } else {
            String line = Lines.string(lines.text(), windows.current().cursor());
            leave();
            editor.actors().also(authors, () -> run.accept(line));
        }
    }

    private void giveUp() {
        if (isCurrent()) {
            leave();
        }
    }

    private void leave() {
        if (windows.all().size() > 1) {
            windows.close(windows.current());
        } else {
            windows.current()
                    .show(
                            editor.get(Buffers.class).list().contains(origin.buffer())
                                    ? origin.buffer()
                                    : editor.get(Buffers.class).create());
        }
        if (windows.all().contains(origin)) {
            windows.focus(origin);
        }
        followUser();
    }
}
