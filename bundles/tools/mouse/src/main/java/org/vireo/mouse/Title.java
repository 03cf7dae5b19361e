package org.vireo.mouse;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Glyphs;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Windows;

/** Names the interface's window after the current file, before each frame. */
final class Title implements Decorator, Subscription {
    private static final int LONGEST = 500;

    private final Editor editor;
    private @Nullable Subscription offered;

    /** What the title was last worked out from. */
    private List<Object> sources = List.of();

    Title(Editor editor) {
        this.editor = editor;
    }

    static List<Option> options() {
        return List.of(
                Option.flag(
                                "windowname",
                                GLOBAL,
                                false,
                                "Whether the window or terminal is named after the current file. A window starts with it on.")
                        .viewing(in -> of(in).offered != null, (in, on) -> of(in).keep((Boolean) on))
                        .rated(Risk.HARMLESS),
                Option.flagOrText("title", GLOBAL, "Vim's name for windowname. Given a text, it also sets titleformat.")
                        .viewing(in -> in.flag("windowname"), (in, value) -> {
                            if (value instanceof String format) {
                                in.set("titleformat", format);
                            }
                            in.set("windowname", !value.equals(false));
                        })
                        .rated(Risk.CONTAINED),
                Option.string(
                                "titleformat",
                                GLOBAL,
                                "$1",
                                "The title: $1 is the file's name, and each (expression) is worked out.")
                        .in("windows")
                        .rated(Risk.CONTAINED));
    }

    @Override
    public String name() {
        return "title";
    }

    @Override
    public void beforeFrame() {
        Buffer buffer = editor.get(Windows.class).current().buffer();
        Options options = editor.get(Options.class);
        List<Object> now = List.of(buffer.name(), buffer.isModified(), editor.directory(), options.assignments());
        if (!now.equals(sources)) {
            String format = options.global().string("titleformat");
            String title = Glyphs.printable(editor.get(Expressions.class).fillProgram(format, buffer.name()));
            show(title.substring(
                    0, title.offsetByCodePoints(0, Math.min(LONGEST, title.codePointCount(0, title.length())))));
            sources = now;
        }
    }

    @Override
    public void close() {
        keep(false);
    }

    private static Title of(Settings settings) {
        return settings.owner(Editor.class).get(Title.class);
    }

    private void keep(boolean on) {
        if (on && offered == null) {
            sources = List.of();
            offered = editor.offer(Decorator.class, this);
        } else if (!on && offered != null) {
            offered.close();
            offered = null;
            show("");
        }
    }

    private void show(String title) {
        editor.get(Screen.class).device().ifPresent(device -> device.setTitle(title));
    }
}
