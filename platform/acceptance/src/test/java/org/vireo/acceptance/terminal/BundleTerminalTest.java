package org.vireo.acceptance.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.TestJar;
import org.vireo.testkit.product.Tmux;

/** The example bundle's life, through the launcher in a real terminal. */
class BundleTerminalTest {
    @TempDir
    Path folder;

    @Test
    void unsavedChangesOutliveInstallUpdateAndUninstall() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "name,n\nbo,22\n");
        Path jar = Files.copy(Product.EXAMPLE, folder.resolve("csv.jar"));
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo t.csv<CR>").await("name,n\nbo,22\n");
            tmux.type("oann,3<Esc>:bundle install csv.jar<CR>").await("Installed org.vireo.example.csv 1.0.0");
            tmux.type(":display csv<CR>").await("name \u2502 n\nann  \u2502 3\nbo   \u2502 22\n");
            tmux.type("0cwannette<Esc>").await("name    \u2502 n\nannette \u2502 3\n");

            try (FileSystem inside = FileSystems.newFileSystem(jar)) {
                Path manifest = inside.getPath("META-INF/MANIFEST.MF");
                Files.writeString(
                        manifest, Files.readString(manifest).replace("Bundle-Version: 1.0.0", "Bundle-Version: 1.1.0"));
            }
            tmux.type(":bundle update org.vireo.example.csv<CR>").await("Updated org.vireo.example.csv 1.1.0");
            tmux.type("j$r7").await("annette \u2502 3\nbo      \u2502 27\n");

            tmux.type(":bundle uninstall org.vireo.example.csv<CR>").await("name,n\nannette,3\nbo,27\n");
            assertThat(file).hasContent("name,n\nbo,22\n");
            tmux.type("r8")
                    .await("bo,28\n")
                    .type("uuu")
                    .await("name,n\nann,3\nbo,22\n")
                    .type("ZZ")
                    .awaitShell();
            assertThat(file).hasContent("name,n\nann,3\nbo,22\n");
        }
    }

    /** No Java can stop the first, and those from 20 on cannot stop the second. */
    @ParameterizedTest
    @ValueSource(strings = {"new java.io.FileInputStream(\"pipe\");", "while (true) { }"})
    void whereAThreadCannotBeStoppedARepeatedControlCKeepsTheTextAndLeaves(String body) throws IOException {
        Optional<String> java = Product.javaHomes()
                .filter(home -> !body.contains("while") || home.contains("-25-"))
                .findFirst();
        Assumptions.assumeTrue(java.isPresent(), "Java 25 is not installed");
        TestJar.commanding("test.stuck", "stuck", "new java.io.File(\"entered\").createNewFile();" + body)
                .write(folder.resolve(".local/share/vireo/bundles/stuck.jar"));
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("mkfifo pipe; VIREO_ARCHIVE=off JAVA_HOME=" + java.get() + " vireo f.txt<CR>")
                    .await("[New]");
            tmux.type("iunsaved<Esc>:stuck<CR>")
                    .await(screen -> Files.exists(folder.resolve("entered")), "the command");
            tmux.type("<C-C>").await("test.stuck does not stop; ^C again");
            tmux.type("<C-C>").await("test.stuck would not stop");
            tmux.await("the unsaved text of f.txt is kept").awaitShell();
            tmux.type("clear; stty -a | grep -c ' icanon'; echo %p | vireo -es -r f.txt<CR>")
                    .await("1\nunsaved\n");
        }
    }

    @Test
    void theTerminalsOwnBundleCanBeRestarted() {
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo f.txt<CR>").await("[New]");
            tmux.type("ione<Esc>:bundle restart termcap<CR>").await("Restarted org.vireo.ui.termcap");
            tmux.type("Atwo<Esc>").await("onetwo\n~").type("ZZ").awaitShell();
        }
        assertThat(folder.resolve("f.txt")).hasContent("onetwo");
    }

    @Test
    void anInstalledModeOpensItsFilesAndADamagedJarIsExplained() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "name,n\nbo,22\n");
        Files.copy(Product.EXAMPLE, folder.resolve("csv.jar"));
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo --install-bundle csv.jar<CR>").await("Installed org.vireo.example.csv");
            Files.writeString(folder.resolve(".local/share/vireo/bundles/bad.jar"), "junk");
            tmux.type("vireo t.csv<CR>").await("Cannot load bad.jar: it is damaged, or not a jar");
            tmux.type("<Esc>").await("name \u2502 n\nbo   \u2502 22\n");
        }
    }
}
