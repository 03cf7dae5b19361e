package org.vireo.acceptance.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.ui.Style;
import org.vireo.testkit.Headless;
import org.vireo.testkit.ModeCheck;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.TestJar;

/** The mode that docs/extending.md has its reader write. */
class ExtendingTest {
    @Test
    void theTutorialsModeCompilesInstallsAndWorks(@TempDir Path folder) throws IOException {
        String page = Files.readString(Product.HOME.resolve("docs/extending.md"));
        int start = page.indexOf("package todo;");
        Path jar = new TestJar("com.example.todo", "todo.TodoBundle", page.substring(start, page.indexOf("```", start)))
                .write(folder.resolve("todo.jar"));
        Files.writeString(folder.resolve("list.todo"), "x buy milk\ncall home\n");
        try (Platform platform = new Platform(Product.HOME, folder, Map.of()).install(jar);
                Headless editor = platform.open(folder, "list.todo")) {
            assertThat(editor.grid().style(2, 0).attributes()).contains(Style.Attribute.ITALIC);
            assertThat(editor.grid().style(2, 1).attributes()).isEmpty();
            assertThat(editor.type("jix <Esc>").grid().style(2, 1))
                    .isEqualTo(editor.grid().style(2, 0));
            assertThat(new ModeCheck(platform, "todo").verify("x milk\n".getBytes(UTF_8), 4))
                    .containsExactly("x mi", "lk");
        }
    }

    @Test
    void theCheckForModesCatchesACellOutsideTheSource(@TempDir Path folder) throws IOException {
        String page = Files.readString(Product.HOME.resolve("docs/extending.md"));
        int start = page.indexOf("package todo;");
        String faulty = page.substring(start, page.indexOf("```", start)).replace("cell.offset()", "cell.offset() + 9");
        Path jar = new TestJar("com.example.todo", "todo.TodoBundle", faulty).write(folder.resolve("todo.jar"));
        try (Platform platform = new Platform(Product.HOME, folder, Map.of()).install(jar)) {
            assertThatThrownBy(() -> new ModeCheck(platform, "todo").verify("x\n".getBytes(UTF_8), 80))
                    .hasMessageContaining("A cell has offset 9, in a source of 2 bytes");
        }
    }
}
