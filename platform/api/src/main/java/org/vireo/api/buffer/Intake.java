package org.vireo.api.buffer;

import java.io.IOException;
import java.io.InputStream;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Text;

/** The first name of {@link IncomingText}. */
public final class Intake {
    private Intake() {}

    /** Opens a stream. That, too, may block. */
    public interface Source {
        InputStream open() throws IOException;
    }

    public static void drain(Editor editor, Source source, Text.RunVisitor<RuntimeException> visitor)
            throws IOException {
        IncomingText.drain(editor, source::open, visitor);
    }

    public static Text beautified(Settings settings, Text text) {
        return IncomingText.beautified(settings, text);
    }
}
