package org.vireo.api.typeset;

import java.util.HexFormat;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.text.Utf8;

/** Follows links by way of the tag stack, so that {@code ^T} comes back. */
@ProviderType
public interface Links {
    /**
     * Goes to {@code file}, {@code file#anchor}, {@code file?address}, {@code buffer:name} or {@code man:topic}. The
     * file is percent-encoded, and relative to the current one, which it stands for if left out. A network address is
     * refused, and no part of a target is run as a command.
     */
    void follow(String target);

    /** Runs work that moves the cursor. If that succeeds, the place it left goes on the tag stack under a name. */
    void leave(String name, Runnable move);

    /** Shows a page of HTML in a buffer that cannot be changed. An earlier page of that name is replaced. */
    void showPage(String name, String html, boolean newWindow);

    /** Text as it must be written in a page. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Text as it must be written in one part of a target. */
    static String encode(String part) {
        StringBuilder encoded = new StringBuilder();
        for (byte value : Utf8.encode(part)) {
            boolean plain = value > 0 && (Character.isLetterOrDigit(value) || "/._-".indexOf(value) >= 0);
            encoded.append(
                    plain ? Character.toString(value) : "%" + HexFormat.of().toHexDigits(value));
        }
        return encoded.toString();
    }
}
