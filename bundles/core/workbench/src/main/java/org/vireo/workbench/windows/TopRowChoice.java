package org.vireo.workbench.windows;

/** Decides which row should be at the top of a window, much as Vim does. */
record TopRowChoice(LineWalker lines) {
    /**
     * The top that shows a cursor, with some lines of context around it.
     *
     * @param near how many lines may be scrolled in, rather than the cursor centred; negative for about half a window
     */
    RowPosition showing(RowPosition top, long cursor, long context, int near) {
        int height = lines.height();
        RowPosition line = lines.lineAt(cursor);
        if (lines.rows(line) > height) {
            return withinLine(top.place(), line.place(), lines.rowStart(cursor));
        }
        RowPosition wholeTop = lines.lineOf(top);
        long margin = Math.min(context, (height - 1) / 2);
        RowPosition first = lines.move(line, -margin);
        RowPosition last = lines.move(line, margin);
        if (wholeTop.place() > 0 && lines.layout().isRendered() && isFirstToRestIn(line)) {
            return RowPosition.at(0);
        }
        if (first.isBefore(wholeTop)) {
            return isWithin(first, wholeTop, near >= 0 ? near : Math.max(2, height / 2 - 1) - 1)
                    ? first
                    : centring(line, false);
        }
        RowPosition bottom = lines.bottom(wholeTop, last);
        if (last.isBefore(bottom) || lines.isEnd(bottom)) {
            return wholeTop;
        }
        if (near >= 0 ? !isWithin(bottom, lines.next(last), near) : isFarBelow(bottom, last)) {
            return centring(line, false);
        }
        RowPosition ending = ending(last);
        return line.isBefore(ending) ? line : ending;
    }

    /** The top that makes a line the last on view. */
    RowPosition ending(RowPosition line) {
        RowPosition top = line;
        for (int used = lines.rows(line); !lines.isFirst(top); top = lines.previous(top)) {
            used += lines.rows(lines.previous(top));
            if (used > lines.height()) {
                break;
            }
        }
        return top;
    }

    /** The top that puts a line in the middle. Unless {@code pastEnd}, no rows are left empty for that. */
    RowPosition centring(RowPosition line, boolean pastEnd) {
        RowPosition top = line;
        RowPosition after = lines.next(line);
        int used = lines.rows(line);
        int above = 0;
        int below = 0;
        while (!lines.isFirst(top) && used <= lines.height()) {
            if (below <= above) {
                boolean exists = !lines.isEnd(after);
                int rows = exists ? lines.rows(after) : 1;
                below += rows;
                used += exists || pastEnd ? rows : 0;
                after = exists ? lines.next(after) : after;
            } else {
                int rows = lines.rows(lines.previous(top));
                above += rows;
                used += rows;
                top = used > lines.height() ? top : lines.previous(top);
            }
        }
        return top;
    }

    /** The nearest top, going one way, that shows a line for the cursor to be on, and not only filler. */
    RowPosition beyondFiller(RowPosition top, boolean forward) {
        int room = top.filler() == 0 ? 0 : Math.max(0, lines.height() - lines.rows(RowPosition.at(top.place())));
        if (top.filler() <= room) {
            return top;
        }
        return forward || top.place() == 0 ? new RowPosition(top.place(), room) : lines.lineAt(top.place() - 1);
    }

    /** Whether only headings or borders come before a row, and they fit above it. */
    private boolean isFirstToRestIn(RowPosition row) {
        return lines.rowShowing(lines.layout().offsetOf(lines.text(), 0)) == row.place()
                && isWithin(RowPosition.at(0), row, lines.height() / 2);
    }

    private boolean isWithin(RowPosition from, RowPosition to, int count) {
        RowPosition line = from;
        for (int step = 0; step < count && line.isBefore(to); step++) {
            line = lines.next(line);
        }
        return !line.isBefore(to);
    }

    /** Whether the lines to be scrolled in, and as many again after them, are more than fit. */
    private boolean isFarBelow(RowPosition bottom, RowPosition line) {
        int used = lines.rows(line);
        RowPosition after = lines.next(line);
        for (RowPosition before = line; bottom.isBefore(before) && used <= lines.height(); ) {
            before = lines.previous(before);
            used += lines.rows(before) + (lines.isEnd(after) ? 0 : lines.rows(after));
            after = lines.isEnd(after) ? after : lines.next(after);
        }
        return used > lines.height();
    }

    private RowPosition withinLine(long top, long line, long cursorRow) {
        long highest = cursorRow;
        for (int rows = 1; rows < lines.height() && highest > line; rows++) {
            highest = lines.rowStart(highest - 1);
        }
        return RowPosition.at(Math.max(highest, Math.min(lines.rowStart(top), cursorRow)));
    }
}
