package org.vireo.tags;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Utf8;

/**
 * Where a link leads. Each part may be empty.
 *
 * @param scheme what stands before a colon, in lower case
 * @param path the file, buffer or topic, decoded
 * @param address what follows a {@code ?}
 * @param anchor what follows a {@code #}, as it is written
 */
record LinkTarget(String scheme, String path, String address, String anchor) {
    private static final Pattern PARTS =
            Pattern.compile("(?s)(?:([a-zA-Z][a-zA-Z0-9+.-]*):)?([^?#]*)(?:\\?([^#]*))?(?:#(.*))?");

    static LinkTarget parse(String written) {
        Matcher parts = PARTS.matcher(written);
        if (!parts.matches()) {
            throw new EditorException("Not a link: " + written);
        }
        return new LinkTarget(
                Objects.toString(parts.group(1), "").toLowerCase(Locale.ROOT),
                decode(parts.group(2)),
                decode(Objects.toString(parts.group(3), "")),
                Objects.toString(parts.group(4), ""));
    }

    /** Replaces each {@code %xx} by its byte. A percent sign that starts none stands for itself. */
    static String decode(String encoded) {
        byte[] bytes = Utf8.encode(encoded);
        ByteArrayOutputStream decoded = new ByteArrayOutputStream();
        for (int at = 0; at < bytes.length; at++) {
            if (bytes[at] == '%'
                    && at + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[at + 1])
                    && HexFormat.isHexDigit(bytes[at + 2])) {
                decoded.write(HexFormat.fromHexDigit(bytes[at + 1]) << 4 | HexFormat.fromHexDigit(bytes[at + 2]));
                at += 2;
            } else {
                decoded.write(bytes[at]);
            }
        }
        return Utf8.decode(decoded.toByteArray());
    }

    /** The name of a file on this machine; empty for an address elsewhere. */
    Optional<String> localName() {
        if (scheme.equals("file") && (path.startsWith("///") || path.startsWith("//localhost/"))) {
            return Optional.of(path.substring(path.indexOf('/', 2)));
        }
        boolean local = (scheme.isEmpty() || scheme.equals("file")) && !path.startsWith("//");
        return local ? Optional.of(path) : Optional.empty();
    }
}
