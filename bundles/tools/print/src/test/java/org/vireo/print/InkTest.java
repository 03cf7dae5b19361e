package org.vireo.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Contrast;
import org.vireo.testkit.product.Product;

/** The options lpcolor and lpcontrast. */
class InkTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        Contrast.furnishBarely(folder);
    }

    private String run(String script) {
        return Product.printed(folder, script);
    }

    @Test
    void lpcolorPrintsInkAsDarkAsLpcontrastAsks() throws IOException {
        Files.writeString(folder.resolve("f.c"), "/* pale */\n");
        String print = "e f.c¶display syntax¶color comment yellow¶set lptype=html lpout=out %s¶lpr!";
        List<String> pages = new ArrayList<>();
        for (String settings : List.of("nolpcolor", "lpcolor lpcontrast=0", "lpcolor lpcontrast=80")) {
            run(String.format(print, settings + " nolpheader"));
            pages.add(Product.read(folder.resolve("out")));
        }
        assertThat(pages).doesNotHaveDuplicates();
    }
}
