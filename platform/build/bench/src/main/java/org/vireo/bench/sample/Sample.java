package org.vireo.bench.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A kind of text, the same on every machine. Each has {@link #OPENING} near its start and {@link #CLOSING} at its end.
 */
public enum Sample {
    LOG("log", "OPENING\n", "CLOSING 7 workers\n"),
    C("c", "/* OPENING */\n", "/* CLOSING */\n"),
    /** All in one line. */
    JSON("json", "[\"OPENING\",", "\"CLOSING\"]\n");

    /** The markers lack their ends, since an editor may put escape sequences round the cursor's cell. */
    public static final String OPENING = "PENIN";

    public static final String CLOSING = "LOSIN";

    private static final int RUN_CHARS = 1 << 20;
    /** A longer text repeats these many runs. */
    private static final int DISTINCT_RUNS = 8;

    private static final List<String> LEVELS = List.of("INFO", "TRACE", "ERROR");
    private static final List<String> NAMES =
            List.of("wren", "finch", "heron", "swift", "plover", "thrush", "egret", "kestrel", "dunlin", "pipit");

    private final String ending;
    private final String head;
    private final String tail;

    Sample(String ending, String head, String tail) {
        this.ending = ending;
        this.head = head;
        this.tail = tail;
    }

    /** A file of about so many bytes in a folder, written now unless it is there. */
    public Path file(Path folder, long bytes) throws IOException {
        Path file = folder.resolve(bytes + "." + ending);
        if (!Files.exists(file)) {
            Path unfinished = Files.createDirectories(folder).resolve("unfinished");
            try (OutputStream out = Files.newOutputStream(unfinished)) {
                write(out, bytes);
            }
            Files.move(unfinished, file);
        }
        return file;
    }

    private void write(OutputStream out, long bytes) throws IOException {
        Random random = new Random(1);
        List<byte[]> runs = new ArrayList<>();
        out.write(head.getBytes(UTF_8));
        long written = 0;
        for (int index = 0; written < bytes; index++) {
            if (index < DISTINCT_RUNS) {
                runs.add(run(random, (int) Math.min(RUN_CHARS, bytes)));
            }
            byte[] run = runs.get(index % DISTINCT_RUNS);
            out.write(run);
            written += run.length;
        }
        out.write(tail.getBytes(UTF_8));
    }

    private byte[] run(Random random, int chars) {
        StringBuilder run = new StringBuilder();
        while (run.length() < chars) {
            run.append(item(random));
        }
        return run.toString().getBytes(UTF_8);
    }

    private String item(Random random) {
        String name = pick(NAMES, random);
        int number = random.nextInt(100_000);
        return switch (this) {
            case LOG ->
                String.format(
                        Locale.ROOT,
                        "%02d:%02d:%02d.%03d %s host=%s GET /%s/%s/%d status=%d bytes=%d trace=%016x\n",
                        random.nextInt(24),
                        random.nextInt(60),
                        random.nextInt(60),
                        random.nextInt(1000),
                        pick(LEVELS, random),
                        name,
                        pick(NAMES, random),
                        pick(NAMES, random),
                        number,
                        200 + random.nextInt(5),
                        random.nextInt(1 << 20),
                        random.nextLong());
            case C ->
                String.format(
                        Locale.ROOT,
                        "static int %s%d(char *s)\n{\n\treturn *s ? puts(\"%s\") : %d; /* a bird */\n}\n",
                        name,
                        number,
                        name,
                        number);
            case JSON ->
                String.format(
                        Locale.ROOT,
                        "{\"bird\":\"%s\",\"seen\":[%d,%d],\"ringed\":false},",
                        name,
                        number,
                        random.nextInt(100));
        };
    }

    private static String pick(List<String> words, Random random) {
        return words.get(random.nextInt(words.size()));
    }
}
