package org.vireo.bench.micro;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.vireo.bench.sample.Sample;

/** What the benchmarks share: their settings, and an editor. A fork has the JVM flags that JMH was started with. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public abstract class EditorBenchmark {
    static final long TEN_MEGABYTES = 10 << 20;

    private @Nullable BorrowedEditor editor;

    EditorBenchmark() {}

    @TearDown
    public final void close() {
        editor().close();
    }

    final void open(Sample sample, long bytes) throws IOException {
        editor = new BorrowedEditor(sample, bytes);
    }

    final BorrowedEditor editor() {
        return requireNonNull(editor);
    }
}
