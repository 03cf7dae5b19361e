package org.vireo.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** The lines of a Vim user's start-up file. What the options do to keys is in {@code keys.txt}. */
class VimSettingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        syntax on                            | syntax | nocindent
        syntax off                           | normal | nocindent
        syntax off;syntax enable             | syntax | nocindent
        filetype on                          | syntax | nocindent
        filetype off;filetype plugin indent on | syntax | cindent
        filetype indent on;filetype indent off | syntax | nocindent
        """)
    void switchesColoursAndIndenting(String lines, String display, String indenting) throws IOException {
        Files.writeString(folder.resolve("rc"), lines.replace(';', '\n') + "\n");
        Files.writeString(folder.resolve("a.c"), "int a;\n");
        Files.writeString(folder.resolve("b.java"), "int b;\n");
        String ask = "set display? cindent?\n";
        Platform.Outcome outcome = Product.batch(folder, ask + "e b.java\n" + ask + "q\n", "-u", "rc", "a.c");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).matches("(display=" + display + "[ a-z]*\\s+" + indenting + "\n){2}");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        set isk=z-a        | ranges that rise
        set isk=abc        | bad part: abc
        set fo+=z          | only the letters tcq
        syntax match       | takes on, enable or off
        filetype sometimes | takes detect
        set redraw ht=5 | Accepted without effect: hardtabs redraw
        """)
    void saysWhatItCannotDo(String line, String message) {
        assertThat(Product.batch(folder, "q\n", "--cmd", line).err()).contains(message);
    }
}
