package org.vireo.modeless;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

class EasyTest {
    @TempDir
    Path folder;

    private Headless open(String text, String... flags) throws IOException {
        Files.writeString(folder.resolve("f.txt"), text);
        List<String> arguments = new ArrayList<>(List.of(flags));
        arguments.addAll(List.of("-y", "-n", "f.txt"));
        return Product.PLATFORM.open(folder, arguments.toArray(new String[0]));
    }

    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            red fox¶         | a <End>!                                  | a red fox!¶
            ``               | hi<CR>there                               | hi¶there¶
            ab¶cd¶           | <End><Right>X<Left><Left><Left>Y          | aYb¶Xcd¶
            ab¶cd¶           | <Down><BS>                                | abcd¶
            ab¶cd¶           | <End><Del>                                | abcd¶
            ab¶              | <End><Del><Del>X                          | abX¶
            abcd¶e¶fghi¶     | <End><Down><Down>X<Up><Up>Y               | abcdY¶e¶fghiX¶
            red fox ran¶     | <C-Right><C-Right>X<C-Left><C-Left>Y      | red Yfox Xran¶
            a¶b¶¶c¶¶d¶       | <C-Down><C-Down>X<C-Up>Y                  | a¶b¶Y¶c¶X¶d¶
            `  ab¶`          | <End><Home>X<Home><Home>Y                 | `Y  Xab¶`
            ab¶cd¶           | <C-End>X<C-Home>Y                         | Yab¶cdX¶
            ab¶cd¶           | <PageDown>X<PageUp>Y                      | aYb¶Xcd¶
            red fox¶         | <S-Right><S-Right>X                       | Xd fox¶
            red fox¶         | <End><C-S-Left><BS>                       | `red ¶`
            red fox¶         | <S-Right><S-Right><Left>X                 | Xred fox¶
            red fox¶         | <S-Right><S-Right><Esc>X                  | reXd fox¶
            red fox¶         | <S-Right><S-Left><Del>                    | ed fox¶
            ab¶cd¶           | <S-Down><C-X><End><C-V>                   | cdab¶¶
            ab¶              | <S-End><C-C><End><C-V><C-V>               | ababab¶
            ab¶              | <S-End><C-Insert><End><S-Insert>          | abab¶
            ab¶              | <S-Right><S-Del><End><S-Insert>           | ba¶
            ab¶cd¶           | <C-A>X                                    | X¶
            x¶               | one two three<C-Z>                        | one two x¶
            x¶               | one two<C-Z><C-Z><C-Y>                    | one x¶
            abc¶             | <Insert>XY<Insert>Z                       | XYZc¶
            red fox¶         | <End><C-W>                                | `red ¶`
            red fox¶         | <C-Del>                                   | fox¶
            axb a.b a.b¶     | <C-F>a.b<CR><C-G>X                        | axb a.b X¶
            a1 a2 a3¶        | <C-F>a<CR><F3><F3><S-F3>X                 | a1 X2 a3¶
            a a a a¶         | <Right><C-R>a<CR>bb<CR>nya                | bb a bb bb¶
            a a a¶           | <C-R>a<CR>&<CR>y<Esc>                     | & a a¶
            a a¶             | <C-R>a<CR>aa<CR>a<C-Z>                    | a a¶
            a¶b¶c¶           | <S-Down><S-Down><Tab><Tab><S-Tab>         | ⇥a¶⇥b¶c¶
            a¶               | <Tab>                                     | ⇥a¶
            a¶               | <C-E>set et ts=4<CR><Tab>                 | `    a¶`
            `  a¶`           | <C-E>set ai<CR><End><CR>b                 | `  a¶  b¶`
            ``               | <C-E>set tw=7<CR>one two three            | one two¶three¶
            ab¶              | <C-E>imap <lt>F5> five<CR><F5>            | fiveab¶
            ab¶              | <C-B><F7><C-X><C-V>                       | ab¶
            """)
    void edits(String before, String keys, String after) throws IOException {
        try (Headless editor = open(before.replace('¶', '\n'))) {
            editor.type(keys).type("<C-S>");
        }
        assertThat(Product.read(folder.resolve("f.txt")))
                .isEqualTo(after.replace('¶', '\n').replace('⇥', '\t'));
    }

    @Test
    void theKeysAreHintedAndAnUnknownOneIsNamed() throws IOException {
        try (Headless editor = open("a\n")) {
            assertThat(editor.screen().get(22)).startsWith("^S Save ^Q Quit").endsWith("F1 Help");
            assertThat(editor.type("<C-B>").messageLine()).contains("<C-B> does nothing");
            assertThat(editor.type("<Right>").messageLine()).doesNotContain("does nothing");
            assertThat(editor.type("<F1>").screen().get(0)).contains("Easy mode");
            assertThat(editor.type("<C-Q>").screen().get(0)).isEqualTo("a");
        }
    }

    @Test
    void undoHasManyStepsEvenWithNoStartUpFile() throws IOException {
        try (Headless editor = open("x\n", "-u", "NONE")) {
            assertThat(editor.type("one two <C-Z><C-Z>").screen().get(0)).isEqualTo("x");
        }
    }

    @Test
    void homeAndEndStayInTheRowOfAFormattedPage() throws IOException {
        Files.writeString(folder.resolve("p.html"), "<h1>Title</h1><p>Some <b>bold</b> text</p><p>More</p>\n");
        try (Headless editor = Product.PLATFORM.open(folder, "-y", "-n", "p.html")) {
            editor.type("<C-F>bold<CR><End>!<Home>¡<C-S>");
        }
        assertThat(folder.resolve("p.html")).hasContent("<h1>Title</h1><p>¡Some <b>bold</b> text!</p><p>More</p>");
    }

    @Test
    void aPasteIsText() throws IOException {
        try (Headless editor = open("x\n")) {
            assertThat(editor.paste("a\021\nb").screen()).startsWith("a^Q", "bx");
        }
    }

    @ParameterizedTest
    @CsvSource({"y, Xa", "n, a"})
    void quittingAsksAboutChanges(String answer, String kept) throws IOException {
        try (Headless editor = open("a\n")) {
            assertThat(editor.type("X<C-Q>").messageLine()).startsWith("Save the changes to f.txt?");
            assertThat(editor.type("<Esc><C-Q>" + answer).outcome().status()).isZero();
        }
        assertThat(folder.resolve("f.txt")).hasContent(kept);
    }

    @ParameterizedTest
    @CsvSource({"y, Xa", "n, theirs"})
    void savingAsksBeforeItOverwritesAnotherProgramsChanges(String answer, String kept) throws IOException {
        try (Headless editor = open("a\n")) {
            Files.writeString(folder.resolve("f.txt"), "theirs\n");
            assertThat(editor.type("X<C-S>").messageLine()).startsWith("f.txt was changed by another program");
            editor.type(answer);
        }
        assertThat(folder.resolve("f.txt")).hasContent(kept);
    }

    @ParameterizedTest
    @CsvSource({"y, Xa", "n, a"})
    void savingAsksAboutAReadOnlyFile(String answer, String kept) throws IOException {
        try (Headless editor = open("a\n", "-R")) {
            assertThat(editor.type("X<C-S>").messageLine()).startsWith("f.txt is read-only");
            editor.type(answer);
        }
        assertThat(folder.resolve("f.txt")).hasContent(kept);
    }

    @Test
    void aNewTextIsGivenANameAndOverwritesNothingUnasked() throws IOException {
        Files.writeString(folder.resolve("old"), "old\n");
        try (Headless editor = Product.PLATFORM.open(folder, "-y", "-n")) {
            editor.type("new<C-S>old<CR>n<C-S>a b|c<CR>!<C-S><C-O>old<CR>");
            assertThat(editor.screen().get(0)).isEqualTo("old");
        }
        assertThat(folder.resolve("a b|c")).hasContent("new!");
    }

    @Test
    void worksInATerminalUnderTheNameEvim() throws IOException {
        Files.createSymbolicLink(folder.resolve("evim"), Product.HOME.resolve("vireo"));
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("./evim f.txt<CR>").await("^S Save");
            tmux.type("red fox\033[1;6D")
                    .type("<C-C>")
                    .type("\033[F <C-V><C-S>")
                    .await("red fox fox");
            tmux.type("!").await("fox!").type("<C-Z><C-Q>");
            tmux.await(screen -> screen.contains("Save the") || !screen.contains("^S Save"), "the end")
                    .type("n")
                    .awaitShell();
        } finally {
            Files.delete(folder.resolve("evim"));
        }
        assertThat(folder.resolve("f.txt")).hasContent("red fox fox");
    }
}
