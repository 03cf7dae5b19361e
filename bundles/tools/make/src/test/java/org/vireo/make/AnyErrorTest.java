package org.vireo.make;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.testkit.product.Contrast;
import org.vireo.testkit.product.Product;

/** The option anyerror. */
class AnyErrorTest {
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
    void anyerrorListsErrorsInFilesThatCannotBeWritten() throws IOException {
        folder.resolve("sub/g.txt").toFile().setWritable(false);
        // Root can write any ordinary file.
        String locked = Files.isWritable(folder.resolve("sub/g.txt")) ? "/proc/sys/kernel/ostype" : "sub/g.txt";
        Files.writeString(folder.resolve("errors"), locked + ":1: first\nf.txt:2: second\n");
        assertThat(run("errlist errors¶calc filename")).endsWith("f.txt");
        assertThat(run("set anyerror¶errlist errors¶calc filename")).endsWith(locked);
    }
}
