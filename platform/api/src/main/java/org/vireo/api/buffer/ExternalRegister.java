package org.vireo.api.buffer;

import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;
import org.vireo.api.text.Text;

/** A register whose text lives elsewhere, as that of {@code %} or {@code +} does. Its name is the register's. */
public interface ExternalRegister extends Extension {
    /** Empty if it has nothing to give. */
    Optional<Text> read(Editor editor);

    /** Hears what the user has put in the register. */
    default void write(Editor editor, Text text) {}
}
