package org.vireo.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Several files, buffers and windows. Each of the files a, b and c holds its name twice, and a dot. */
class WorkspaceTest {
    @TempDir
    Path folder;

    private Headless open() throws IOException {
        for (String name : List.of("a", "b", "c")) {
            Files.writeString(folder.resolve(name), name + name + ".\n");
        }
        return Product.PLATFORM.open(folder, "-n", "a");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
            :e b<CR>x:b! a<CR>:b b<CR>                          │ b.
            :e b<CR>x:bn!<CR>:bp<CR>                            │ b.
            :enew<CR>inew<Esc>:bf!<CR>:bl<CR>                   │ new
            :set hidden<CR>:sp b<CR>x:q!<CR>:e b<CR>            │ bb.
            :set hidden<CR>:sp b<CR>x:q<CR>:e b<CR>             │ b.
            :args a b<CR>:ls<CR><CR>:q<CR>                      │ aa.
            x:wq ++enc=utf-9<CR>                                   │ a.
            :sp b<CR>x:hide<CR>:q<CR>                           │ b.
            :tabe b<CR>xgt:qa<CR>:tabo<CR>                      │ b.
            :sp b<CR>x:wq other<CR>                             │ aa.
            :args a b<CR>x:wq other<CR>:n<CR>                   │ a.
            :sp c<CR>:sp b<CR>x<C-W>b:only<CR><C-W>j:q<CR>      │ b.
            :e b<CR>:e c<CR>:bd 1 2<CR>:bn<CR>                  │ cc.
            :e b<CR>:e c<CR>:bd a b<CR>:bn<CR>                  │ cc.
            :e b<CR>:e c<CR>:2,3bw<CR>:bn<CR>                   │ aa.
            :e b<CR>:e c<CR>:b b<CR>:%bd|e#<CR>:bn<CR>          │ bb.
            :e b<CR>x:sp c<CR>:%bd<CR>:bn<CR>                   │ b.
            :e b<CR>:e c<CR>:b1<CR>:$b<CR>                      │ cc.
            x:sp b<CR>:(a)bd!<CR>:q<CR>:q<CR>                   │ a.
            :tabe b<CR>:tabm 0<CR>1gt:tabo<CR>                  │ bb.
            :tabe b<CR>:tabe c<CR>:tabm -1<CR>3gt:tabo<CR>      │ bb.
            :tabe b<CR>gt:tabm<CR>1gt:tabo<CR>                  │ bb.
            :tabe b<CR>:tabc 1<CR>                              │ bb.
            x:personality lv<CR>0                               │ a.
            """)
    void theFirstRowShows(String keys, String row) throws IOException {
        try (Headless editor = open()) {
            assertThat(editor.type(keys).screen().subList(0, 2))
                    .anyMatch(shown -> shown.matches("\\W?" + row + "\\W*"));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
            :new<CR>inew<Esc>:sp b<CR>x:wa<CR>                  │ aa. b. cc.
            :set ro<CR>x:sp b<CR>:set noro<CR>x:wa<CR>          │ aa. b. cc.
            :view b<CR>:e a<CR>:e b<CR>x:w<CR>                  │ aa. b. cc.
            :sv b<CR>x:w<CR>                                    │ aa. bb. cc.
            x:sav a<CR>                                         │ a. bb. cc.
            :args b c<CR>:argdo s/.//|w<CR>                     │ aa. b. c.
            :e c<CR>:bufdo! s/.//<CR>:wa<CR>                    │ a. bb. c.
            """)
    void theFilesHold(String keys, String texts) throws IOException {
        try (Headless editor = open()) {
            editor.type(keys);
            assertThat(Product.read(folder.resolve("a"))
                            + Product.read(folder.resolve("b"))
                            + Product.read(folder.resolve("c")))
                    .isEqualTo(texts.replace(' ', '\n') + "\n");
        }
    }

    @ParameterizedTest
    @CsvSource({"ff=dos, 5", "fenc=utf-16le, 8", "ff=unix, 4"})
    void aConversionIsAChangeToWrite(String setting, long bytes) throws IOException {
        try (Headless editor = open()) {
            editor.type(":set " + setting + "|update<CR>");
            assertThat(folder.resolve("a")).hasSize(bytes);
        }
    }

    @Test
    void interruptLeavesTheHistoryWindow() throws IOException {
        try (Headless editor = open()) {
            assertThat(editor.type("q:").type("<C-C>").type("x").screen())
                    .startsWith("a.")
                    .noneMatch(row -> row.contains("Command"));
        }
    }

    @Test
    void aFileThatVanishesIsToldOfOnce() throws IOException {
        try (Headless editor = open()) {
            editor.type(":sp new<CR>:sp b<CR>:f renamed<CR>");
            Files.delete(folder.resolve("a"));
            assertThat(editor.type(":checktime<CR>").messageLine()).startsWith("a is no longer on disk");
            assertThat(editor.type(":checktime<CR>").messageLine()).doesNotContain("disk");
        }
    }
}
