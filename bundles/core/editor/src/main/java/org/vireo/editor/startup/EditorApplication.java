package org.vireo.editor.startup;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Quit;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Personality;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Launch;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;

/** Runs one editor, and sees that however it ends, the terminal is given back and its closing actions run. */
final class EditorApplication implements Application {
    /** How long the editor's thread gets to end by itself after a signal. */
    private static final long GRACE_SECONDS = 2;

    @Override
    public String name() {
        return "editor";
    }

    @Override
    public int run(Launch launch) {
        try {
            CommandLine line = parse(launch);
            if (line.remote) {
                return handOver(launch, "remote", launch.arguments());
            }
            if (line.answer.isPresent()) {
                say(launch.host().out(), line.answer.get().apply(launch.extensions()));
                return 0;
            }
            if (!line.newProject.isEmpty()) {
                return startProject(launch, line);
            }
            if (line.bundlesToInstall.isEmpty() && line.pluginsToInstall.isEmpty()) {
                return edit(launch, line);
            }
            return Math.max(
                    install(launch, line, "install-bundle", "jar", line.bundlesToInstall),
                    install(launch, line, "install-plugin", "source", line.pluginsToInstall));
        } catch (EditorException e) {
            complain(launch, e.getMessage());
        } catch (Quit incompletePlatform) {
            complain(launch, incompletePlatform.trouble());
        }
        return 1;
    }

    /** Under the name of a personality other than vi, the flags are that editor's. */
    private static CommandLine parse(Launch launch) {
        String program = launch.setting("vireo.program", "vireo");
        Optional<Personality> namesake =
                program.equals("vi") ? Optional.empty() : launch.extensions().find(Personality.class, program);
        CommandLine line = new CommandLine(
                program, namesake.isPresent() ? namesake.get().translate(launch.arguments()) : launch.arguments());
        if (namesake.isPresent() && line.personality.isEmpty()) {
            line.personality = Optional.of(program);
        }
        return line;
    }

    private static int handOver(Launch launch, String application, List<String> arguments) {
        return launch.extensions()
                .find(Application.class, application)
                .orElseThrow(() -> new EditorException("no bundle provides --" + application))
                .run(new Launch(arguments, launch.host(), launch.settings(), launch.extensions(), launch.timeline()));
    }

    private static int install(Launch launch, CommandLine line, String flag, String noun, List<String> arguments) {
        if (arguments.isEmpty()) {
            return 0;
        }
        if (line.settings.containsKey("restricted")) {
            throw new EditorException("--" + flag + " is not allowed in restricted mode");
        }
        if (!line.files.isEmpty()) {
            throw new EditorException("--" + flag + " takes one " + noun + ": repeat it for " + line.files.get(0));
        }
        return handOver(launch, flag, arguments);
    }

    private static int startProject(Launch launch, CommandLine line) {
        if (line.settings.containsKey("restricted")) {
            throw new EditorException("--new is not allowed in restricted mode");
        }
        if (!line.files.isEmpty()) {
            throw new EditorException("--new takes one folder, and " + line.files.get(0) + " is a second");
        }
        return handOver(launch, "new", line.newProject);
    }

    private static int edit(Launch launch, CommandLine line) {
        EditorInstance editor = new EditorInstance(withUsersLocale(launch));
        Screen screen = editor.get(Screen.class);

        List<String> troubles = new CopyOnWriteArrayList<>();
        BundleTroubles.show(editor, troubles);
        CompletableFuture<Integer> status = new CompletableFuture<>();
        if (!line.batch) {
            handleSignals(editor, status);
        }
        Session session = new Session(editor, launch, line);
        try {
            editor.stuck().watch(session::run, reason -> {
                troubles.add(reason);
                end(editor, screen, launch, troubles);
                Runtime.getRuntime().exit(1);
            });
        } catch (Quit quit) {
            if (!quit.trouble().isEmpty()) {
                troubles.add(quit.trouble());
            }
            status.complete(quit.trouble().isEmpty() ? session.leave(quit.status()) : quit.status());
        } catch (EditorException cannotStart) {
            troubles.add(cannotStart.getMessage());
        } catch (RuntimeException | Error crash) {
            troubles.add(editor.log().record("the editor", crash));
        } finally {
            status.complete(1);
            end(editor, screen, launch, troubles);
        }
        return status.join();
    }

    /** Gives the terminal back, and has the journals of unsaved text kept. */
    private static void end(EditorInstance editor, Screen screen, Launch launch, List<String> troubles) {
        screen.close();
        troubles.addAll(editor.close());
        troubles.forEach(trouble -> complain(launch, trouble));
    }

    /** The launcher gives Java a UTF-8 locale. The programs that the editor runs get the user's own. */
    private static Launch withUsersLocale(Launch launch) {
        String locale = launch.settings().get("vireo.locale");
        return locale == null
                ? launch
                : new Launch(
                        launch.arguments(),
                        launch.host().with("LC_ALL", locale),
                        launch.settings(),
                        launch.extensions(),
                        launch.timeline());
    }

    private static void handleSignals(Editor editor, CompletableFuture<Integer> status) {
        UserInterface.Input input = editor.get(Keyboard.class).input();
        editor.host().signals().on("INT", editor.cancellation()::request);
        for (String signal : List.of("TERM", "HUP")) {
            editor.host().signals().on(signal, () -> {
                input.ended("ended by SIG" + signal);
                editor.cancellation().request();
                // A thread that is stuck in a read or a child process cannot end. The journals have their own.
                if (status.copy()
                                .completeOnTimeout(-1, GRACE_SECONDS, TimeUnit.SECONDS)
                                .join()
                        < 0) {

                    Runtime.getRuntime().exit(1);
                }
            });
        }
    }

    private static void complain(Launch launch, String trouble) {
        say(launch.host().err(), "vireo: " + Glyphs.printable(trouble));
    }

    private static void say(OutputStream stream, String line) {
        try {
            stream.write(Utf8.encode(line + "\n"));
            stream.flush();
        } catch (IOException nobodyIsListening) {
            // There is nowhere left to report that.
        }
    }
}
