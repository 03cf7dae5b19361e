package org.vireo.bench.micro;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Text;
import org.vireo.bench.sample.Sample;

/** Searches that read all of a 10 MB log, and a substitution in each of its lines. */
public class SearchBenchmark extends EditorBenchmark {
    @Setup
    public void open() throws IOException {
        open(Sample.LOG, TEN_MEGABYTES);
    }

    @Benchmark
    public Match literal() {
        return find("CLOSING");
    }

    @Benchmark
    public Match pattern() {
        return find("[A-Z]\\{7\\} [0-9][0-9]* [a-z]*$");
    }

    @Benchmark
    public Text substituteAndUndo() {
        Buffer buffer = editor().buffer();
        editor().ex("silent %s/host=\\([a-z]*\\)/from=(\\1)/g");
        Text changed = buffer.text();
        buffer.history().endStep();
        buffer.history().undo().orElseThrow();
        return changed;
    }

    private Match find(String source) {
        Pattern pattern = editor().get(Patterns.class).compile(source, Patterns.Case.EXACT);
        return editor().get(Search.class).find(pattern, editor().buffer().text(), 0, true);
    }
}
