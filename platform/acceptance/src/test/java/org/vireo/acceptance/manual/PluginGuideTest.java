package org.vireo.acceptance.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Follows docs/plugin-guide.md. */
class PluginGuideTest {
    @TempDir
    Path home;

    @Test
    void theGuidesPluginPassesItsTestAndInstalls() throws Exception {
        Guide guide = new Guide("plugin-guide.md", home);
        Path project = home.resolve("todos");
        assertThat(guide.run(Product.HOME, home, guide.blocks("sh").get(0))).endsWith("2 of 2 passed\n");

        Files.writeString(project.resolve("package.json"), guide.blocks("json").get(0));
        Files.writeString(project.resolve("index.js"), guide.blocks("js").get(0));
        assertThat(test(project).status()).as("the old cases now fail").isEqualTo(1);
        replaceCases(project.resolve("test.js"), guide.blocks("js").get(1));
        assertThat(test(project)).isEqualTo(new Platform.Outcome(0, "3 of 3 passed\n", ""));

        guide.run(Product.HOME, project, guide.blocks("sh").get(1));
        try (Headless editor = Product.PLATFORM.open(home, "list.txt")) {
            editor.await(screen -> screen.get(1).equals("T TODO pay rent"));
            assertThat(editor.type(":todos<CR>home<CR>dw").screen())
                    .startsWith("  milk", "T TODO pay rent", "  call home");
        }
    }

    private Platform.Outcome test(Path project) {
        return Product.PLATFORM.run(project, Map.of(), List.of("-es", "-S", "test.js"), new byte[0]);
    }

    private static void replaceCases(Path test, String cases) throws IOException {
        String text = Files.readString(test);
        int start = text.indexOf("const CASES");
        Files.writeString(test, text.substring(0, start) + cases + text.substring(text.indexOf("];\n", start) + 3));
    }
}
