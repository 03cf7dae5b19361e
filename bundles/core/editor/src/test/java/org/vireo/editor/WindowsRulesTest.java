package org.vireo.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.shell.ShellSyntax;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The rules for Windows's names and shells. They are pure, so no Windows is needed, and none is tested. */
class WindowsRulesTest {
    @ParameterizedTest(name = "{2} for {0}")
    @CsvSource(delimiter = '│', quoteCharacter = '~', textBlock = """
        SH         │ cat   │ it's $x     │ 'it'\\''s $x'
        SH         │ cat " │ a b         │ "'a b'"
        SH         │ cat \\" │ -n        │ ./-n
        CSH        │ cat   │ hi!         │ 'hi\\!'
        FISH       │ cat   │ a\\'        │ 'a\\\\'\\'''
        CMD        │ type  │ C:\\a\\b.c  │ C:\\a\\b.c
        CMD        │ type  │ a & b's     │ "a & b's"
        CMD        │ type  │ a,b         │ "a,b"
        CMD        │ type  │ a%PATH%b    │ "a"^%"PATH"^%"b"
        CMD        │ dir   │ C:\\a b\\   │ "C:\\a b\\\\"
        CMD        │ type " │ a & b      │ a & b
        CMD        │ type ' │ a & b      │ "a & b"
        POWERSHELL │ cat   │ $(x); y     │ `$`(x`)`;` y
        POWERSHELL │ cat " │ $x"         │ `$x`"
        PWSH       │ cat ' │ it's ’      │ it''s ’’
        """)
    void namesStayText(ShellSyntax syntax, String start, String name, String wanted) {
        assertThat(syntax.quoteAfter(start, name)).isEqualTo(wanted);
    }

    @Test
    void cmdIsNotGivenWhatItCannotQuote() {
        assertThatThrownBy(() -> ShellSyntax.CMD.quote("a\" & del b")).isInstanceOf(EditorException.class);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
        C:\\dir\\a.c              │ C:\\                │ a.c
        c:a.c                     │ c:                  │ a.c
        d:/a.c                    │ d:/                 │ a.c
        \\\\server\\share\\d\\a.c │ \\\\server\\share\\ │ a.c
        //server/share            │ //server/share      │ ''
        \\a.c                     │ \\                  │ a.c
        dir\\a.c                  │ ''                  │ a.c
        """)
    void knowsDrivesAndShares(String name, String root, String last) {
        assertThat(name.substring(0, PathSyntax.WINDOWS.rootLength(name))).isEqualTo(root);
        assertThat(name.substring(PathSyntax.WINDOWS.lastPart(name))).isEqualTo(last);
    }

    @Test
    void listsKeepTheirDrives() {
        assertThat(PathSyntax.WINDOWS.split("C:\\a;d:/b:tags::\\\\s\\t,x", ","))
                .containsExactly("C:\\a", "d:/b", "tags", "", "\\\\s\\t", "x");
        assertThat(PathSyntax.POSIX.split("c:/a;b", "")).containsExactly("c", "/a;b");
    }

    @Test
    void backslashesPartFolders() {
        assertThat(PathSyntax.WINDOWS.isEscape("c:\\foo", 2)).isFalse();
        assertThat(PathSyntax.WINDOWS.isEscape("\\\\server", 0)).isFalse();
        assertThat(PathSyntax.WINDOWS.isEscape("a\\ b", 1)).isTrue();
        assertThat(PathSyntax.POSIX.isEscape("c:\\foo", 2)).isTrue();
    }

    /** The argument is the value of {@code :set shellslash}. */
    @Test
    void shellslashChoosesTheSeparator() {
        assertThat(PathSyntax.WINDOWS.withSeparators("c:\\a/b", true)).isEqualTo("c:/a/b");
        assertThat(PathSyntax.WINDOWS.withSeparators("c:\\a/b", false)).isEqualTo("c:\\a\\b");
        assertThat(PathSyntax.POSIX.withSeparators("a\\b/c", true)).isEqualTo("a\\b/c");
    }

    @Test
    void windowsIsAskedForNoPermissions() {
        assertThat(PathSyntax.WINDOWS.permissions("rw-------")).isEmpty();
        assertThat(PathSyntax.POSIX.permissions("rw-------")).hasSize(1);
    }

    @Test
    void theBatchFileStartsTheWindow() throws IOException {
        String batch = Product.read(Product.HOME.resolve("vireo.cmd"));
        assertThat(batch).contains("org.vireo.launcher.Main -g %*");
        assertThat(batch.replace("\r\n", "")).as("cmd misreads bare newlines").doesNotContain("\n");
    }

    @Test
    void anUnderscoreMayStandForTheDot(@TempDir Path home) throws IOException {
        Files.writeString(home.resolve("_exrc"), "set tabstop=3\n");
        try (Headless editor = Product.PLATFORM.open(home)) {
            assertThat(editor.type(":set tabstop?<CR>").messageLine()).startsWith("tabstop=3");
        }
    }
}
