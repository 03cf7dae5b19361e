package org.vireo.api.text;

import java.io.IOException;
import java.io.InputStream;

/** Gathers text of any size. Large parts are shared rather than copied, and a large result is kept on disk. */
public interface TextBuilder {
    TextBuilder append(Text text);

    TextBuilder append(byte[] bytes, int offset, int length);

    default TextBuilder append(String string) {
        return append(Text.of(string));
    }

    /** Appends all that a stream holds. */
    default TextBuilder appendAll(InputStream in) throws IOException {
        byte[] run = new byte[1 << 16];
        for (int count = in.read(run); count >= 0; count = in.read(run)) {
            append(run, 0, count);
        }
        return this;
    }

    /** Appends copies of a text, or refuses if they would be absurdly many. */
    TextBuilder repeat(Text text, long times);

    long length();

    Text build();
}
