package org.vireo.editor.startup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Quit;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExMode;
import org.vireo.api.ex.FlagHandler;
import org.vireo.api.input.Keyboard;
import org.vireo.api.option.OptionKey;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Launch;
import org.vireo.api.script.ScriptRunner;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;

/** The order of events: interface, settings, start-up files, the first files, commands, and then the main loop. */
final class Session {
    private final Editor editor;
    private final Launch launch;
    private final CommandLine line;

    private final Messages messages;
    private final Screen screen;
    private final Interfaces interfaces;
    private final FirstFiles files;

    Session(Editor editor, Launch launch, CommandLine line) {
        this.editor = editor;
        this.launch = launch;
        this.line = line;

        messages = editor.get(Messages.class);
        screen = editor.get(Screen.class);
        interfaces = editor.get(Interfaces.class);
        interfaces.follow(line);
        files = new FirstFiles(editor, line, this::attempt);
    }

    /** Ends only by throwing: a {@link Quit}, or the reason why it could not start. */
    void run() {
        messages.setQuiet(line.batch);
        findPlugins();
        Personalities personalities = editor.get(Personalities.class);
        line.personality.ifPresent(personalities::choose);
        Text piped = files.readInput();
        KeyFiles.attach(editor, line);
        Optional<String> noWindow = line.graphical && !line.batch ? interfaces.openWindow() : Optional.empty();
        boolean dumb = screen.device().isEmpty() && interfaces.isTerminalDumb();
        boolean lineByLine = line.exMode || (dumb && line.value('s').isEmpty());
        boolean wantsEx = line.exMode || (lineByLine && !personalities.worksByLines());
        if (screen.device().isEmpty() && (!lineByLine || line.value('s').isPresent())) {
            interfaces.openUsual();
        }
        launch.timeline().mark("screen opened");
        Optional<Subscription> timing =
                line.timeFile.map(name -> StartupTimes.followScripts(editor, launch.timeline()));
        adopt("TAGPATH", OptionKeys.TAGS);
        adopt("INCLUDE", OptionKeys.INCLUDEPATH);
        line.compatible.ifPresent(on -> assign(OptionKeys.COMPATIBLE.name(), on));
        applyFlags();
        if (line.debugging) {
            ex().debug(editor, () -> start(piped, wantsEx));
        } else {
            start(piped, wantsEx);
        }
        noWindow.ifPresent(reason -> messages.error("Using the terminal: " + reason));
        timing.ifPresent(Subscription::close);
        line.timeFile.ifPresent(name -> attempt(() -> reportTimes(name)));
        InitialState initial = new InitialState(editor);
        if (line.exMode || (lineByLine && !personalities.worksByLines())) {
            ex().converse(editor);
            initial.skip();
        } else {
            initial.follow();
        }
        runCommands(personalities, initial);
    }

    private void start(Text piped, boolean exMode) {
        fire(Events.STARTING);
        Settings global = editor.get(Options.class).global();
        line.session.ifPresent(name -> {
            global.set(OptionKeys.SESSION, name);
            global.set(OptionKeys.TEMPSESSION, false);
        });
        if (line.recovering) {
            global.set(OptionKeys.RECOVERING, true);
        }
        Optional<Doctor> doctor = line.diagnosing ? Optional.of(new Doctor(editor, launch)) : Optional.empty();
        // First, so that whatever else start-up has to say takes its place.
        if (line.namesNothing() && !exMode && global.get(OptionKeys.PERSONALITY).equals("vi")) {
            // A narrow screen keeps the end of it.
            messages.info("Vireo.  New to vi? Run vireo --tutor.  :help<Enter> for help, :q<Enter> to quit");
        }
        line.verbosity.ifPresent(level -> attempt(() -> assign(OptionKeys.VERBOSE.name(), level)));
        line.earlyCommands.forEach(
                command -> attempt(() -> editor.service(ScriptRunner.class).run(editor, command)));
        new StartupFiles(editor, line).run(this::attempt);
        if (interfaces.isGraphical()) {
            runWindowFile();
        }
        applyFlags();
        if (doctor.isPresent()) {
            throw new Quit(doctor.get().report() ? 0 : 1);
        }
        if (line.listing) {
            Flags.carryOut(editor, "-L", "");
            throw new Quit(0);
        }
        launch.timeline().mark("start-up files run");
        files.open(piped, exMode);
        launch.timeline().mark("files opened");
        if (line.server.isPresent() || (interfaces.isGraphical() && !global.get(OptionKeys.SECURE))) {
            attempt(() -> Flags.carryOut(editor, "--servername", line.server.orElse("")));
        }
        if (line.session.isPresent()) {
            attempt(() -> Flags.carryOut(editor, "--session", line.session.get()));
        }
        if (line.encrypting) {
            // Not attempted: going on without the key would write the text in the clear.
            Flags.carryOut(editor, "-x", "");
        }
        line.lateCommands.forEach(command -> attempt(() -> command.accept(editor)));
        editor.get(FutileSettings.class).flush(editor);
        fire("VimEnter");
        if (interfaces.isGraphical()) {
            fire("GUIEnter");
        }
    }

    /** First of all, so that they are read while the screen opens. With none, no bundle starts. */
    private void findPlugins() {
        String[] installed =
                editor.host().dataFolder().resolve("plugins").toFile().list();
        boolean wanted = !line.pluginless && !line.value('u').equals(Optional.of("NONE"));
        if (wanted
                && installed != null
                && installed.length > 0
                && editor.extensions().find(FlagHandler.class, "plugins").isPresent()) {
            Flags.carryOut(editor, "plugins", "");
        }
    }

    private ExMode ex() {
        return editor.service(ExMode.class);
    }

    private void assign(String option, Object value) {
        Options options = editor.get(Options.class);
        options.assign(options.current(), option, value, true);
    }

    private void runWindowFile() {
        Path usual = editor.host().configFolder().resolve("guirc");
        boolean hasUsual = line.value('u').isEmpty() && Files.exists(usual);
        String name = line.value('U').orElse(hasUsual ? usual.toString() : "NONE");
        if (!name.equals("NONE")) {
            attempt(() -> ex().sourceLeniently(editor, editor.resolve(name)));
        }
    }

    /** Starts an option from a variable of the environment. */
    private void adopt(String variable, OptionKey<String> option) {
        editor.host()
                .variable(variable)
                .ifPresent(value -> editor.get(Options.class).global().set(option, value));
    }

    private void reportTimes(String file) {
        launch.timeline().mark("commands run");
        screen.redraw();
        launch.timeline().mark("first screen drawn");
        StartupTimes.write(editor.resolve(file), launch.timeline());
    }

    /** Tells scripts that the user is leaving, and returns the status to exit with. Nothing that they do stops it. */
    int leave(int status) {
        if (status != 0) {
            // So that the hooks can tell. A process's status is one byte.
            editor.get(Options.class).global().set(OptionKeys.EXITCODE, (long) (status & 0xff));
        }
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
        return status == 0
                ? editor.get(Options.class).global().get(OptionKeys.EXITCODE).intValue()
                : status;
    }

    private void fire(String event) {
        attempt(() -> editor.get(Events.class)
                .fire(event, editor.get(Windows.class).current().buffer().name()));
    }

    private void runCommands(Personalities personalities, InitialState initial) {
        Keyboard keyboard = editor.get(Keyboard.class);
        while (true) {
            if (screen.device().isEmpty()) {
                makeReadyFor(personalities);
            }
            attempt(personalities::settle);
            // Apart, so that trouble with the screen cannot keep keys from being read.
            attempt(() -> editor.guard(() -> "scrolling", () -> {
                // All that a map or macro does is one step to undo, with one look at its output.
                if (!keyboard.isReplaying()) {
                    editor.get(Buffers.class).endUndoSteps();
                    screen.page();
                }
                editor.get(Windows.class).current().viewport().reveal();
            }));
            attempt(keyboard::startCommand);
            attempt(personalities::runCommand);
            editor.actors().release();
            attempt(initial::follow);
        }
    }

    /** Opens a screen. A dumb terminal has ex instead, until a key set that needs no screen is chosen. */
    private void makeReadyFor(Personalities personalities) {
        if (!line.batch && !interfaces.isTerminalDumb()) {
            interfaces.openUsual();
            Interfaces.fitWindows(editor);
            return;
        }
        while (line.batch || !personalities.worksByLines()) {
            messages.error(
                    line.batch ? "A batch run has no visual mode" : "Visual mode needs a terminal that is not dumb");
            ex().converse(editor);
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
        for (Map.Entry<String, Object> setting : line.settings.entrySet()) {
            options.global().set(setting.getKey(), setting.getValue());
            editor.get(Windows.class).current().settings().set(setting.getKey(), setting.getValue());
        }
        if (line.unjournalled) {
            options.global().set(OptionKeys.JOURNAL, false);
            options.current().set(OptionKeys.JOURNAL, false);
        }
    }
}
