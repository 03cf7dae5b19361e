package org.vireo.ui.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Contrast;
import org.vireo.testkit.product.Product;

/** The options for fonts, which need no window. */
class FontOptionsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        Contrast.furnishBarely(folder);
    }

    @Test
    void aFontThatIsChosenAfterStartUpBringsItsOwnBoldAndItalic() throws IOException {
        Files.writeString(folder.resolve("rc"), "set boldfont=*7 italicfont=*8 font=*9\n");
        String ask = "set xfb? xfi?\n";
        assertThat(Product.batch(folder, ask + "set font=*10\n" + ask, "-u", "rc")
                        .out())
                .isEqualTo("boldfont=*7 italicfont=*8\nboldfont= italicfont=\n");
    }
}
