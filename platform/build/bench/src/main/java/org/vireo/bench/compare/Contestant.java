package org.vireo.bench.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An editor, and how it is started with none of the user's settings. */
enum Contestant {
    VIM("Vim", "vim -u DEFAULTS -i NONE", "vim -u NONE -i NONE -n -e -s"),
    NVIM("Neovim", "nvim --clean", "nvim -u NONE -i NONE -n -e -s"),
    NVI("nvi", "nvi", "nex -s"),
    /** It has no ex mode. */
    VIS("vis", "vis", ""),
    VIREO("Vireo", "vireo", "vireo -u NONE -n -e -s");

    private final String title;
    private final String onScreen;
    private final String inBatch;

    Contestant(String title, String onScreen, String inBatch) {
        this.title = title;
        this.onScreen = onScreen;
        this.inBatch = inBatch;
    }

    String title() {
        return title;
    }

    /** Its command for the screen; empty if it is not installed. */
    Optional<List<String>> onScreen(Path home) {
        return command(onScreen, home);
    }

    /** Its command for a script on standard input; empty if it is not installed, or cannot run one. */
    Optional<List<String>> inBatch(Path home) {
        return command(inBatch, home);
    }

    private Optional<List<String>> command(String line, Path home) {
        List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
        Stream<Path> folders = this == VIREO
                ? Stream.of(home)
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(":", -1))
                        .map(Path::of);
        return folders.map(folder -> folder.resolve(words.get(0)))
                .filter(program -> Files.isRegularFile(program) && Files.isExecutable(program))
                .findFirst()
                .map(program -> {
                    words.set(0, program.toAbsolutePath().toString());
                    return words;
                });
    }
}
