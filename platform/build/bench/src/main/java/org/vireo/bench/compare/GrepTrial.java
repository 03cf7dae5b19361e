package org.vireo.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code :vimgrep} over a tree of small files, of which one in fifty has a match. */
record GrepTrial(String name) implements Trial {
    static final List<Trial> ALL = List.of(new GrepTrial("vimgrep"));

    private static final int FILES = 10_000;
    private static final int IN_A_FOLDER = 100;
    private static final int LINES = 100;
    private static final int MATCH_EVERY = 50;

    @Override
    public List<Figure> figures() {
        return List.of(Figure.millis("10,000 files: `:vimgrep`", 0.2));
    }

    @Override
    public Optional<Outcome> run(Contestant contestant, Venue venue) throws IOException, InterruptedException {
        Optional<List<String>> command = contestant.inBatch(venue.plan().home());
        if (command.isEmpty()
                || !(contestant == Contestant.VIREO || contestant.name().endsWith("VIM"))) {
            return Optional.empty();
        }
        int files = Math.max(1, FILES / venue.plan().shrink());
        Files.createSymbolicLink(
                venue.folder().resolve("tree"), tree(venue.plan().data(), files).toAbsolutePath());
        double millis =
                venue.runScript(command.get(), "vimgrep /needle_\\d\\+/j tree/**/*.c\nclast\n.w! result\nqa!\n");
        return Optional.of(
                new Outcome(List.of(millis), Files.readString(venue.folder().resolve("result"))));
    }

    /** It is made once, and takes its name only when it is whole. */
    private static Path tree(Path data, int files) throws IOException {
        Path tree = data.resolve("tree-" + files);
        if (Files.exists(tree)) {
            return tree;
        }
        Path draft = Files.createTempDirectory(data, "tree");
        for (int file = 0; file < files; file++) {
            StringBuilder text = new StringBuilder();
            for (int line = 0; line < LINES; line++) {
                String word = line == LINES / 2 && file % MATCH_EVERY == 0 ? "needle_" : "value_";
                text.append("    total += ")
                        .append(word)
                        .append(file)
                        .append(" * ")
                        .append(line)
                        .append(";\n");
            }
            Path folder = Files.createDirectories(draft.resolve("d" + (IN_A_FOLDER + file / IN_A_FOLDER)));
            Files.writeString(folder.resolve("f" + (FILES + file) + ".c"), text);
        }
        return Files.move(draft, tree);
    }
}
