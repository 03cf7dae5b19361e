package org.vireo.bench.micro;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.vireo.api.display.Row;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Grid;
import org.vireo.bench.sample.Sample;

/** Layout and composing of a 120x40 screen in the middle of a C file, up to where an interface would take over. */
public class FrameBenchmark extends EditorBenchmark {
    private static final long BYTES = 90_000;
    private static final Text LETTER = Text.of("x");

    @Param({"normal", "syntax", "hex"})
    public String mode = "normal";

    private boolean typed;

    @Setup
    public void open() throws IOException {
        open(Sample.C, BYTES);
        editor().ex("display " + mode);
        editor().window().moveTo(editor().buffer().text().lineStart(BYTES / 2));
        editor().frame();
    }

    @Benchmark
    public List<Row> layout() {
        return editor().window().viewport().rows();
    }

    @Benchmark
    public Grid frame() {
        return editor().frame();
    }

    /** Types a letter and takes it back, by turns. */
    @Benchmark
    public Grid frameAfterEdit() {
        long at = editor().window().cursor();
        editor().buffer().replace(at, typed ? at + 1 : at, typed ? Text.EMPTY : LETTER);
        editor().buffer().history().endStep();
        typed = !typed;
        return editor().frame();
    }
}
