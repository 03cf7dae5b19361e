package org.vireo.kernel;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Reads jars' manifests, unless an earlier start has, and says how Felix is to get at their classes. */
final class JarReader {
    private final Embedder embedder;
    private final SharedJars shared;
    private final long limitMillis;
    private int serial;

    JarReader(Embedder embedder, SharedJars shared, long limitMillis) {
        this.embedder = embedder;
        this.shared = shared;
        this.limitMillis = limitMillis;
    }

    BundleJar readProduct(Path path, boolean apart) {
        BundleHeaders headers = headersOf(path);
        Optional<ClassLoader> loader = apart ? Optional.empty() : embedder.loaderOf(path);
        BundleJar jar = new BundleJar(
                path,
                headers,
                loader.isPresent() ? BundleJar.Source.SHARED : BundleJar.Source.APART,
                loader.isPresent()
                        ? shared.add(path, headers.all, loader.get())
                        : "reference:file:" + path.toString().replace("%", "%25"),
                ++serial,
                limitMillis);
        remember(jar);
        return jar;
    }

    /** Two versions from one path may be in Felix at once, so each has a location of its own. */
    BundleJar readForeign(Path path) {
        serial++;
        return new BundleJar(
                path, headersOf(path), BundleJar.Source.FOREIGN, "file:" + path + "#" + serial, serial, limitMillis);
    }

    void remember(BundleJar jar) {
        if (jar.headers.fresh) {
            embedder.rememberHeaders(jar.path, jar.headers.all);
        }
    }

    private BundleHeaders headersOf(Path path) {
        Optional<Map<String, String>> known = embedder.knownHeaders(path);
        return known.isPresent() ? new BundleHeaders(known.get(), false) : BundleHeaders.read(path);
    }
}
