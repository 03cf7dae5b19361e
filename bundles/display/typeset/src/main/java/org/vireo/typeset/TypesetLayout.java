package org.vireo.typeset;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Document;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** A document's rows. A place is a block's number in the high half, and that of one of its rows in the low. */
final class TypesetLayout implements Layout {

    private final Page page;
    private final ManuscriptCache readings;
    private final boolean showsMarkups;
    private final LastTyped typing = new LastTyped();

    private @Nullable SetPage galley;
    private long cursor;

    TypesetLayout(Page page, BiConsumer<Text, Document> reader) {
        this.page = page;
        readings = new ManuscriptCache(page, reader);
        showsMarkups = page.settings().get(OptionKeys.SHOWMARKUPS);
    }

    @Override
    public boolean isRendered() {
        return true;
    }

    @Override
    public Row row(Text text, long start) {
        long place = rowStart(text, start);
        List<Line> lines = galley(text).lines(blockOf(place));
        int row = (int) place;
        long next = row + 1 < lines.size() ? place + 1 : place(blockOf(place) + 1, 0);
        return new Row(place, next, true, Collections.unmodifiableList(lines.get(row).cells));
    }

    @Override
    public long rowStart(Text text, long place) {
        SetPage set = galley(text);
        long inside = Math.max(0, Math.min(place, end(text) - 1));
        int block = blockOf(inside);
        return Math.min(inside, place(block, set.lines(block).size() - 1));
    }

    @Override
    public long column(Text text, long offset) {
        return galley(text).find(offset).column();
    }

    @Override
    public void forgetFrom(long offset) {
        typing.changed(offset);
        readings.changed(offset);
    }

    @Override
    public long placeOf(Text text, long offset) {
        SetPage.Spot spot = galley(text).find(offset);
        return place(spot.block(), spot.row());
    }

    @Override
    public long offsetOf(Text text, long place) {
        long start = rowStart(text, place);
        return galley(text).lines(blockOf(start)).get((int) start).offset;
    }

    @Override
    public long end(Text text) {
        return place(galley(text).blockCount(), 0);
    }

    @Override
    public Optional<String> title(Text text) {
        return manuscript(text).givenTitle();
    }

    @Override
    public OptionalLong anchor(Text text, String name) {
        return manuscript(text).anchorNamed(name).stream()
                .map(galley(text)::shownFrom)
                .findFirst();
    }

    @Override
    public Optional<String> linkAt(Text text, long offset) {
        long shown = galley(text).find(offset).offset();
        return manuscript(text).links().stream()
                .filter(link -> link.from() <= shown && shown < link.to())
                .map(link -> link.target())
                .findFirst();
    }

    @Override
    public boolean runKey(int key, long count) {
        if (!LinkKeys.includes(key)) {
            return false;
        }
        Window window = page.editor().get(Windows.class).current();
        Text text = window.buffer().text();
        long shown = galley(text).find(window.cursor()).offset();
        return new LinkKeys(page.editor(), window, manuscript(text).links()).run(key, Math.max(1, count), shown);
    }

    private Manuscript manuscript(Text text) {
        if (!readings.isCurrent(text)) {
            typing.settle(text, page.cursor().getAsLong());
        }
        return readings.of(text);
    }

    private SetPage galley(Text text) {
        Manuscript manuscript = manuscript(text);
        if (galley != null && !galley.manuscript().equals(manuscript)) {
            galley = null;
        }
        long now = page.cursor().getAsLong();
        if (galley == null || now != cursor) {
            cursor = now;
            CursorReveal focus = focus(manuscript);
            if (galley == null || !galley.focus().equals(focus)) {
                galley = new SetPage(manuscript, page, focus);
            }
        }
        return galley;
    }

    /** Markup that is being typed in is revealed whatever the options say, or the user would be typing blind. */
    private CursorReveal focus(Manuscript manuscript) {
        boolean typed = typing.isAt(cursor);
        if (!typed && !showsMarkups) {
            return CursorReveal.NOWHERE;
        }
        int markup = manuscript
                .markupAt(cursor)
                .map(Piece::from)
                .filter(from -> showsMarkups || from < cursor)
                .orElse(-1);
        return new CursorReveal(markup, typed ? typing.blanks(manuscript.source()) : CursorReveal.NOWHERE.typed());
    }

    private static long place(int block, int row) {
        return (long) block << Integer.SIZE | row;
    }

    private static int blockOf(long place) {
        return (int) (place >> Integer.SIZE);
    }
}
