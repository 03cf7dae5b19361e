package org.vireo.testkit.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.osgi.framework.BundleActivator;
import org.vireo.api.platform.Extension;
import org.vireo.api.text.Utf8;

/** Compiles one class into a bundle. */
public final class TestJar {
    private static final List<String> PACKAGES = Stream.of(
                    "buffer", "core", "display", "event", "ex", "expr", "input", "platform", "shell", "text", "ui")
            .map(name -> "org.vireo.api." + name)
            .toList();

    /** The folder of classes for each source that has been compiled. */
    private static final Map<String, Path> COMPILED = new ConcurrentHashMap<>();

    private final String name;
    private final String source;
    private final Map<String, String> entries = new LinkedHashMap<>();
    private String classPath = sourceOf(Extension.class) + File.pathSeparator + sourceOf(BundleActivator.class);
    private final Map<String, String> headers = new LinkedHashMap<>();

    /** @param source the whole file of the activator */
    public TestJar(String name, String activator, String source) {
        this.name = activator.substring(activator.lastIndexOf('.') + 1);
        this.source = source;
        headers.putAll(Map.of(
                "Manifest-Version",
                "1.0",
                "Bundle-ManifestVersion",
                "2",
                "Bundle-SymbolicName",
                name,
                "Bundle-Version",
                "1.0.0",
                "Bundle-Activator",
                activator,
                "Import-Package",
                String.join(",", PACKAGES) + ",org.osgi.framework,java.util"));
    }

    /** A bundle whose activator runs some statements, with {@code registry} at hand. */
    public static TestJar running(String name, String statements) {
        String imports = PACKAGES.stream().map(each -> "import " + each + ".*;").collect(Collectors.joining());
        return new TestJar(
                name,
                "test.Main",
                "package test;" + imports
                        + "public class Main extends Contribution { protected void contribute(Registry registry) {"
                        + statements + "}}");
    }

    /** A bundle with one command, whose body has {@code call} and {@code out} at hand, and may throw. */
    public static TestJar commanding(String name, String command, String body) {
        return running(name, """
                registry.add(ExCommand.class, ExCommand.of("%s", ExCommand.Range.NONE, "", call -> {
                    Messages out = call.get(Messages.class);
                    try { %s } catch (Exception e) { throw new IllegalStateException(e); }
                }));""".formatted(command, body));
    }

    public TestJar with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    /** Adds to its imports. */
    public TestJar importing(String packages) {
        return with("Import-Package", headers.get("Import-Package") + "," + packages);
    }

    /** Compiles it against another jar too. */
    public TestJar against(Path jar) {
        classPath += File.pathSeparator + jar;
        return this;
    }

    public TestJar withEntry(String path, String content) {
        entries.put(path, content);
        return this;
    }

    public TestJar without(String header) {
        headers.remove(header);
        return this;
    }

    public Path write(Path jar) throws IOException {
        Path work = COMPILED.get(classPath + source);
        if (work == null) {
            work = compile();
            COMPILED.put(classPath + source, work);
        }
        Manifest manifest = new Manifest();
        headers.forEach(manifest.getMainAttributes()::putValue);
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                Stream<Path> files = Files.walk(work)) {
            for (Path each :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                out.putNextEntry(new JarEntry(work.relativize(each).toString()));
                Files.copy(each, out);
            }
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(Utf8.encode(entry.getValue()));
            }
        }
        return jar;
    }

    private Path compile() throws IOException {
        Path work = Files.createTempDirectory(Files.createDirectories(Product.SCRATCH.resolve("jars")), name);
        Path file = Files.writeString(work.resolve(name + ".java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-nowarn",
                                "-cp",
                                classPath,
                                "-d",
                                work.toString(),
                                file.toString()))
                .isZero();
        return work;
    }

    private static Path sourceOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
