package org.vireo.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Contrast;
import org.vireo.testkit.product.Product;

/** The options that tell what kind of session this is. */
class SessionKindTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        Contrast.furnishBarely(folder);
    }

    @Test
    void theKindOfSessionIsTold() {
        String ask = "calc tempsession recovering\n";
        assertThat(Product.batch(folder, ask).out()).isEqualTo("True False\n");
        assertThat(Product.batch(folder, ask, "--session", "work").out()).isEqualTo("False False\n");
        assertThat(Product.batch(folder, "", "--cmd", "calc recovering", "-r").out())
                .startsWith("True\n");
    }
}
