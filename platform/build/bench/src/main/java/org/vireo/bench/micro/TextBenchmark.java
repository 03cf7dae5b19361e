package org.vireo.bench.micro;

import java.io.IOException;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.text.Text;
import org.vireo.bench.sample.Sample;

/** Edits and line look-ups at random places in a 10 MB log that has had 10,000 edits. */
public class TextBenchmark extends EditorBenchmark {
    private static final int EARLIER_EDITS = 10_000;
    private static final Text LETTER = Text.of("x");

    private final Random random = new Random(1);

    @Setup
    public void open() throws IOException {
        open(Sample.LOG, TEN_MEGABYTES);
        for (int edit = 0; edit < EARLIER_EDITS; edit++) {
            editor().buffer().insert(anywhere(), LETTER);
        }
    }

    @Benchmark
    public Text insertAndDelete() {
        Buffer buffer = editor().buffer();
        long at = anywhere();
        buffer.insert(at, LETTER);
        buffer.delete(at, at + 1);
        buffer.history().endStep();
        return buffer.text();
    }

    @Benchmark
    public long lineOfOffset() {
        return editor().buffer().text().lineOf(anywhere());
    }

    @Benchmark
    public long offsetOfLine() {
        Text text = editor().buffer().text();
        return text.startOfLine(1 + random.nextLong(text.lineCount()));
    }

    private long anywhere() {
        return random.nextLong(editor().buffer().text().length());
    }
}
