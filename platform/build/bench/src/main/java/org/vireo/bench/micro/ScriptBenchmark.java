package org.vireo.bench.micro;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.vireo.api.expr.Expressions;
import org.vireo.bench.sample.Sample;

/** Expressions, and a loop of a thousand rounds. */
public class ScriptBenchmark extends EditorBenchmark {
    @Setup
    public void open() throws IOException {
        open(Sample.C, 1);
        editor().ex("let i = 12345");
    }

    @Benchmark
    public String arithmetic() {
        return editor().get(Expressions.class).evaluate("(i + 17) * 3 % 7 < 5");
    }

    @Benchmark
    public String strings() {
        return editor().get(Expressions.class).evaluate("toupper(dirfile(filename)[,1 ... 3]) ; bufdisplay[1]");
    }

    @Benchmark
    public void loop() {
        editor().ex("""
                let s = 0
                let i = 0
                while i < 1000
                do {
                  let s = s + i * 3 % 7
                  let i = i + 1
                }
                """);
    }
}
