package org.vireo.bench.compare;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.vireo.bench.sample.Sample;

/** Ex commands on a log. They write the file {@code result}, which must be the same from every editor. */
record BatchTrial(String name, Figure figure, int megabytes, String commands) implements Trial {
    static final List<Trial> ALL = List.of(
            new BatchTrial("literal", Figure.millis("100 MB: literal search", 0.8), 100, "1\n/CLOSING/w! result"),
            new BatchTrial(
                    "pattern",
                    Figure.millis("100 MB: pattern search", 0.3),
                    100,
                    "1\n/[A-Z]\\{7\\} [0-9][0-9]* [a-z]*$/w! result"),
            new BatchTrial(
                    "substitute",
                    Figure.millis("100 MB: `%s` with a group, and write", 0.4),
                    100,
                    "%s/host=\\([a-z]*\\)/from=(\\1)/g\nw! result"),
            new BatchTrial("delete", Figure.millis("100 MB: `g/pat/d`, and write", 0.6), 100, "g/TRACE/d\nw! result"),
            new BatchTrial(
                    "sort", Figure.millis("100 MB, a million lines: `:sort`, and write", 0.5), 100, "sort\nw! result"),
            new BatchTrial("reverse", Figure.millis("10 MB: `g/^/m0`, and write", 0.04), 10, "g/^/m0\nw! result"));

    @Override
    public List<Figure> figures() {
        return List.of(figure);
    }

    @Override
    public Optional<Outcome> run(Contestant contestant, Venue venue) throws IOException, InterruptedException {
        Optional<List<String>> command = contestant.inBatch(venue.plan().home());
        if (command.isEmpty()) {
            return Optional.empty();
        }
        command.get().add(venue.link(Sample.LOG, venue.plan().large(megabytes)));
        double millis = venue.runScript(command.get(), commands + "\nq!\n");
        return Optional.of(new Outcome(List.of(millis), digest(venue.folder().resolve("result"))));
    }

    private static String digest(Path file) throws IOException {
        if (!Files.exists(file)) {
            throw new IOException("no result");
        }
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
