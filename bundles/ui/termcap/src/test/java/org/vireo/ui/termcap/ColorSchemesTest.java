package org.vireo.ui.termcap;

import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.TextColor;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.ex.Ex;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Style;
import org.vireo.testkit.product.Product;

/** Each colour scheme must be readable on any terminal that has colours. */
class ColorSchemesTest {
    /** Rules and marks that are meant to be faint. */
    private static final Set<String> FAINT = Set.of("graphic", "struck", "hexcontrol");

    @ParameterizedTest
    @ValueSource(strings = {"dusk", "ember", "paper", "frost"})
    void everyFaceStandsOutFromItsBackground(String scheme) {
        Product.PLATFORM.inEditor(editor -> {
            editor.get(Ex.class).run("colorscheme " + scheme);
            Faces faces = editor.get(Faces.class);
            for (String face : faces.names()) {
                Style style = faces.style(face);
                if (style.foreground() instanceof Color.Default || FAINT.contains(face)) {
                    continue;
                }
                assertThat(contrast(ColorDepth.INDEXED, style))
                        .as("%s in 256 colours", face)
                        .isGreaterThan(3);
                assertThat(contrast(ColorDepth.EIGHT, style))
                        .as("%s in 16 colours", face)
                        .isGreaterThan(1.5);
            }
            for (String marked : List.of("selection", "hlsearch", "status", "menu", "menuchoice")) {
                assertThat(ColorDepth.EIGHT.nearest(faces.style(marked).background()))
                        .as("%s in 16 colours", marked)
                        .isNotEqualTo(
                                ColorDepth.EIGHT.nearest(faces.style("normal").background()));
            }
            return true;
        });
    }

    /** The ratio of luminances, as the Web Content Accessibility Guidelines define it. */
    private static double contrast(ColorDepth depth, Style style) {
        double ink = luminance(depth.nearest(style.foreground()).orElseThrow()) + 0.05;
        double paper = luminance(depth.nearest(style.background()).orElseThrow()) + 0.05;
        return Math.max(ink / paper, paper / ink);
    }

    private static double luminance(TextColor color) {
        return 0.2126 * linear(color.getRed()) + 0.7152 * linear(color.getGreen()) + 0.0722 * linear(color.getBlue());
    }

    private static double linear(int level) {
        return Math.pow(level / 255.0, 2.2);
    }
}
