package org.vireo.api.buffer;

/**
 * How one read or write is to treat a file, whatever the options say: Vim's {@code ++} arguments.
 *
 * @param encoding a character set; empty to leave that to the options
 * @param lineEnds a value of {@code readeol}; empty to leave that to the options
 * @param adopted whether a buffer that the file is read into takes its form, as if it were its own file
 */
public record FormOverride(String encoding, String lineEnds, boolean adopted) {
    public static final FormOverride NONE = new FormOverride("", "", false);

    public boolean isNone() {
        return encoding.isEmpty() && lineEnds.isEmpty() && !adopted;
    }
}
