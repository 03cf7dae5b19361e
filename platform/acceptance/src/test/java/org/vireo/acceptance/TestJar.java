package org.vireo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles one class into a bundle. */
final class TestJar {
    private static final List<String> PACKAGES = Stream.of("core", "display", "event", "ex", "platform", "text", "ui")
            .map(name -> "org.vireo.api." + name)
            .toList();

    private final String name;
    private final String source;
    private final Map<String, String> headers = new LinkedHashMap<>();

    /** @param source the whole file of the activator */
    TestJar(String name, String activator, String source) {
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
    static TestJar running(String name, String statements) {
        String imports = PACKAGES.stream().map(each -> "import " + each + ".*;").collect(Collectors.joining());
        return new TestJar(
                name,
                "test.Main",
                "package test;" + imports
                        + "public class Main extends Contribution { protected void contribute(Registry registry) {"
                        + statements + "}}");
    }

    TestJar with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    TestJar without(String header) {
        headers.remove(header);
        return this;
    }

    Path write(Path jar) throws IOException {
        Path work = Files.createTempDirectory(
                Files.createDirectories(Product.HOME.resolve("platform/acceptance/target/jars")), name);
        Path file = Files.writeString(work.resolve(name + ".java"), source);
        String classPath = System.getProperty("java.class.path");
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
        }
        return jar;
    }
}
