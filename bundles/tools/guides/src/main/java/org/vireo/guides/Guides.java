package org.vireo.guides;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.option.OptionType;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.TabStops;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Shows the lines and highlights that help the eye. It is on offer from the time that one of its options is set. */
final class Guides implements Decorator, Subscription {
    private final Editor editor;
    private final Subscription offered;
    private final ObjectHighlights layers;

    Guides(Editor editor) {
        this.editor = editor;
        layers = new ObjectHighlights(editor);
        offered = editor.offer(Decorator.class, this);
    }

    /** Its name puts it under the other decorators of the product, which have more to say. */
    @Override
    public String name() {
        return "cursor guides";
    }

    @Override
    public List<Tint> tints(Window window, Span shown) {
        List<Tint> tints = new ArrayList<>();
        Text text = window.buffer().text();
        if (window.settings().flag("cursorline") && window.selection().isEmpty()) {
            tints.add(new Tint(
                    new Span(text.lineStart(window.cursor()), Lines.next(text, window.cursor())), "cursorline", true));
        }
        if (window.equals(editor.get(Windows.class).current())) {
            tints.addAll(layers.around(window));
        }
        return tints;
    }

    @Override
    public List<Integer> guides(Window window) {
        String widths = window.settings().string("guidewidth");
        List<Integer> columns = new ArrayList<>();
        if (!widths.isEmpty()) {
            TabStops stops = (TabStops) new OptionType.Stops().parse(widths);
            long left = window.viewport().leftColumn();
            for (long stop = stops.after(Math.max(0, left - 1));
                    stop < left + window.area().width();
                    stop = stops.after(stop)) {
                columns.add((int) (stop - left));
            }
        }
        return columns;
    }

    @Override
    public void close() {
        offered.close();
    }
}
