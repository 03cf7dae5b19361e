package org.vireo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example bundle's life, through the launcher in a real terminal. */
class BundleTerminalTest {
    @TempDir
    Path folder;

    @Test
    void unsavedChangesOutliveInstallUpdateAndUninstall() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "name,n\nbo,22\n");
        Path jar = Files.copy(BundleTest.EXAMPLE, folder.resolve("csv.jar"));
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

    @Test
    void anInstalledModeOpensItsFilesAndADamagedJarIsExplained() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "name,n\nbo,22\n");
        Files.copy(BundleTest.EXAMPLE, folder.resolve("csv.jar"));
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo --install-bundle csv.jar<CR>").await("Installed org.vireo.example.csv");
            Files.writeString(folder.resolve(".local/share/vireo/bundles/bad.jar"), "junk");
            tmux.type("vireo t.csv<CR>").await("Cannot load bad.jar: it is damaged, or not a jar");
            tmux.type("<Esc>").await("name \u2502 n\nbo   \u2502 22\n");
        }
    }
}
