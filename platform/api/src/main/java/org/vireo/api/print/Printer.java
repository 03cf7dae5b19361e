package org.vireo.api.print;

import java.util.List;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Extension;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.ui.Style;

/** A kind of printer, as the option {@code lptype} names it. */
public interface Printer extends Extension {
    /**
     * Starts a printout.
     *
     * @param settings where to read the {@code lp} options
     * @param title what is being printed; it is printable text
     */
    Job begin(Settings settings, String title, TextBuilder out);

    /** One printout. Its rows are already wrapped, numbered and shared out among pages. */
    interface Job {
        void row(List<Letter> letters);

        /** Ends a page that another follows. */
        void nextPage();

        /** Ends the last page. */
        void end();
    }

    /**
     * One character on paper.
     *
     * @param glyph a code point with any combining marks, never a control character
     * @param width 1 or 2 columns
     * @param style its look on white paper, in an {@link org.vireo.api.ui.Color.Rgb} or else in the default ink
     */
    record Letter(String glyph, int width, Style style) {}
}
