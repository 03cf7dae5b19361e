package org.vireo.folds;

import java.util.List;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Settings;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The options that say how folds are found, and how many levels of them are open. */
final class MethodOptions {
    private static final Option.Scope WINDOW = Option.Scope.WINDOW;

    static final List<Option> ALL = List.of(
            Option.oneOf(
                    "foldmethod fdm",
                    WINDOW,
                    List.of("manual", "indent", "marker"),
                    "Whether folds are made by hand, by each line's indent, or by markers in the text."),
            Option.number(
                    "foldlevel fdl",
                    WINDOW,
                    0,
                    0,
                    Integer.MAX_VALUE,
                    "How many levels of folds are open. Changing it opens and closes them all afresh."),
            Option.number(
                    "foldlevelstart fdls",
                    Option.Scope.GLOBAL,
                    -1,
                    -1,
                    Integer.MAX_VALUE,
                    "The foldlevel that a file is opened with; -1 leaves it as it is."),
            Option.of(
                    "foldmarker fmr",
                    WINDOW,
                    new OptionType.Checked(FoldMethod.ByMarker::parse),
                    "{{{,}}}",
                    "What starts and ends a fold, under foldmethod=marker."),
            Option.number(
                    "foldminlines fml",
                    WINDOW,
                    1,
                    0,
                    Integer.MAX_VALUE,
                    "A fold by indent or marker shows as closed only if it has more lines than this."),
            Option.number("foldnestmax fdn", WINDOW, 20, 1, 100, "The most levels of folds by indent."),
            Option.string("foldignore fdi", WINDOW, "#", "The first characters of lines whose indent makes no fold."),
            Option.string(
                    "commentstring cms",
                    Option.Scope.BUFFER,
                    "/*%s*/",
                    "A comment, with %s for its text. zf puts markers in one."));

    static final List<Listener> FOLLOWERS = List.of(
            Listener.ofOptions("fold method", Set.of("foldmethod"), (editor, event) -> followMethod(editor)),
            Listener.ofOptions("fold level", Set.of("foldlevel"), (editor, event) -> openLevels(editor)),
            new Listener("first fold level", Set.of(Events.OPENED), (editor, event) -> startLevel(editor)));

    private MethodOptions() {}

    private static void followMethod(Editor editor) {
        editor.get(Outlines.class).show();
        Window window = editor.get(Windows.class).current();
        if (FoldMethod.of(window.settings()).isPresent()
                && window.buffer().text().length() > (long) ComputedFolds.MOST_MEGABYTES << 20) {
            editor.get(Messages.class)
                    .warning("No folds are looked for in a text of over " + ComputedFolds.MOST_MEGABYTES + " MB");
        }
    }

    private static void openLevels(Editor editor) {
        Window window = editor.get(Windows.class).current();
        editor.get(Outlines.class).openLevels(window, window.settings().get(OptionKeys.FOLDLEVEL));
    }

    private static void startLevel(Editor editor) {
        Settings settings = editor.get(Windows.class).current().settings();
        if (settings.number("foldlevelstart") >= 0) {
            settings.set(OptionKeys.FOLDLEVEL, settings.number("foldlevelstart"));
            openLevels(editor);
        }
    }
}
