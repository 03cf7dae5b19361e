package org.vireo.launcher;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.platform.Host;

/**
 * What earlier starts worked out: the layered settings, and the manifests of jars. Each entry's key holds all that it
 * depends on, so none is ever stale, and the file is only a cache.
 */
final class LaunchPlan {
    private static final String FORMAT = "vireo-launch-plan 2";
    private static final int MOST_ENTRIES = 500;

    private final Path file;
    private final String build;

    /** The least lately used first. */
    private final Map<String, Map<String, String>> entries = new LinkedHashMap<>(64, 0.75f, true);

    private boolean changed;

    /** {@code build} tells one build of the platform from another: a jar that suited one may not suit the next. */
    LaunchPlan(Path cacheFolder, String build) {
        this.build = build;
        file = cacheFolder.resolve("launch-plan");
        try (InputStream stored = new FileInputStream(file.toFile())) {
            read(new DataInputStream(new ByteArrayInputStream(stored.readAllBytes())));
        } catch (IOException missingOrTorn) {
            entries.clear();
        }
    }

    static String stampOf(Path path) {
        File file = path.toFile();
        return path + " " + file.length() + " " + file.lastModified();
    }

    synchronized Optional<Map<String, String>> recall(String key) {
        return Optional.ofNullable(entries.get(build + " " + key));
    }

    synchronized void remember(String key, Map<String, String> value) {
        entries.put(build + " " + key, Map.copyOf(value));
        changed = true;
    }

    /** By a rename, since other editors may be reading it. */
    synchronized void save() {
        if (!changed) {
            return;
        }
        changed = false;
        Path beside =
                file.resolveSibling("launch-plan." + ProcessHandle.current().pid());
        try {
            Host.makePrivateFolder(requireNonNull(file.getParent()));
            Files.move(Files.write(beside, encoded()), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException theNextStartIsOnlySlower) {
            beside.toFile().delete();
        }
    }

    private void read(DataInputStream in) throws IOException {
        for (int left = in.readUTF().equals(FORMAT) ? in.readInt() : 0; left > 0; left--) {
            Map<String, String> value = new HashMap<>();
            entries.put(readString(in), value);
            for (int pairs = in.readInt(); pairs > 0; pairs--) {
                value.put(readString(in), readString(in));
            }
        }
    }

    /** Not {@code readUTF}, which goes a byte at a time in code that is not yet compiled. */
    private static String readString(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > in.available()) {
            throw new EOFException();
        }
        return new String(in.readNBytes(length), StandardCharsets.UTF_8);
    }

    private static void writeString(DataOutputStream out, String string) throws IOException {
        byte[] bytes = string.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private byte[] encoded() throws IOException {
        List<Map.Entry<String, Map<String, String>>> all = new ArrayList<>(entries.entrySet());
        all.subList(0, Math.max(0, all.size() - MOST_ENTRIES)).clear();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(FORMAT);
        out.writeInt(all.size());
        for (Map.Entry<String, Map<String, String>> entry : all) {
            writeString(out, entry.getKey());
            out.writeInt(entry.getValue().size());
            for (Map.Entry<String, String> pair : entry.getValue().entrySet()) {
                writeString(out, pair.getKey());
                writeString(out, pair.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
