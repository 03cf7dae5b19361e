package org.vireo.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Subscription;
import org.vireo.api.ui.Picker;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

class PickerTest {
    private static final List<String> FILES = List.of(
            "docs/main/readme.md",
            "src/domain.c",
            "src/main.c",
            "src/MapTable.java",
            "test/map_table.c",
            "Makefile",
            "été.txt");

    @TempDir
    Path folder;

    private Headless picking(Function<Editor, Picker.Request<String>> request) throws IOException {
        return Product.edit(folder, "text\n")
                .run(editor -> editor.get(Messages.class)
                        .info("got "
                                + editor.get(Picker.class)
                                        .pick(request.apply(editor))
                                        .orElse("nothing")));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            <CR>                  | docs/main/readme.md
            main<CR>              | src/main.c
            main<Down><CR>        | src/domain.c
            main<C-P><CR>         | docs/main/readme.md
            MT<CR>                | src/MapTable.java
            mt test<CR>           | test/map_table.c
            mkf<CR>               | Makefile
            été<CR>               | été.txt
            zz<BS><BS>make<CR>    | Makefile
            src zz<C-W>dom<CR>    | src/domain.c
            zz<CR><C-U><End><CR>  | été.txt
            main<Esc>             | nothing
            main<C-C>             | nothing
            """)
    void keysChoose(String keys, String chosen) throws IOException {
        try (Headless vi = picking(editor -> Picker.Request.of("File", FILES))) {
            assertThat(vi.type(keys).messageLine()).startsWith("got " + chosen);
            assertThat(vi.screen()).startsWith("text", "~");
        }
    }

    @Test
    void itShowsTheMatchesTheirCountAndAPreview() throws IOException {
        try (Headless vi = picking(editor -> new Picker.Request<>(
                "File", Picker.Source.of(FILES), item -> item, item -> List.of("in\t" + item), 0))) {
            assertThat(vi.type("table").screen().get(1)).contains(" 2/7 ");
            assertThat(vi.screen().get(2)).matches("~ │ test/map_table.c +││ in  test/map_table.c +│");
            assertThat(vi.messageLine()).isEqualTo("File> table");
            assertThat(vi.type("<Tab>").screen().get(2)).contains("in  src/MapTable.java");
        }
    }

    @Test
    void keysTypedAheadWaitForItemsThatAreStillComing() throws IOException {
        try (Headless vi = picking(editor -> new Picker.Request<>(
                "Slow",
                new Picker.Source<String>() {
                    @Override
                    public Subscription search(String query, Picker.Found<String> found) {
                        return editor.get(Scheduler.class).after(20, () -> {
                            found.accept(List.of("for " + query));
                            found.finish();
                        });
                    }

                    @Override
                    public boolean followsQuery() {
                        return true;
                    }
                },
                item -> item,
                null,
                0))) {
            vi.type("a").await(screen -> screen.get(2).contains("for a"));
            vi.start("bc<CR>").await(screen -> screen.get(23).startsWith("got"));
            assertThat(vi.messageLine()).startsWith("got for abc");
        }
    }
}
