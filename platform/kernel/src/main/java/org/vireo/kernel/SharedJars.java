package org.vireo.kernel;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/** Gives Felix, through OSGi Connect, the bundles whose classes the process already has: Java can archive those. */
final class SharedJars implements ModuleConnector {
    private final Map<String, Content> byLocation = new ConcurrentHashMap<>();

    /** Returns the location to install the jar under. */
    String add(Path jar, Map<String, String> headers, ClassLoader loader) {
        String location = "connect:" + jar;
        byLocation.put(location, new Content(jar, headers, loader));
        return location;
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        Content content = byLocation.get(location);
        return content == null ? Optional.empty() : Optional.of(() -> content);
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }

    /** The jar is opened only if somebody asks for its entries. */
    private static final class Content implements ConnectContent {
        private final Path path;
        private final Map<String, String> headers;
        private final ClassLoader loader;
        private @Nullable ZipFile jar;

        Content(Path path, Map<String, String> headers, ClassLoader loader) {
            this.path = path;
            this.headers = headers;
            this.loader = loader;
        }

        @Override
        public Optional<Map<String, String>> getHeaders() {
            return Optional.of(headers);
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return Optional.of(loader);
        }

        @Override
        public Iterable<String> getEntries() throws IOException {
            return jar().stream().map(ZipEntry::getName).toList();
        }

        @Override
        public Optional<ConnectEntry> getEntry(String name) {
            try {
                ZipFile opened = jar();
                return Optional.ofNullable(opened.getEntry(name)).map(entry -> new JarredEntry(opened, entry));
            } catch (IOException unreadable) {
                return Optional.empty();
            }
        }

        @Override
        public void open() {}

        @Override
        public synchronized void close() throws IOException {
            if (jar != null) {
                jar.close();
                jar = null;
            }
        }

        private synchronized ZipFile jar() throws IOException {
            if (jar == null) {
                jar = new ZipFile(path.toFile());
            }
            return jar;
        }
    }

    private record JarredEntry(ZipFile jar, ZipEntry entry) implements ConnectContent.ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return entry.getTime();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
