package org.vireo.api.ui;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The looks of faces, as {@code :color} has left them. Any word is a face. */
@ProviderType
public interface Faces {
    Style style(String face);

    /** The look of a face that is drawn over another look, from which it takes what it does not set itself. */
    Style style(String face, Style under);

    /** The faces that have a look, in order. */
    List<String> names();

    /** The look of a face on white paper. */
    Style onPaper(String face);

    /** Hears what colour the terminal's background is. The option {@code background} follows, unless it was set. */
    void assumeBackground(Color.Rgb color);

    /** Gives a face a default look, written as for {@code :color}. What the user sets outranks it. */
    void suggest(String face, String attributes);
}
