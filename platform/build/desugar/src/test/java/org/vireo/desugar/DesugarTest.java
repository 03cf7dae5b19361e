package org.vireo.desugar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

class DesugarTest {
    @TempDir
    Path root;

    private Path folder;

    @BeforeEach
    void rewriteACopy() throws Exception {
        folder = Files.createDirectories(root.resolve("org/vireo/desugar"));
        Path compiled = Path.of(Specimens.class.getResource("Specimens.class").toURI());
        try (DirectoryStream<Path> classes = Files.newDirectoryStream(compiled.getParent(), "Specimens*")) {
            for (Path file : classes) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Desugar.rewrite(root);
    }

    @Test
    void everyKindOfLambdaGivesWhatItGaveBefore() throws Exception {
        assertThat(results()).hasSize(16).isEqualTo(new Specimens().get());
    }

    @Test
    void noneIsLeftForJavaToLink() throws IOException {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(folder.resolve("Specimens.class"))).accept(node, 0);

        assertThat(node.methods.stream().flatMap(method -> Stream.of(method.instructions.toArray())))
                .isNotEmpty()
                .noneMatch(code -> code instanceof InvokeDynamicInsnNode site && Lambda.isMadeAt(site));
    }

    @Test
    void aSecondRewriteDoesNoHarm() throws Exception {
        Desugar.rewrite(root);

        assertThat(results()).isEqualTo(new Specimens().get());
    }

    private List<?> results() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
            Object specimens =
                    loader.loadClass(Specimens.class.getName()).getConstructor().newInstance();
            return (List<?>) ((Supplier<?>) specimens).get();
        }
    }
}
