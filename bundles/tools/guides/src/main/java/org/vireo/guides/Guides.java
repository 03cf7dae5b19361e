package org.vireo.guides;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.TabStops;
import org.vireo.api.text.Text;
import org.vireo.api.text.Words;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Shows the lines and highlights that help the eye. It is on offer from the time that one of its options is set. */
final class Guides implements Decorator, Subscription {
    private static final int LONGEST_MEASURED = 1 << 16;

    private final Editor editor;
    private final Subscription offered;
    private final ObjectHighlights layers;
    private final Matches matches;
    private final BoundScrolling scrolling;

    Guides(Editor editor) {
        this.editor = editor;
        layers = new ObjectHighlights(editor);
        matches = new Matches(editor);
        scrolling = new BoundScrolling(editor);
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
        tints.addAll(matches.in(window, shown));
        return tints;
    }

    @Override
    public void beforeFrame() {
        scrolling.follow();
    }

    @Override
    public List<Stripe> stripes(Window window) {
        Settings settings = window.settings();
        List<Stripe> stripes = new ArrayList<>();
        long textWidth = settings.get(OptionKeys.TEXTWIDTH);
        for (String column : Words.of(settings.string("colorcolumn").replace(',', ' '))) {
            boolean relative = !Character.isDigit(column.charAt(0));
            if (!relative || textWidth > 0) {
                stripes.add(new Stripe((relative ? textWidth : 0) + Long.parseLong(column) - 1, "colorcolumn"));
            }
        }
        Text text = window.buffer().text();
        if (settings.flag("cursorcolumn") && window.cursor() - text.lineStart(window.cursor()) < LONGEST_MEASURED) {
            stripes.add(new Stripe(
                    new Columns(settings.get(OptionKeys.TABSTOP)).of(text, window.cursor()), "cursorcolumn"));
        }
        return stripes;
    }

    Matches matches() {
        return matches;
    }

    BoundScrolling scrolling() {
        return scrolling;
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
