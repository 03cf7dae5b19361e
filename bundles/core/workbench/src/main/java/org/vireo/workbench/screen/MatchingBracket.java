package org.vireo.workbench.screen;

import java.util.List;
import java.util.OptionalLong;
import org.vireo.api.core.Editor;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The bracket at the cursor and its partner, if that is near enough to be on view. */
final class MatchingBracket {
    private static final int REACH = 1 << 14;

    private MatchingBracket() {}

    /** While typing, the bracket just before the cursor counts too. */
    static List<Decorator.Tint> tints(Editor editor, Window window, boolean typing) {
        Settings settings = window.settings();
        if (!settings.flag("matchparen")
                || !window.equals(editor.get(Windows.class).current())) {
            return List.of();
        }
        Text text = window.buffer().text();
        String pairs = settings.get(OptionKeys.MATCHCHAR);
        long cursor = window.cursor();
        long bracket = typing && pairs.indexOf(text.byteAt(cursor)) < 0 ? cursor - 1 : cursor;
        if (pairs.indexOf(text.byteAt(bracket)) < 0) {
            return List.of();
        }
        long from = Math.max(0, bracket - REACH);
        OptionalLong partner = editor.get(Boundaries.class)
                .partner(text.slice(from, Math.min(text.length(), bracket + REACH)), bracket - from, settings);
        return partner.isEmpty() ? List.of() : List.of(tint(bracket), tint(from + partner.getAsLong()));
    }

    private static Decorator.Tint tint(long offset) {
        return new Decorator.Tint(new Span(offset, offset + 1), "matchparen", false);
    }
}
