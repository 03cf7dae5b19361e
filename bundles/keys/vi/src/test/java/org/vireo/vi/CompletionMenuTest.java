package org.vireo.vi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.CompletionSource;
import org.vireo.api.ui.Style;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

class CompletionMenuTest {
    @TempDir
    Path folder;

    private Headless withSource(CompletionSource.Completer completer) throws IOException {
        return Product.edit(folder, "area argue\n")
                .run(editor -> editor.offer(CompletionSource.class, new CompletionSource("mine", completer)));
    }

    @Test
    void theMenuStandsUnderTheWordAndMarksTheChoice() throws IOException {
        try (Headless vi = Product.edit(folder, "area argue\n")) {
            assertThat(vi.type("oan ar<C-N>").screen()).startsWith("area argue", "an area", "~  area", "~  argue", "~");
            Style marked = vi.grid().style(3, 2);
            assertThat(vi.type("<C-N>").grid().style(3, 3))
                    .isEqualTo(marked)
                    .isNotEqualTo(vi.grid().style(3, 2));
            assertThat(vi.type("!").screen()).startsWith("area argue", "an argue!", "~", "~");
        }
    }

    @Test
    void aSourceComesFirstWithItsDetailsAndDotRepeatsTheChoice() throws IOException {
        try (Headless vi = withSource((editor, request) -> CompletableFuture.completedFuture(
                List.of(new CompletionSource.Item(request.prefix() + "k", "at " + request.offset()))))) {
            assertThat(vi.type("oar<C-N>").screen())
                    .startsWith("area argue", "ark", " ark    at 13", " area", " argue");
            assertThat(vi.type("<Esc>.").screen()).startsWith("area argue", "ark", "ark", "~");
        }
    }

    @Test
    void aLateAnswerJoinsTheOpenMenu() throws IOException {
        CompletableFuture<List<CompletionSource.Item>> answer = new CompletableFuture<>();
        try (Headless vi = withSource((editor, request) -> answer)) {
            vi.start("oar<C-N>").await(screen -> screen.contains(" argue"));
            answer.complete(List.of(new CompletionSource.Item("art", "")));
            assertThat(vi.await(screen -> screen.contains(" art"))
                            .type("<C-N><C-N>")
                            .screen()
                            .get(1))
                    .isEqualTo("art");
        }
    }

    @Test
    void aSourceThatFailsIsNamedAndTheRestAreOffered() throws IOException {
        try (Headless vi =
                withSource((editor, request) -> CompletableFuture.failedFuture(new EditorException("no server")))) {
            vi.type("oar<C-N>")
                    .await(screen -> screen.stream().anyMatch(row -> row.contains("mine failed: no server")));
            assertThat(vi.screen().get(1)).isEqualTo("area");
        }
    }
}
