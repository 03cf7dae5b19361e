package org.vireo.startup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Intake;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Quit;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Ex;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Personality;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Launch;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The order of events: interface, settings, start-up files, the first files, commands, and then the main loop. */
final class Session {
    private final Editor editor;
    private final Launch launch;
    private final CommandLine line;
    private final Ex ex;
    private final Messages messages;
    private final Screen screen;

    Session(Editor editor, Launch launch, CommandLine line) {
        this.editor = editor;
        this.launch = launch;
        this.line = line;
        ex = editor.get(Ex.class);
        messages = editor.get(Messages.class);
        screen = editor.get(Screen.class);
    }

    /** Ends only by throwing: a {@link Quit}, or the reason why it could not start. */
    void run() {
        messages.setQuiet(line.batch);
        boolean dumb = !line.invisible
                && line.value('T')
                        .or(() -> editor.host().variable("TERM"))
                        .orElse("dumb")
                        .equals("dumb");
        boolean wantsEx = line.exMode || (dumb && line.value('s').isEmpty());
        Text piped = line.textFromInput ? readInput() : Text.EMPTY;
        KeyFiles.attach(editor, line);
        if (!wantsEx || line.value('s').isPresent()) {
            openScreen(dumb);
            launch.timeline().mark("screen opened");
        }
        Optional<Subscription> timing =
                line.timeFile.map(name -> StartupTimes.followScripts(editor, launch.timeline()));
        editor.host()
                .variable("SHELL")
                .ifPresent(shell -> editor.get(Options.class).global().set("shell", shell));
        line.compatible.ifPresent(on -> ex.run(on ? "set compatible" : "set nocompatible"));
        applyFlags();
        if (line.debugging) {
            ex.debug(() -> start(piped, wantsEx));
        } else {
            start(piped, wantsEx);
        }
        timing.ifPresent(Subscription::close);
        line.timeFile.ifPresent(name -> attempt(() -> reportTimes(name)));
        String state = editor.get(Options.class).global().string("initialstate");
        boolean exMode = wantsEx || state.equals("ex");
        if (!exMode && !state.equals("vi")) {
            editor.get(Keyboard.class).feed(state.equals("input") ? "i" : "R", 1, false);
        }
        while (exMode) {
            ex.converse();
            exMode = screen.device().isEmpty() && (dumb || line.batch);
            if (exMode) {
                messages.error(
                        line.batch
                                ? "A batch run has no visual mode"
                                : "Visual mode needs a terminal that is not dumb");
            }
        }
        if (screen.device().isEmpty()) {
            openScreen(false);
            fitWindows();
        }
        runCommands();
    }

    private void start(Text piped, boolean exMode) {
        fire(Events.STARTING);
        Settings global = editor.get(Options.class).global();
        line.session.ifPresent(name -> {
            global.set("session", name);
            global.set("tempsession", false);
        });
        if (line.recovering) {
            global.set("recovering", true);
        }
        line.earlyCommands.forEach(command -> attempt(() -> ex.run(command)));
        new StartupFiles(editor, line).run(this::attempt);
        applyFlags();
        if (line.listing) {
            ex.run("journal list");
            throw new Quit(0);
        }
        launch.timeline().mark("start-up files run");
        openFiles(piped, exMode);
        launch.timeline().mark("files opened");
        if (line.recovering) {
            recoverFiles();
        }
        if (line.session.isPresent()) {
            attempt(() -> ex.run("journal resume"));
        }
        if (line.encrypting) {
            // Not attempted: going on without the key would write the text in the clear.
            ex.run("X!");
        }
        line.lateCommands.forEach(command -> attempt(() -> command.accept(editor)));
        editor.get(InertOptions.Notices.class).flush(editor);
        fire("VimEnter");
        if (screen.device().filter(UserInterface.Device::isGraphical).isPresent()) {
            fire("GUIEnter");
        }
    }

    private void reportTimes(String file) {
        launch.timeline().mark("commands run");
        screen.redraw();
        launch.timeline().mark("first screen drawn");
        StartupTimes.write(editor.resolve(file), launch.timeline());
    }

    /** As late as can be, since a terminal takes a while to tell its size. */
    private void fitWindows() {
        screen.device().ifPresent(device -> editor.get(Windows.class).resize(device.columns(), device.rows()));
    }

    /** The last first, so that the window ends on the first. */
    private void recoverFiles() {
        for (int index = line.files.size() - 1; index >= 0; index--) {
            String name = Expressions.literal(line.files.get(index));
            attempt(() -> ex.run("recover (" + name + ")"));
        }
        editor.get(Options.class).global().set("recovering", false);
    }

    /** Tells scripts that the user is leaving, and returns the status to exit with. Nothing that they do stops it. */
    int leave(int status) {
        try {
            fire("VimLeavePre");
            for (Buffer buffer : editor.get(Buffers.class).list()) {
                editor.get(Windows.class)
                        .within(buffer, () -> List.of("BufUnload", "BufDelete").forEach(this::fire));
            }
            fire("VimLeave");
        } catch (Quit again) {
            return Math.max(status, again.status());
        }
        return status == 0 ? (int) editor.get(Options.class).global().number("exitcode") : status;
    }

    private void fire(String event) {
        attempt(() -> editor.get(Events.class)
                .fire(event, editor.get(Windows.class).current().buffer().name()));
    }

    private void runCommands() {
        String name = launch.setting("vireo.personality", "vi");
        Keyboard keyboard = editor.get(Keyboard.class);
        while (true) {
            Personality personality = editor.extensions()
                    .find(Personality.class, name)
                    .orElseThrow(() -> new Quit(1, "no bundle provides the personality " + name));
            // Apart, so that trouble with the screen cannot keep keys from being read.
            attempt(() -> editor.guard(() -> "scrolling", () -> {
                // All that a map or macro does is one step to undo, with one look at its output.
                if (!keyboard.isReplaying()) {
                    editor.get(Buffers.class).endUndoSteps();
                    screen.page();
                }
                editor.get(Windows.class).current().viewport().reveal();
            }));
            attempt(() -> editor.guard(personality, () -> personality.runCommand(editor)));
        }
    }

    /** Reports a failure and goes on, except in batch, where the first one ends the run. */
    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (EditorException e) {
            messages.error(e.getMessage());
            if (line.batch) {
                throw new Quit(1);
            }
            editor.get(Keyboard.class).abandon();
        }
    }

    /** Flags are applied before the start-up files, which they guard, and again after, since they outrank them. */
    private void applyFlags() {
        Options options = editor.get(Options.class);
        // Not by :set, which a start-up file may have hidden under an alias, or barred by safer.
        for (String setting : line.settings.stream()
                .flatMap(words -> Stream.of(words.split(" ")))
                .toList()) {
            String[] parts = setting.split("=", 2);
            boolean off = setting.startsWith("no");
            for (Settings settings : List.of(
                    options.global(), editor.get(Windows.class).current().settings())) {
                settings.set(parts[0].substring(off ? 2 : 0), parts.length > 1 ? parts[1] : !off);
            }
        }
    }

    private void openScreen(boolean dumb) {
        UserInterface.Input input = editor.get(Keyboard.class).input();
        if (!line.invisible && !dumb) {
            String name = launch.setting("vireo.interface", "termcap");
            UserInterface chosen = editor.extensions()
                    .find(UserInterface.class, name)
                    .orElseThrow(() -> new EditorException("no bundle provides the interface " + name));
            try {
                screen.open(chosen.open(
                        line.value('T')
                                .map(term -> editor.host().with("TERM", term))
                                .orElse(editor.host()),
                        input));
                if (name.equals("termcap")) {
                    screen.afterDrawing(() -> editor.post(new Rehearsal(editor)));
                }
                return;
            } catch (EditorException noTerminal) {
                // As with Vim, a script that runs the editor with -c commands works all the same.
                messages.error("vireo: " + noTerminal.getMessage());
            }
        }
        screen.open(new InvisibleScreen(editor.host(), input));
    }

    private Text readInput() {
        try {
            TextBuilder text = editor.get(Buffers.class).newText();
            // Left open, since keys or commands may be looked for there later.
            Intake.drain(
                    editor,
                    () -> new java.io.FilterInputStream(editor.host().in()) {
                        @Override
                        public void close() {}
                    },
                    text::append);
            return text.build();
        } catch (IOException e) {
            throw EditorException.of("Cannot read standard input", e);
        }
    }

    private void openFiles(Text piped, boolean exMode) {
        Workspace workspace = editor.get(Workspace.class);
        Windows windows = editor.get(Windows.class);
        // Under -r, a name may be a journal's number, and a file is opened when its journal is.
        List<Path> files = line.recovering
                ? List.of()
                : line.files.stream().map(this::fileNamed).toList();
        workspace.setArguments(files, 0);
        if (!files.isEmpty()) {
            workspace.visit(files.get(0), true);
        }
        fitWindows();
        Window first = windows.current();
        if (line.textFromInput) {
            fire("StdinReadPre");
        }
        if (!piped.isEmpty()) {
            boolean modifiable = first.settings().flag("modifiable");
            first.settings().set("modifiable", true);
            first.buffer().insert(0, piped);
            first.settings().set("modifiable", modifiable);
            first.buffer().setModified(modifiable && !first.settings().flag("defaultreadonly"));
        }
        if (line.textFromInput) {
            fire("StdinReadPost");
        }
        Text text = first.buffer().text();
        first.moveTo(Lines.firstNonBlank(text, exMode ? Lines.last(text) : 0));
        first.buffer().marks().set('\'', first.cursor());
        line.split.ifPresent(how -> attempt(() -> openWindows(how, files)));
        line.value('t').ifPresent(tag -> attempt(() -> ex.run("tag " + tag.replaceAll("[|\"]", "\\\\$0"))));
        line.value('q').ifPresent(errors -> ex.run("errlist " + errors.replaceAll("[^\\w./]", "\\\\$0")));
    }

    /** Java turns bytes of a name that it cannot decode into U+FFFD, which would name another file. */
    private Path fileNamed(String name) {
        Path file = editor.resolve(name);
        if (name.indexOf(0xFFFD) >= 0 && !Files.exists(file)) {
            throw new EditorException("Cannot open " + name + ": its name is not in the locale's character set");
        }
        return file;
    }

    private void openWindows(Windows.Split how, List<Path> files) {
        Windows windows = editor.get(Windows.class);
        Settings settings = editor.get(Options.class).global();
        Window first = windows.current();
        String side = how == Windows.Split.STACKED ? "splitbelow" : "splitright";
        Object usual = settings.get(side);
        settings.set(side, true);
        try {
            for (int index = 1; index < (line.windows > 0 ? line.windows : files.size()); index++) {
                windows.split(how)
                        .show(
                                index < files.size()
                                        ? editor.get(Buffers.class).open(files.get(index))
                                        : editor.get(Buffers.class).create());
            }
        } finally {
            settings.set(side, usual);
            windows.focus(first);
        }
    }
}
