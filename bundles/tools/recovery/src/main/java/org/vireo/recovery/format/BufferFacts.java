package org.vireo.recovery.format;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.text.Utf8;

/**
 * What a journal says of its buffer, apart from the text.
 *
 * @param file empty if it has none
 * @param stamp the file's size and time when the buffer last agreed with it
 * @param session the lasting session that retains it, if any
 * @param options the values that say how its file is stored
 */
public record BufferFacts(
        String file,
        String name,
        long cursor,
        boolean modified,
        boolean encrypted,
        String stamp,
        String session,
        Map<String, String> options) {
    public static final BufferFacts UNKNOWN = new BufferFacts("", Buffer.NAMELESS, 0, true, false, "", "", Map.of());

    private static final String OPTION = "option.";

    // Written out, since a record's own would be linked during the first key that is typed, which takes many
    // milliseconds.
    @Override
    public boolean equals(Object other) {
        return other instanceof BufferFacts facts && parts().equals(facts.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<Object> parts() {
        return List.of(file, name, cursor, modified, encrypted, stamp, session, options);
    }

    public static String stampOf(Path file) {
        return file.toFile().length() + " " + file.toFile().lastModified();
    }

    /** Lines of {@code key=value}. A reader passes over keys that it does not know. */
    byte[] encode() {
        Map<String, Object> all = new TreeMap<>(Map.of(
                "file",
                file,
                "name",
                name,
                "cursor",
                cursor,
                "modified",
                modified,
                "encrypted",
                encrypted,
                "stamp",
                stamp,
                "session",
                session));
        options.forEach((option, value) -> all.put(OPTION + option, value));
        StringBuilder lines = new StringBuilder();
        all.forEach((key, value) -> lines.append(key)
                .append('=')
                .append(value.toString().replace("%", "%25").replace("\n", "%0A"))
                .append('\n'));
        return Utf8.encode(lines.toString());
    }

    static BufferFacts decode(byte[] payload) {
        Map<String, String> all = new HashMap<>();
        Map<String, String> options = new TreeMap<>();
        for (String line : Utf8.decode(payload).split("\n", -1)) {
            String[] parts = line.replace("%0A", "\n").replace("%25", "%").split("=", 2);
            if (parts.length == 2) {
                (line.startsWith(OPTION) ? options : all).put(parts[0].replace(OPTION, ""), parts[1]);
            }
        }
        String cursor = all.getOrDefault("cursor", "");
        return new BufferFacts(
                all.getOrDefault("file", ""),
                all.getOrDefault("name", Buffer.NAMELESS),
                cursor.matches("\\d{1,18}") ? Long.parseLong(cursor) : 0,
                !"false".equals(all.get("modified")),
                "true".equals(all.get("encrypted")),
                all.getOrDefault("stamp", ""),
                all.getOrDefault("session", ""),
                options);
    }
}
