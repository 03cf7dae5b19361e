package org.vireo.ui.gui.swing;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.awt.geom.AffineTransform;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import org.vireo.api.ui.Style;

/** The fonts of the text, and the size of a cell in them. */
final class Typeface {
    static final FontName USUAL = new FontName(Font.MONOSPACED, 11);

    /** The value of {@code aasqueeze} that leaves rows as the font has them. */
    private static final int NATURAL_SQUEEZE = 4;

    /** By AWT's style bits. */
    private final List<Font> fonts;

    private final List<Font> fallbacks;
    private final FontRenderContext context;
    private final int width;
    private final int height;
    private final int baseline;

    Typeface(Look look) {
        FontName plain = FontName.parse(look.string("font"), USUAL);
        FontName bold = FontName.parse(look.string("boldfont"), plain);
        FontName italic = FontName.parse(look.string("italicfont"), plain);
        fonts = List.of(
                plain.font(Font.PLAIN),
                bold.font(Font.BOLD),
                italic.font(Font.ITALIC),
                italic.font(Font.BOLD | Font.ITALIC));
        // Only a logical font borrows the glyphs that it lacks from others.
        fallbacks = fonts.stream()
                .map(font -> new Font(Font.MONOSPACED, font.getStyle(), font.getSize()))
                .toList();
        context = new FontRenderContext(null, look.flag("antialias"), false);
        LineMetrics line = fonts.get(0).getLineMetrics("M", context);
        int added = NATURAL_SQUEEZE - look.number("aasqueeze");
        width = Math.max(
                1, (int) Math.round(fonts.get(0).getStringBounds("M", context).getWidth()));
        height = Math.max(2, (int) Math.ceil(line.getAscent() + line.getDescent()) + added);
        baseline = Math.round(line.getAscent()) + added / 2;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    void prepare(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, context.getAntiAliasingHint());
    }

    /** Draws a character in the present colour, in so many pixels from a cell's corner. */
    void draw(Graphics2D graphics, String glyph, Style style, int x, int y, int room) {
        Set<Style.Attribute> attributes = style.attributes();
        if (attributes.contains(Style.Attribute.UNDERLINED)) {
            graphics.fillRect(x, y + Math.min(baseline + 2, height - 1), room, 1);
        }
        if (glyph.equals(" ")) {
            return;
        }
        int index = (attributes.contains(Style.Attribute.BOLD) ? Font.BOLD : 0)
                | (attributes.contains(Style.Attribute.ITALIC) ? Font.ITALIC : 0);
        Font font = fonts.get(index);
        if (glyph.length() == 1 && glyph.charAt(0) < 0x80) {
            graphics.setFont(font);
            graphics.drawString(glyph, x, y + baseline);
            return;
        }
        // A font draws a composed letter better than it places a mark.
        String composed = Normalizer.normalize(glyph, Normalizer.Form.NFC);
        font = font.canDisplayUpTo(composed) < 0 ? font : fallbacks.get(index);
        double advance = font.getStringBounds(composed.substring(0, composed.offsetByCodePoints(0, 1)), context)
                .getWidth();
        graphics.setFont(
                advance > room + 1 ? font.deriveFont(AffineTransform.getScaleInstance(room / advance, 1)) : font);
        graphics.drawString(composed, x + (int) Math.max(0, (room - advance) / 2), y + baseline);
    }
}
