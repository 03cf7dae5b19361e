package org.vireo.editor.startup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.ExMode;
import org.vireo.api.ex.Library;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.script.ScriptRunner;
import org.vireo.api.ui.Screen;

/** Finds and runs {@code init.ex} and the user's own start-up commands. */
record StartupFiles(Editor editor, CommandLine line) {
    private static final List<String> NAMES = List.of(".elvisrc", ".nexrc", ".exrc", "_exrc", "elvis.rc");

    void run(Consumer<Runnable> attempt) {
        runChosen(attempt);
        editor.get(StartOptions.Stage.class).initializing = false;
    }

    private void runChosen(Consumer<Runnable> attempt) {
        ExMode ex = editor.service(ExMode.class);
        Host host = editor.host();
        Optional<String> chosen = line.value('u');
        boolean bare = chosen.equals(Optional.of("NONE")) || (line.batch && chosen.isEmpty());
        String history = line.value('i')
                .orElse(
                        bare || line.batch
                                ? "NONE"
                                : host.stateFolder().resolve("history").toString());
        if (!history.equals("NONE")) {
            editor.get(Options.class)
                    .global()
                    .set(OptionKeys.HISTORYFILE, editor.resolve(history).toString());
        }
        if (bare) {
            return;
        }
        if (!line.batch && !line.compatible.orElse(false)) {
            editor.get(Library.class)
                    .find("init.ex", "elvis.ini")
                    .ifPresent(file -> attempt.accept(() -> ex.sourceLeniently(editor, file)));
        }
        if (chosen.isEmpty()) {
            runUsual(attempt);
        } else if (!List.of("NORC", "DEFAULTS").contains(chosen.get())) {
            ex.sourceLeniently(editor, editor.resolve(chosen.get()));
        }
    }

    private void runUsual(Consumer<Runnable> attempt) {
        ExMode ex = editor.service(ExMode.class);
        Host host = editor.host();
        Optional<String> variable = host.variable("EXINIT");
        if (variable.isPresent()) {
            attempt.accept(() -> runVariable(variable.get()));
        } else {
            Stream.concat(
                            Stream.of(host.configFolder().resolve("exrc")),
                            NAMES.stream().map(host.home()::resolve))
                    .filter(Files::exists)
                    .findFirst()
                    .ifPresent(file -> attempt.accept(() -> ex.sourceLeniently(editor, file)));
        }
        Path javaScript = host.configFolder().resolve("init.js");
        if (Files.exists(javaScript)) {
            if (editor.get(Screen.class).device().isPresent() && !line.debugging) {
                attempt.accept(() -> FirstScreenPreview.draw(
                        editor, line.files.stream().findFirst().map(editor::resolve)));
            }
            attempt.accept(() -> editor.service(ScriptRunner.class).source(editor, javaScript));
        }
        if (editor.get(Options.class).global().flag("exrc")
                && !editor.directory().equals(host.home())) {
            NAMES.stream()
                    .map(editor::resolve)
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .ifPresent(file -> attempt.accept(() -> runLocal(file)));
        }
    }

    private void runVariable(String commands) {
        try {
            editor.service(ScriptRunner.class).run(editor, commands);
        } catch (EditorException e) {
            throw new EditorException("EXINIT: " + e.getMessage());
        }
    }

    /** The variables are put back afterwards, since the user's own aliases may run what they find in them. */
    private void runLocal(Path file) {
        requireOwn(file);
        Options options = editor.get(Options.class);
        Map<String, Object> variables = new TreeMap<>();
        for (char letter = 'a'; letter <= 'z'; letter++) {
            variables.put(String.valueOf(letter), options.global().get(String.valueOf(letter)));
        }
        try {
            editor.get(Trust.class).safely(() -> editor.service(ExMode.class).sourceLeniently(editor, file));
        } finally {
            variables.forEach(options.global()::set);
        }
    }

    private static boolean isUser(String owner) throws IOException {
        String user = System.getProperty("user.name");
        if (PathSyntax.NATIVE == PathSyntax.WINDOWS) {
            // Owners are written DOMAIN\name there.
            return owner.substring(owner.indexOf('\\') + 1).equalsIgnoreCase(user);
        }
        // The owner of the process's own folder is the user, even one who has no name.
        Path self = Path.of("/proc/self/");
        return owner.equals(Files.isDirectory(self) ? Files.getOwner(self).getName() : user);
    }

    private void requireOwn(Path file) {
        String name = editor.nameOf(file);
        try {
            if (!isUser(Files.getOwner(file).getName())
                    || !isUser(Files.getOwner(file, LinkOption.NOFOLLOW_LINKS).getName())) {
                throw new EditorException(name + " was not run: it is not yours");
            }
            Set<PosixFilePermission> permissions =
                    PathSyntax.NATIVE == PathSyntax.WINDOWS ? Set.of() : Files.getPosixFilePermissions(file);
            if (permissions.contains(PosixFilePermission.GROUP_WRITE)
                    || permissions.contains(PosixFilePermission.OTHERS_WRITE)) {
                throw new EditorException(name + " was not run: others can write it");
            }
        } catch (IOException e) {
            throw EditorException.of(name + " was not run", e);
        }
    }
}
