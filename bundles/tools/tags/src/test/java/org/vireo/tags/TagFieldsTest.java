package org.vireo.tags;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Product;

/** What the manual of Universal Ctags says of lines and escapes. */
class TagFieldsTest {
    @TempDir
    Path folder;

    @Test
    void theLineFieldChoosesAmongMatchesAndNamesAreUnescaped() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "def f\nx\nx\ndef f\n");
        Files.writeString(folder.resolve("tags"), """
                !_TAG_OUTPUT_MODE\tu-ctags\t//
                A\\\\B\tf.txt\t2;"\tn
                f\tf.txt\t/^def f$/;"\tf\tline:4
                g\tf.txt\t3;"\tf\tclass:a\\x21b
                """);
        assertThat(Product.printed(folder, "tag f¶.=¶tag A\\B¶.=¶tag g class:a!b¶.="))
                .isEqualTo("4¶2¶3");
    }
}
