package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.window.StatusItem;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

class StatusTest {
    @TempDir
    Path folder;

    private Headless withItem(Function<Window, String> text) throws IOException {
        return Product.edit(folder, "one\n\ttwo\n")
                .run(editor -> editor.offer(StatusItem.class, new StatusItem("mine", text)));
    }

    @Test
    void anItemStandsBesideTheRulerWhereverThatIs() throws IOException {
        try (Headless vi = withItem(window -> "w" + window.id() + "\033")) {
            assertThat(vi.messageLine()).containsPattern(" w1\\^\\[  1,1 ");
            assertThat(vi.type(":split<CR>").screen()).anyMatch(row -> row.matches("f.txt +w2\\^\\[  1,1 .*"));
            assertThat(vi.screen().get(22)).contains("w1");
            assertThat(vi.messageLine()).doesNotContain("w2");
        }
    }

    @Test
    void anItemThatFailsIsNamedAndAskedNoMore() throws IOException {
        AtomicInteger asked = new AtomicInteger();
        try (Headless vi = withItem(window -> "" + 1 / (asked.incrementAndGet() - 1))) {
            assertThat(vi.type("x").screen().get(0)).isEqualTo("ne");
            assertThat(vi.type(":messages<CR>").screen()).anyMatch(row -> row.contains("status item mine is stopped"));
            assertThat(asked).hasValue(1);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            %f%m%r%=%l/%L            | `f.txt[+]         2/2`
            %t %c%V %v %p%% %P       | `f.txt 2-9 9 100% All`
            %{mine}%=%{absent}!      | `item               !`
            %{&ts} %{1+2} %{&number} | 8 3 0
            a%(%r b%)%( c%M%)        | a c,+
            %-6t.%3l.%04b.%.3f       | `f.txt .  2.0119.<xt`
            a%=b%=c                  | `a        b         c`
            12345%<abcdefghijklmnopqrst | 12345<ghijklmnopqrst
            %#Error#x%*y             | xy
            %{no(1)}                    | `statusline: `
            """)
    void theLineFollowsItsFormat(String format, String line) throws IOException {
        try (Headless vi = withItem(window -> "item")) {
            vi.type("j^x:set ls=2<CR>")
                    .run(editor ->
                            editor.get(Windows.class).current().settings().set("statusline", format));
            assertThat(vi.resize(20, 6).screen().get(4)).startsWith(line);
        }
    }

    @ParameterizedTest
    @CsvSource({"%Z,has no item %Z", "%{x,has a %{ with no partner", "%(x,has a %( with no partner"})
    void aBadFormatIsRefused(String format, String complaint) throws IOException {
        try (Headless vi = Product.edit(folder, "x\n")) {
            assertThat(vi.type(":set stl=" + format + "<CR>").messageLine()).contains(complaint);
        }
    }
}
