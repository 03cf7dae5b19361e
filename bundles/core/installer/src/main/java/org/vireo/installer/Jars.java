package org.vireo.installer;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.vireo.api.core.EditorException;

/** Looks into jar files without loading them. */
final class Jars {
    private Jars() {}

    /** Reads every entry, since the framework would meet a damaged class only when it is first used. */
    static void requireSound(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    in.transferTo(OutputStream.nullOutputStream());
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new EditorException("it is damaged: " + entry.getName() + " fails its checksum");
                    }
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new EditorException("it is damaged, or not a jar");
        }
    }

    /** Empty if it has none, or cannot be read. */
    static String symbolicName(Path jar) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            String header =
                    manifest == null ? null : manifest.getMainAttributes().getValue("Bundle-SymbolicName");
            return header == null ? "" : header.split(";", 2)[0].strip();
        } catch (IOException unreadable) {
            return "";
        }
    }
}
