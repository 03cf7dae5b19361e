package org.vireo.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** {@code vireo --new}. The tests of the two guides build and run what it writes. */
class NewProjectTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --new                     | give --new plugin DIR or --new bundle DIR
            --new plugin              | give --new plugin DIR
            --new theme dark          | give --new plugin DIR
            --new plugin -Z           | give --new plugin DIR
            --new plugin a b          | b is a second
            -Z --new plugin a         | not allowed in restricted mode
            --new plugin deep/Shout   | Shout cannot name a plugin
            --new bundle 9lives       | 9lives cannot name a bundle
            --new bundle a<b>"        | cannot name a bundle
            --new plugin /            | / cannot name a plugin
            --new plugin full         | full is not empty
            --new bundle full/file    | full/file is not a folder
            --new bundle full/file/in | full/file is not a folder
            """)
    void aBadRequestGetsOneLineAndChangesNothing(String arguments, String complaint) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("full")).resolve("file"), "kept");
        Platform.Outcome outcome = run(arguments);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).hasLineCount(1).contains(complaint);
        try (Stream<Path> all = Files.walk(folder)) {
            assertThat(all).containsExactly(folder, folder.resolve("full"), folder.resolve("full/file"));
        }
    }

    @Test
    void aPluginGoesIntoAnEmptyFolderWithTheTypes() throws IOException {
        Path plugin = Files.createDirectory(folder.resolve("my-tool"));
        assertThat(run("--new plugin my-tool/.").out()).startsWith("Wrote the plugin my-tool.");
        assertThat(plugin.resolve("package.json")).content().contains("\"name\": \"my-tool\"");
        assertThat(plugin.resolve("vireo.d.ts")).hasSameTextualContentAs(Product.HOME.resolve("scripts/vireo.d.ts"));
    }

    @ParameterizedTest
    @CsvSource({"to-do, todo", "switch, switch_"})
    void aBundlesPackageIsOneThatJavaAllows(String name, String last) {
        assertThat(run("--new bundle new/" + name).status()).isZero();
        assertThat(folder.resolve("new/" + name + "/src/main/java/com/example/" + last + "/Activator.java"))
                .content()
                .contains("package com.example." + last + ";", "DisplayMode/" + name);
    }

    private Platform.Outcome run(String arguments) {
        return Product.PLATFORM.run(folder, Map.of(), List.of(arguments.split(" ")), new byte[0]);
    }
}
