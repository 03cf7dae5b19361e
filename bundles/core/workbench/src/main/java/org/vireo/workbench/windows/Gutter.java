package org.vireo.workbench.windows;

import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Text;
import org.vireo.api.window.Annotations;
import org.vireo.api.window.Window;

/** The columns at the left of a window: those for folds, for signs and for line numbers, in that order. */
public record Gutter(int folds, int signs, int numbers) {
    private static final int UNINDEXED = 8;

    /** A window that has no room for a part of it goes without that part. */
    public static Gutter of(Window window, Annotations annotations, boolean showsBytes) {
        Settings settings = window.settings();
        int room = window.area().width();
        int folds = (int) Math.min(settings.number("foldcolumn"), Math.max(0, room - 1));
        String wanted = settings.string("signcolumn");
        boolean hasSigns = wanted.equals("yes") || (wanted.equals("auto") && annotations.hasSigns(window.buffer()));
        int signs = hasSigns && folds + Annotations.SIGN_COLUMNS < room ? Annotations.SIGN_COLUMNS : 0;
        int numbers = showsBytes ? 0 : forNumbers(window);
        return new Gutter(folds, signs, folds + signs + numbers < room ? numbers : 0);
    }

    public int width() {
        return folds + signs + numbers;
    }

    private static int forNumbers(Window window) {
        Settings settings = window.settings();
        boolean absolute = settings.get(OptionKeys.NUMBER);
        if (!absolute && !settings.flag("relativenumber")) {
            return 0;
        }
        Text text = window.buffer().text();
        int needed = absolute && !text.isIndexed()
                ? UNINDEXED
                : Long.toString(absolute ? text.lineCount() : window.area().height())
                                .length()
                        + 1;
        return Math.max((int) settings.number("numberwidth"), needed);
    }
}
