package org.vireo.script.js;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Host;

/**
 * Starts GraalJS from the jars that this bundle carries. Were they on the Bundle-ClassPath, Felix would copy all 63 MB
 * of them out in every process that so much as completes a command's name. Here they are copied once, to the cache.
 */
final class GraalJars {
    private final Bundle bundle;
    private @Nullable GraalLoader loader;

    GraalJars(Bundle bundle) {
        this.bundle = bundle;
    }

    JavaScript start(Editor editor) {
        try {
            return loader(editor.host())
                    .loadClass(GraalLoader.OWN_PACKAGE + "GraalJavaScript")
                    .asSubclass(JavaScript.class)
                    .getConstructor(Editor.class)
                    .newInstance(editor);
        } catch (IOException e) {
            throw EditorException.of("Cannot unpack GraalJS", e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private synchronized GraalLoader loader(Host host) throws IOException {
        if (loader == null) {
            URL[] jars;
            try {
                jars = unpack(Host.makePrivateFolder(host.cacheFolder().resolve("graaljs")));
            } catch (IOException unwritableCache) {
                jars = unpackForNow();
            }
            loader = new GraalLoader(jars, GraalJars.class.getClassLoader());
        }
        return loader;
    }

    private URL[] unpackForNow() throws IOException {
        Path folder = Files.createTempDirectory("vireo-graaljs-");
        folder.toFile().deleteOnExit();
        try {
            return unpack(folder);
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(file -> file.toFile().deleteOnExit());
            }
        }
    }

    private URL[] unpack(Path folder) throws IOException {
        Enumeration<URL> entries = bundle.findEntries("graaljs", "*.jar", false);
        if (entries == null) {
            throw new IOException("the bundle was built without it");
        }
        List<URL> jars = new ArrayList<>();
        for (URL entry : Collections.list(entries)) {
            // The name holds the version, so editors of different ages can share the folder.
            Path jar = folder.resolve(entry.getPath().substring(entry.getPath().lastIndexOf('/') + 1));
            if (!Files.exists(jar) || Files.size(jar) != entry.openConnection().getContentLengthLong()) {
                copy(entry, jar);
            }
            jars.add(jar.toUri().toURL());
        }
        return jars.toArray(new URL[0]);
    }

    /** Another editor may be doing the same, so the jar appears whole or not at all. */
    private static void copy(URL entry, Path jar) throws IOException {
        Path partial = Files.createTempFile(requireNonNull(jar.getParent()), "partial", "");
        try {
            try (InputStream in = entry.openStream();
                    OutputStream out = Files.newOutputStream(partial)) {
                in.transferTo(out);
            }
            Files.move(partial, jar, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
