package org.vireo.api.display;

import java.util.List;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.text.Text;

/** Lays out a display mode that works on the whole text at once. Such a mode is for texts of up to a few megabytes. */
@ProviderType
public interface Views {
    /**
     * A layout that asks for the rows again whenever the text has changed. A piece's characters stand for those of the
     * source in turn, as far as the end of the line or the start of another piece.
     */
    Layout layout(Page page, Function<Text, List<List<Piece>>> rows);

    /** Has every window in a display mode, of any kind, lay its text out afresh. */
    void invalidate(String mode);
}
