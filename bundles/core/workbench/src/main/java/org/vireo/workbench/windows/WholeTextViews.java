package org.vireo.workbench.windows;

import java.util.List;
import java.util.function.Function;
import org.vireo.api.core.Editor;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Piece;
import org.vireo.api.display.Views;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Text;
import org.vireo.api.text.Words;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Makes the layouts of whole-text modes, and has windows drop theirs. */
record WholeTextViews(Editor editor) implements Views {
    @Override
    public Layout layout(Page page, Function<Text, List<List<Piece>>> rows) {
        return new PieceLayout(page.settings().get(OptionKeys.TABSTOP), rows);
    }

    @Override
    public void invalidate(String mode) {
        for (Window window : editor.get(Windows.class).all()) {
            if (Words.first(window.settings().get(OptionKeys.DISPLAY)).equals(mode)) {
                ((EditorWindow) window).viewport().invalidate();
            }
        }
    }
}
