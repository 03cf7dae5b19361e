package org.vireo.display.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.ui.Color;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** The display mode {@code syntax}, in the whole product. */
class SyntaxTest {
    private static final String COLOURS = ":color comment red<CR>:color keyword blue<CR>:color string green<CR>";
    private static final Color RED = new Color.Palette(1);
    private static final Color GREEN = new Color.Palette(2);
    private static final Color BLUE = new Color.Palette(4);

    @TempDir
    Path folder;

    @Test
    void aCommitMessageIsBrokenAtGitsWidth() throws IOException {
        Files.writeString(folder.resolve("COMMIT_EDITMSG"), "Subject\n\n\n# Comment\n");
        try (Headless editor = Product.PLATFORM.open(folder, "-n", "COMMIT_EDITMSG")) {
            assertThat(editor.type("3Gi" + "word ".repeat(15) + "end<Esc>").screen())
                    .startsWith("Subject", "", "word ".repeat(14).strip(), "word end", "# Comment");
        }
    }

    private void write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), content);
    }

    private Headless open(String name, String content) throws IOException {
        write(name, content);
        return Product.PLATFORM.open(folder, name).type(COLOURS);
    }

    private static Color colourAt(Headless editor, int column, int row) {
        return editor.grid().style(column, row).foreground();
    }

    private static Color colourAtCursor(Headless editor) {
        return colourAt(editor, editor.grid().cursorColumn(), editor.grid().cursorRow());
    }

    @Test
    void coloursFollowEditsAndUndo() throws IOException {
        try (Headless editor = open("a.c", "x;\nint y;\n")) {
            assertThat(colourAt(editor, 0, 1)).isEqualTo(BLUE);
            assertThat(colourAt(editor.type("A/*"), 0, 1)).isEqualTo(RED);
            assertThat(colourAt(editor.type("<Esc>u"), 0, 1)).isEqualTo(BLUE);
        }
    }

    @Test
    void theLanguageIsTheOneNamedOrThatOfTheFirstLine() throws IOException {
        try (Headless editor = open("tool", "#!/usr/bin/env python3\ndef\nfn\n")) {
            assertThat(colourAt(editor, 0, 1)).isEqualTo(BLUE);
            editor.type(":display syntax rust<CR>");
            assertThat(colourAt(editor, 0, 1)).isNotEqualTo(BLUE);
            assertThat(colourAt(editor, 0, 2)).isEqualTo(BLUE);
            assertThat(colourAt(editor.type(":display syntax<CR>"), 0, 1)).isEqualTo(BLUE);
            assertThat(editor.type(":display syntax cobol<CR>").messageLine())
                    .contains("No description of the language cobol");
        }
    }

    @Test
    void aNumberedFileIsRoffOnlyIfItOpensAsAManualPage() throws IOException {
        write("syslog.1", "a \\\" b\n");
        try (Headless editor = open("ls.1", ".\\\" a\n")) {
            assertThat(colourAt(editor.type(":display syntax<CR>"), 0, 0)).isEqualTo(RED);
            assertThat(colourAt(editor.type(":e syslog.1<CR>:display syntax<CR>"), 2, 0))
                    .isNotEqualTo(RED);
        }
    }

    @Test
    void wrappedAndScrolledRowsKeepTheirColours() throws IOException {
        try (Headless editor = open("a.c", "\"" + "x".repeat(200) + "\" int\n")) {
            assertThat(colourAt(editor, 0, 2)).isEqualTo(GREEN);
            assertThat(colourAtCursor(editor.type(":set nowrap list<CR>$"))).isEqualTo(BLUE);
        }
    }

    @Test
    void afterGTheColoursAreRightAtOnce() throws IOException {
        try (Headless editor = open("a.c", "/*\n" + "int x;\n".repeat(50_000))) {
            assertThat(colourAtCursor(editor.type("G"))).isEqualTo(RED);
            assertThat(colourAtCursor(editor.type("ggddG"))).isEqualTo(BLUE);
        }
    }

    @Test
    void inALargeFileTheyComeRightWithNoKeyPressed() throws IOException, InterruptedException {
        try (Headless editor = open("a.c", "/*\n" + "int x;\n".repeat(1_000_000))) {
            editor.type("G");
            while (!colourAtCursor(editor).equals(RED)) {
                Thread.sleep(10);
            }
            assertThat(colourAtCursor(editor.type("kx"))).isEqualTo(RED);
        }
    }

    @Test
    void paperIsNeverAGuess() throws IOException {
        write("a.c", "/*\n" + "int x;\n".repeat(300_000));
        Product.batch(folder, "color comment underlined\nset lptype=bs nolpheader lplines=0\n$lpr out\nq\n", "a.c");
        assertThat(Product.read(folder.resolve("out"))).startsWith("_\bi_\bn_\bt");
    }

    @Test
    void aUsersDescriptionComesFirstAndMayBuildOnOurs() throws IOException {
        write(".config/vireo/elvis.syn", "language mine\nextension .c\nfont loud x\ncolor loud green\n");
        try (Headless editor = open("a.c", "x int\n")) {
            assertThat(colourAt(editor, 0, 0)).isEqualTo(GREEN);
            assertThat(colourAt(editor, 2, 0)).isNotEqualTo(BLUE);
            editor.type(":color loud red<CR>");
            write(".config/vireo/syntax/c.syn", "language c\ninclude c.syn\nfont loud x\ncolor loud green\n");
            editor.type(":display syntax c<CR>");
            assertThat(colourAt(editor, 0, 0)).isEqualTo(RED);
            assertThat(colourAt(editor, 2, 0)).isEqualTo(BLUE);
        }
    }

    @Test
    void aChangedDescriptionIsReadAgain() throws IOException {
        Path description = folder.resolve(".config/vireo/syntax/z.syn");
        write(".config/vireo/syntax/z.syn", "language z\nkeyword a\n");
        Files.setLastModifiedTime(description, FileTime.fromMillis(1000));
        try (Headless editor = open("f.txt", "a\n")) {
            assertThat(colourAt(editor.type(":display syntax z<CR>"), 0, 0)).isEqualTo(BLUE);
            Files.writeString(description, "language z\ncomment a\n");
            editor.type(":display normal<CR>");
            assertThat(colourAt(editor.type(":display syntax z<CR>"), 0, 0)).isEqualTo(RED);
        }
    }

    @Test
    void aDescriptionsLinesMayEndInAnyWay() throws IOException {
        write(".config/vireo/elvis.syn", "language z\rextension .z\r\nkeyword b\r");
        try (Headless editor = open("f.z", "b\n")) {
            assertThat(colourAt(editor, 0, 0)).isEqualTo(BLUE);
        }
    }

    @Test
    void aBadLineIsReportedOnce() throws IOException {
        write(".config/vireo/elvis.syn", "language z\nextension .z\nkeywrod a\nkeyword b\n");
        try (Headless editor = open("f.txt", "b\n")) {
            editor.type(":display syntax z<CR>");
            assertThat(String.join("", editor.screen())).contains("elvis.syn, line 3: Unknown directive: keywrod");
            editor.type("<Esc>:set list<CR>");
            assertThat(String.join("", editor.screen())).doesNotContain("keywrod");
            assertThat(colourAt(editor, 0, 0)).isEqualTo(BLUE);
        }
    }

    @Test
    void setLinesApplyToTheBufferOnceAndUnderSafer() throws IOException {
        write(".config/vireo/elvis.syn", "language z\nextension .z\nset tabstop=3\nset shell=/bin/false\n");
        write("b.txt", "\tb\n");
        try (Headless editor = open("f.txt", "\ta\n")) {
            editor.type(":display syntax z<CR>");
            assertThat(String.join("", editor.screen())).contains("elvis.syn, line 4: ");
            assertThat(editor.type("<Esc>:set shell?<CR>").messageLine())
                    .contains("shell=")
                    .doesNotContain("false");
            assertThat(editor.screen().get(0)).isEqualTo("   a");
            assertThat(editor.type(":setlocal tabstop=2<CR>").screen().get(0)).isEqualTo("  a");
            assertThat(editor.type(":e b.txt<CR>").screen().get(0)).isEqualTo("        b");
        }
    }

    @Test
    void markdownsCodeBlocksAreColoured() throws IOException {
        try (Headless editor = open("a.md", "```js\nreturn\n```\n")) {
            assertThat(colourAt(editor, 0, 1)).isEqualTo(BLUE);
            editor.type(":display markdown<CR>");
            assertThat(editor.screen().get(0).strip()).isEqualTo("return");
            assertThat(colourAt(editor, editor.screen().get(0).indexOf('r'), 0)).isEqualTo(BLUE);
        }
    }

    @Test
    void editsInATerminal() throws IOException {
        write("a.py", "pass\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo a.py<CR>").await("\"a.py\" 1L").type(COLOURS);
            tmux.await(screen -> tmux.command("capture-pane", "-pe").contains("[34mpass"), "a blue keyword");
            tmux.type("O'''<Esc>");
            tmux.await(screen -> tmux.command("capture-pane", "-pe").contains("[32m'''"), "a green string");
            assertThat(tmux.command("capture-pane", "-pe")).doesNotContain("[34mpass");
            tmux.type("Go''' # c<Esc>");
            tmux.await(screen -> tmux.command("capture-pane", "-pe").contains("[31m# c"), "a red comment");
            tmux.type("ZZ").awaitShell();
        }
        assertThat(folder.resolve("a.py")).hasContent("'''\npass\n''' # c\n");
    }
}
