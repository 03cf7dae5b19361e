package org.vireo.testkit;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.vireo.kernel.Embedder;
import org.vireo.kernel.Kernel;

/**
 * Gives the product's bundles one class loader, as the launcher does. Classes on the test's own class path come first, so
 * a bundle of the product is tested as it has just been compiled.
 */
final class TestEmbedder implements Embedder {
    /** The product has no static state, so platforms can share its classes, and the work of loading them. */
    private static final Map<Path, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    private final Path folder;
    private final Path scratch;

    TestEmbedder(Path folder, Path scratch) {
        this.folder = folder;
        this.scratch = scratch;
    }

    @Override
    public Path storage() {
        return scratch.resolve("framework-" + System.nanoTime());
    }

    @Override
    public Optional<ClassLoader> loaderOf(Path jar) {
        return folder.equals(jar.getParent())
                ? Optional.of(LOADERS.computeIfAbsent(folder, TestEmbedder::loaderOver))
                : Optional.empty();
    }

    /** The manifest of the module under test, which may declare more than the assembled product's does. */
    @Override
    public Optional<Map<String, String>> knownHeaders(Path jar) {
        String fresh = System.getProperty("vireo.tested", "");
        return fresh.isEmpty() || !folder.resolve(new File(fresh).getName()).equals(jar)
                ? Optional.empty()
                : Optional.of(Kernel.headersOf(Path.of(fresh)));
    }

    private static ClassLoader loaderOver(Path folder) {
        List<URL> jars = new ArrayList<>();
        try (DirectoryStream<Path> bundles = Files.newDirectoryStream(folder, "*.jar")) {
            for (Path jar : bundles) {
                jars.add(jar.toUri().toURL());
            }
            // The terminal's bundle has this one within it, where no class path reaches.
            jars.add(folder.resolveSibling("boot/lanterna.jar").toUri().toURL());
        } catch (IOException e) {
            throw new UncheckedIOException("Vireo is not built: run mvn -Dquick -Dmaven.test.skip package", e);
        }
        return new URLClassLoader("vireo", jars.toArray(new URL[0]), TestEmbedder.class.getClassLoader());
    }
}
