package org.vireo.acceptance.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Product;

/** What only a process of its own can show. */
class JavaScriptProcessTest {
    @TempDir
    Path folder;

    @Test
    void onlyJavaScriptUnpacksGraalAndADamagedCopyIsReplaced() throws Exception {
        Path cache = folder.resolve(".cache/vireo/graaljs");
        assertThat(run("load trim\necho ex\n")).isEqualTo("ex\n");
        assertThat(cache).doesNotExist();
        assertThat(run("js print(1)\n")).isEqualTo("1\n");
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(cache, "polyglot-*")) {
            Files.writeString(jars.iterator().next(), "cut short");
        }
        assertThat(run("js print(2)\n")).isEqualTo("2\n");
    }

    @Test
    void fillingTheHeapLosesOnlyTheScripts() throws Exception {
        assertThat(run("""
                        a
                        kept
                        .
                        js var all = []
                        try js for (;;) all.push(new Array(100000).fill(1.5))
                        js print(typeof all, vireo.buffer.line(1))
                        js for (const all = [];;) all.push(new Array(100000).fill(1.5))
                        """)).isEqualTo("undefined kept\njs: out of memory; all JavaScript is unloaded\n");
    }

    /** Standard output and standard error together. */
    private String run(String script) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        Product.HOME.resolve("vireo").toString(), "-e", "-s")
                .directory(folder.toFile())
                .redirectInput(Files.writeString(folder.resolve("in"), script).toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("XDG_") || name.endsWith("_OPTIONS"));
        builder.environment().putAll(Map.of("HOME", folder.toString(), "VIREO_JAVA_OPTIONS", "-Xmx128m"));
        Process editor = builder.start();
        try {
            return new String(editor.getInputStream().readAllBytes(), UTF_8);
        } finally {
            editor.destroyForcibly();
        }
    }
}
