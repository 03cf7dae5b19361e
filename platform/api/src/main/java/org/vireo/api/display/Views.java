package org.vireo.api.display;

import java.util.List;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.text.Text;

/** Lays out a display mode that works on the whole text at once. Such a mode is for texts of up to a few megabytes. */
@ProviderType
public interface Views {
    /**
     * A layout that asks for the rows again whenever the text has changed. Where a piece has the very text of its
     * source, each character stands for its own; any other piece stands for one offset.
     */
    Layout layout(Page page, Function<Text, List<List<Piece>>> rows);

    /** Has every window in a display mode, of any kind, lay its text out afresh. */
    void invalidate(String mode);
}
