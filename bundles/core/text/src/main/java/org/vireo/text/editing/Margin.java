package org.vireo.text.editing;

import static org.vireo.api.option.Option.Scope.BUFFER;

import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;

/** Where typed lines are broken: one setting, measured from the left or from the right. */
final class Margin {
    private static final int WIDEST = 9999;

    static final List<Option> OPTIONS = List.of(
            Option.number(
                    "textwidth tw", BUFFER, 0, 0, WIDEST, "The column at which typed lines are broken; 0 for none."),
            Option.number("wraplen wl", BUFFER, 0, 0, WIDEST, "Nvi's view of textwidth.")
                    .viewing(
                            in -> in.get(OptionKeys.TEXTWIDTH),
                            (in, value) -> in.set(OptionKeys.TEXTWIDTH, (Long) value)),
            Option.number(
                            "wrapmargin wm",
                            BUFFER,
                            0,
                            0,
                            WIDEST,
                            "The view of textwidth from the window's right edge; 0 for none. Resizing changes this, and not textwidth.")
                    .viewing(
                            Margin::of,
                            (in, margin) ->
                                    in.owner(Editor.class).get(Margin.class).set(in, (Long) margin)));

    /** The textwidth that a margin last stood for. */
    private long derived;

    private static long of(Settings settings) {
        long width = settings.get(OptionKeys.TEXTWIDTH);
        return width == 0 ? 0 : Math.max(0, settings.get(OptionKeys.COLUMNS) - width);
    }

    private void set(Settings settings, long margin) {
        if (margin > 0) {
            long columns = settings.get(OptionKeys.COLUMNS);
            if (margin >= columns) {
                throw new EditorException("wrapmargin must be less than the window's width, " + columns);
            }
            derived = columns - margin;
            settings.set(OptionKeys.TEXTWIDTH, derived);
        } else if (of(settings) > 0 && (settings.get(OptionKeys.TEXTWIDTH) == derived || !mayBeForeign(settings))) {
            settings.set(OptionKeys.TEXTWIDTH, 0L);
        }
    }

    /** In nvi and Vim the two are apart, so their start-up files and modelines say {@code tw=72 wm=0} for a width. */
    private static boolean mayBeForeign(Settings settings) {
        return settings.get(OptionKeys.INITIALIZING) || settings.get(OptionKeys.SAFER);
    }
}
