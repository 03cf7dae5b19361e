package org.vireo.workbench.windows;

import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Text;
import org.vireo.api.window.Annotations;
import org.vireo.api.window.Window;

/** The columns at the left of a window: first those for signs, and then those for line numbers. */
public record Gutter(int signs, int numbers) {
    private static final int NARROWEST = 4;
    private static final int UNINDEXED = 8;

    /** A window that has no room for a part of it goes without that part. */
    public static Gutter of(Window window, Annotations annotations, boolean showsBytes) {
        String wanted = window.settings().string("signcolumn");
        boolean hasSigns = wanted.equals("yes") || (wanted.equals("auto") && annotations.hasSigns(window.buffer()));
        int room = window.area().width();
        int signs = hasSigns && Annotations.SIGN_COLUMNS < room ? Annotations.SIGN_COLUMNS : 0;
        int numbers = showsBytes || !window.settings().get(OptionKeys.NUMBER)
                ? 0
                : forNumbers(window.buffer().text());
        return new Gutter(signs, signs + numbers < room ? numbers : 0);
    }

    public int width() {
        return signs + numbers;
    }

    private static int forNumbers(Text text) {
        return text.isIndexed()
                ? Math.max(NARROWEST, Long.toString(text.lineCount()).length() + 1)
                : UNINDEXED;
    }
}
