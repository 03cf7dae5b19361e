package org.vireo.desugar;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Readies the gathered jars for a quick start. It desugars the product's, and copies their classes into one
 * {@code classes.jar}, since Java spends half a millisecond on each jar that it takes a class from. {@code classes.txt}
 * names them, for Java's archive.
 */
public final class Prepare {
    private Prepare() {}

    /** Takes the folder that holds {@code boot} and {@code bundles}. */
    public static void main(String[] arguments) throws IOException {
        Path built = Path.of(arguments[0]);
        Map<String, byte[]> classes = new TreeMap<>();
        for (String folder : List.of("boot", "bundles")) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(built.resolve(folder), "vireo-*.jar")) {
                for (Path jar : jars) {
                    try (FileSystem inside = FileSystems.newFileSystem(jar)) {
                        Path root = inside.getPath("/");
                        for (String name : Desugar.rewrite(root)) {
                            classes.put(name, Files.readAllBytes(root.resolve(name + ".class")));
                        }
                    }
                }
            }
        }
        Files.write(built.resolve("classes.txt"), classes.keySet());
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(built.resolve("classes.jar")));
                FileSystem api = FileSystems.newFileSystem(built.resolve("boot/vireo-api.jar"))) {
            // The kernel finds what the API exports in the jar that the API's classes came from.
            out.putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
            Files.copy(api.getPath(JarFile.MANIFEST_NAME), out);
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey() + ".class"));
                out.write(entry.getValue());
            }
        }
    }
}
