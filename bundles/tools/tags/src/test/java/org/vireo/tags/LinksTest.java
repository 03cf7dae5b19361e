package org.vireo.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Following links, and the tag stack that leads back. */
class LinksTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writePages() throws IOException {
        Files.createDirectories(folder.resolve("site/sub"));
        Files.writeString(folder.resolve("site/sub/index.html"), "<p>index\n");
        Files.writeString(folder.resolve("site/b é.html"), "<p>top\n<p id='x y'>middle\n<p><a name=z></a>bottom\n");
        Files.writeString(folder.resolve("site/n.md"), "# One\n\n## Two, `too`!\n\n## One\n\n[back](a.html)\n");
    }

    private Headless linkTo(String target) throws IOException {
        Files.writeString(folder.resolve("site/a.html"), "<p>see <a href=\"" + target + "\">link</a>\n<p id=own>own\n");
        return Product.PLATFORM.open(folder, "site/a.html").type("<Tab>");
    }

    private static String atCursor(Headless editor) {
        return editor.screen()
                .get(editor.grid().cursorRow())
                .substring(editor.grid().cursorColumn());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            b%20%C3%A9.html            | top
            b é.html#x%20y             | middle
            ./sub/../b é.html#z        | bottom
            b é.html?2                 | middle
            b é.html?/bot*om/          | bottom
            b é.html?lang=en#z         | bottom
            b é.html#L3                | bottom
            '#own'                     | own
            sub/                       | index
            n.md#two-too               | Two, `too`!
            n.md#one-1                 | One
            buffer:site/a.html#own     | own
            """)
    void followsAndComesBack(String target, String text) throws IOException {
        try (Headless editor = linkTo(target)) {
            assertThat(atCursor(editor.type("<CR>"))).isEqualTo(text);
            assertThat(atCursor(editor.type("<C-T>"))).isEqualTo("link");
            assertThat(atCursor(editor.type("<C-]>"))).isEqualTo(text);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "=>", textBlock = """
            http://example.invalid/a.html => Only links to local files
            //example.invalid/a.html      => Only links to local files
            file://example.invalid/a.html => Only links to local files
            javascript:go()               => Only links to local files
            n.md?!touch ran               => must be a line number or a search
            n.md?/One/|!touch ran         => must be a line number or a search
            n.md?1%0A!touch ran           => must be a line number or a search
            `touch ran`                   => file is missing
            n.md|!touch ran               => file is missing
            a%00b                         => file is missing
            /dev/null                     => file is missing
            man:ls|!touch ran             => Not the name of a manual page
            buffer:=system(1)             => No such buffer
            '#nowhere'                    => Not found
            """)
    void refusesInOneLine(String target, String complaint) throws IOException {
        try (Headless editor = linkTo(target)) {
            assertThat(editor.type("<CR>").messageLine()).contains(complaint);
            assertThat(atCursor(editor)).isEqualTo("link");
            assertThat(editor.type("<C-T>").messageLine()).contains("The tag stack is empty");
            assertThat(folder.resolve("ran")).doesNotExist();
        }
    }

    @Test
    void tabWalksTheLinksAndOtherwiseKeysAreAsUsual() throws IOException {
        Files.writeString(
                folder.resolve("p.html"),
                "<p>x <a href=1> one <b>1</b></a>\n<p><a href=2>two</a>\n<p>z <a href=3>three</a>\n");
        try (Headless editor = Product.PLATFORM.open(folder, "p.html")) {
            assertThat(atCursor(editor.type("<Tab>"))).isEqualTo("one 1");
            assertThat(atCursor(editor.type("2<Tab>"))).isEqualTo("three");
            assertThat(atCursor(editor.type("l<S-Tab>"))).isEqualTo("two");
            assertThat(atCursor(editor.type("2<Tab>"))).isEqualTo("one 1");
            assertThat(atCursor(editor.type("0<CR>"))).isEqualTo("two");
        }
    }

    @Test
    void markdownStaysFormattedThereAndBack() throws IOException {
        Files.writeString(folder.resolve("site/m.md"), "**go** [there](n.md#two-too)\n");
        try (Headless editor = Product.PLATFORM.open(folder, "site/m.md")) {
            assertThat(atCursor(editor.type("<C-W>d<Tab><CR>"))).isEqualTo("Two, too!");
            assertThat(editor.type("<C-T>").screen()).contains("go there");
        }
    }

    @Test
    void unsavedChangesAreNotLeftBehind() throws IOException {
        try (Headless editor = linkTo("n.md")) {
            assertThat(editor.type("x<CR>").screen()).anyMatch(row -> row.contains("No write since last change"));
        }
    }

    @Test
    void tagFollowsALinkAndPushRemembersAPlace() {
        String script = """
                tag n.md#two-too
                set tagstacktop?
                .=
                push +2 site/b\\ é.html
                p
                pop
                .=
                set notagstack
                push
                pop
                set tagstacktop?
                q
                """;
        assertThat(Product.batch(folder, script, "-u", "NONE", "site/b é.html")
                        .out()
                        .lines())
                .containsExactly("tagstacktop=site/b é.html", "3", "<p id='x y'>middle", "3", "tagstacktop=");
    }

    @Test
    void tselectAsksWhichDefinition() throws IOException {
        Files.writeString(folder.resolve("f.c"), "int f(a)\nbody\nint f(b)\nint g\nbody\n");
        Files.writeString(folder.resolve("tags"), "f\tf.c\t/^int f(a)$/;\"\tf\nf\tf.c\t3\ng\tf.c\t4\n");
        try (Headless editor = Product.PLATFORM.open(folder, "f.c")) {
            assertThat(editor.type(":tjump f<CR>").screen()).contains("  1  f.c  int f(a)", "  2  f.c  3");
            assertThat(atCursor(editor.type("2<CR><Esc>"))).isEqualTo("int f(b)");
            assertThat(atCursor(editor.type(":tjump g<CR>"))).isEqualTo("int g");
            assertThat(editor.type("gg:calc currenttag previoustag<CR>").messageLine())
                    .startsWith("f g");
            assertThat(atCursor(editor.type("<C-T>:tprevious<CR>"))).isEqualTo("int f(a)");
        }
    }
}
