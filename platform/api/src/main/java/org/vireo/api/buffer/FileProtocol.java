package org.vireo.api.buffer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;
import org.vireo.api.text.Span;

/** Takes over the reading and writing of files named {@code name:…}. */
public interface FileProtocol extends Extension {
    /** No file can lie under this, so a path there can stand for a URL wherever a path is wanted. */
    Path URLS = Path.of("/dev/null");

    /** Fills an empty buffer, which is current. It starts {@code readonly}: clear that if it can be written back. */
    void read(Editor editor, String url, Buffer into);

    /** Stores some lines of the current buffer, and returns whether the buffer may now count as saved. */
    boolean write(Editor editor, String url, Buffer from, Span lines);

    /** The protocol that a name starts with, if a bundle or an alias offers it. */
    static Optional<FileProtocol> of(Editor editor, String name) {
        int colon = name.indexOf(':');
        return colon < 2
                ? Optional.empty()
                : editor.extensions()
                        .find(FileProtocol.class, name.substring(0, colon).toLowerCase(Locale.ROOT));
    }

    static Path pathOf(String url) {
        return URLS.resolve(URLEncoder.encode(url, UTF_8));
    }

    /** The URL that a path stands for, if it stands for one. */
    static Optional<String> urlOf(Path path) {
        String last = String.valueOf(path.getFileName());
        return URLS.equals(path.getParent()) && last.matches("\\w+%3A(?:[^%]|%[0-9A-F]{2})*+")
                ? Optional.of(URLDecoder.decode(last, UTF_8))
                : Optional.empty();
    }
}
