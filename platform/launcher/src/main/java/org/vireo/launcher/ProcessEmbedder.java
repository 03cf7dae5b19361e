package org.vireo.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vireo.kernel.Embedder;

/** Lends the kernel the class path, where Java's archive has the product's classes, and what earlier starts have read. */
final class ProcessEmbedder implements Embedder {
    private final LaunchPlan plan;
    private final Storage storage;
    private final Set<String> classPath =
            Set.copyOf(List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));

    ProcessEmbedder(LaunchPlan plan, Storage storage) {
        this.plan = plan;
        this.storage = storage;
    }

    @Override
    public Path storage() {
        return storage.claim();
    }

    @Override
    public Optional<ClassLoader> loaderOf(Path jar) {
        return classPath.contains(jar.toString()) ? Optional.of(ClassLoader.getSystemClassLoader()) : Optional.empty();
    }

    @Override
    public Optional<Map<String, String>> knownHeaders(Path jar) {
        return plan.recall(LaunchPlan.stampOf(jar));
    }

    @Override
    public void rememberHeaders(Path jar, Map<String, String> headers) {
        plan.remember(LaunchPlan.stampOf(jar), headers);
    }
}
