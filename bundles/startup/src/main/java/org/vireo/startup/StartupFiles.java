package org.vireo.startup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.Ex;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Host;

/** Finds and runs {@code lib/init.ex} and the user's own start-up commands. */
record StartupFiles(Editor editor, Path lib, CommandLine line) {
    void run(Consumer<Runnable> attempt) {
        Ex ex = editor.get(Ex.class);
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
                    .set("historyfile", editor.resolve(history).toString());
        }
        if (bare) {
            return;
        }
        if (!line.batch && !line.compatible.orElse(false)) {
            attempt.accept(() -> ex.sourceLeniently(lib.resolve("init.ex")));
        }
        if (chosen.isPresent()) {
            if (!List.of("NORC", "DEFAULTS").contains(chosen.get())) {
                ex.sourceLeniently(editor.resolve(chosen.get()));
            }
        } else if (host.variable("EXINIT").isPresent()) {
            attempt.accept(() -> runVariable(host.variable("EXINIT").get()));
        } else {
            Stream.of(
                            host.configFolder().resolve("exrc"),
                            host.home().resolve(".elvisrc"),
                            host.home().resolve(".nexrc"),
                            host.home().resolve(".exrc"))
                    .filter(Files::exists)
                    .findFirst()
                    .ifPresent(file -> attempt.accept(() -> ex.sourceLeniently(file)));
        }
    }

    private void runVariable(String commands) {
        try {
            editor.get(Ex.class).run(commands);
        } catch (EditorException e) {
            throw new EditorException("EXINIT: " + e.getMessage());
        }
    }
}
