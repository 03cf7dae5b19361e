package org.vireo.api.display;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.text.Text;

/** Colours source code, for modes that show some within other text. */
@ProviderType
public interface Highlighter {
    /** The stretches of some code that have a face, in order. An unknown language gives none. */
    List<Stretch> highlight(String language, Text code);

    /** The bytes from one offset up to another, and their face. */
    record Stretch(long from, long to, String face) {}
}
