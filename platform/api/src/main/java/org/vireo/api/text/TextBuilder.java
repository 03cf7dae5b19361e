package org.vireo.api.text;

import org.osgi.annotation.versioning.ProviderType;

/** Gathers text of any size. Large parts are shared rather than copied, and a large result is kept on disk. */
@ProviderType
public interface TextBuilder {
    TextBuilder append(Text text);

    TextBuilder append(byte[] bytes, int offset, int length);

    default TextBuilder append(String string) {
        return append(Text.of(string));
    }

    /** Appends copies of a text, or refuses if they would be absurdly many. */
    TextBuilder repeat(Text text, long times);

    long length();

    Text build();
}
