package org.vireo.vi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.input.KeyNames;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The keys that reach outside the buffer: to the clipboard, to files and to tags. */
class OutsideKeysTest {
    @TempDir
    Path folder;

    @Test
    void theClipboardRegistersGoThroughXclip() throws IOException {
        installXclip("if [ $1 = -in ]; then cat >$3; else cat $3; fi");
        Files.writeString(folder.resolve("primary"), "it's\n");
        assertThat(typeWithDisplay("ab\ncd\n", "<C-V>j\"+y$\"+pG\"*p")).isEqualTo("aba\ncdc\nit's\n");
        assertThat(Product.read(folder.resolve("clipboard"))).isEqualTo("a\nc");
    }

    @Test
    void theOptionClipboardTiesItToTheUnnamedRegister() throws IOException {
        installXclip("if [ $1 = -in ]; then cat >$3; else cat $3; fi");
        Files.writeString(folder.resolve("primary"), "far\n");
        assertThat(typeWithDisplay("ab\ncd\n", ":set cb=unnamed<CR>p:set cb=unnamedplus<CR>:1y<CR>\"axGp"))
                .isEqualTo("ab\nar\ncd\nab\n");
        assertThat(Product.read(folder.resolve("clipboard"))).isEqualTo("ab\n");
    }

    @Test
    void aFailingClipboardLosesNoText() throws IOException {
        installXclip("exit 1");
        assertThat(typeWithDisplay("ab\ncd\n", "\"+dd\"+p")).isEqualTo("cd\nab\n");
    }

    @Test
    void restrictedModeStartsNoClipboardProgram() throws IOException {
        installXclip("touch ran");
        assertThat(typeWithDisplay("ab\ncd\n", ":set secure<CR>\"+dd\"+p")).isEqualTo("cd\nab\n");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void goesToTheFileAndLineUnderTheCursor() throws IOException {
        Files.writeString(folder.resolve("a.c"), "one\ntwo\n");
        Files.writeString(folder.resolve("b c"), "spaced\n");
        try (Headless vi = Product.edit(folder, "a.c:2: wrong\nb c\n")) {
            assertThat(vi.type("gFx").screen()).startsWith("one", "wo");
            assertThat(vi.type("u<C-^>jv$<C-W>f").screen()).startsWith("spaced").contains("b c");
        }
    }

    @Test
    void completesFileNamesAndTags() throws IOException {
        Files.createDirectories(folder.resolve("source/main one"));
        Files.writeString(folder.resolve("tags"), "parse_line\tf.txt\t1\nparse_word\tf.txt\t1\n");
        try (Headless vi = Product.edit(folder, "\n")) {
            vi.type(
                    "iso<C-X><C-F><C-X><C-F> pa<C-X><C-]><C-]><Esc>:set inputtab=identifier<CR>opa<Tab>l<Tab><Tab>x<Esc>");
            assertThat(vi.screen()).startsWith("source/main one/ parse_word", "parse_line      x");
        }
    }

    private void installXclip(String script) throws IOException {
        Path program = Files.createDirectories(folder.resolve("bin")).resolve("xclip");
        Files.writeString(program, "#!/bin/sh\n" + script + "\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
    }

    private String typeWithDisplay(String text, String keys) throws IOException {
        Files.writeString(folder.resolve("f.txt"), text);
        Files.writeString(folder.resolve("keys"), KeyNames.parse(keys + ":wq<CR>"));
        Product.PLATFORM.run(
                folder,
                Map.of("DISPLAY", "none", "PATH", folder.resolve("bin") + ":" + System.getenv("PATH")),
                List.of("--not-a-term", "-s", "keys", "-u", "NONE", "-N", "f.txt"),
                new byte[0]);
        return Product.read(folder.resolve("f.txt"));
    }
}
