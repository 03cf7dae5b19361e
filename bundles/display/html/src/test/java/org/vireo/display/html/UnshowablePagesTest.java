package org.vireo.display.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** A page that cannot be formatted is shown as its source, with the reason. */
class UnshowablePagesTest {
    @TempDir
    Path folder;

    private String screenOf(String page) throws IOException {
        Files.writeString(folder.resolve("f.html"), page + "\n");
        try (Headless editor = Product.PLATFORM.open(folder, "--cmd", "set displaytime=60000", "f.html")) {
            return String.join("", editor.screen());
        }
    }

    @Test
    void aPageOfScriptAlone() throws IOException {
        assertThat(screenOf("<div id=app></div><script>go()</script>"))
                .contains("<div id=app>", "until its scripts are run");
        assertThat(screenOf("<style>p {}</style><p>&nbsp;</p>")).contains("<style>", "nothing to show");
    }

    @Test
    void aPageThatNestsWithoutEnd() throws IOException {
        assertThat(screenOf("<ul><li>\n".repeat(100_000))).contains("<ul><li>", "more than 500 deep");
    }
}
