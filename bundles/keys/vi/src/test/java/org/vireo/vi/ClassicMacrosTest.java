package org.vireo.vi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Product;

/** The macros that come with Vim, run from where they are installed, must leave the text that they leave in Vim. */
class ClassicMacrosTest {
    private static final Path INSTALLED = Path.of("/usr/share/vim");

    @TempDir
    Path folder;

    @Test
    void solvesTheTowersOfHanoi() throws Exception {
        assertSameAsVim("", ":so " + macro("hanoi/hanoi.vim") + "\rg");
    }

    @Test
    void solvesTheMaze() throws Exception {
        assertSameAsVim(Product.read(macro("maze/maze_5.78")), ":so " + macro("maze/maze_mac") + "\rg");
    }

    /** Its key g never ends, so this sets the board up and runs one generation. */
    @Test
    void playsLife() throws Exception {
        assertSameAsVim("", ":so " + macro("life/life.vim") + "\rIC");
    }

    private void assertSameAsVim(String text, String keys) throws Exception {
        Path file = Files.writeString(folder.resolve("f.txt"), text);
        Product.type(folder, keys + "\033:wq\r");
        String ours = Product.read(file);
        Files.writeString(file, text);
        Process vim = new ProcessBuilder(
                        "vim",
                        "-u",
                        "NONE",
                        "-i",
                        "NONE",
                        "-N",
                        "-n",
                        "--not-a-term",
                        "-T",
                        "dumb",
                        "-s",
                        "keys",
                        "f.txt")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(vim.waitFor(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            vim.destroyForcibly();
        }
        assertThat(ours).isNotEqualTo(text).isEqualTo(Product.read(file));
    }

    private static Path macro(String name) throws IOException {
        Product.require("vim");
        Assumptions.assumeTrue(Files.isDirectory(INSTALLED), "Vim's files are elsewhere");
        try (Stream<Path> versions = Files.list(INSTALLED)) {
            Optional<Path> found = versions.map(version -> version.resolve("macros/" + name))
                    .filter(Files::exists)
                    .findFirst();
            Assumptions.assumeTrue(found.isPresent(), name + " is not installed");
            return found.get();
        }
    }
}
