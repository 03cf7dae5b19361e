package org.vireo.workbench.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.option.Option;
import org.vireo.api.script.ExpressionEvaluator;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Makes a status line from the option {@code statusline}, which is written as Vim's is. */
final class StatusFormat {
    private static final String ITEMS = "fFtmMrRhHwWyYnNlLcvVpPbBoOaqkS";
    private static final int WIDEST = 999;

    /** Cells with these offsets take no room. They mark where the line is spread out, and where it is cut. */
    private static final long SPREAD = -1;

    private static final long CUT = -2;

    private final Editor editor;
    private final Window window;
    private final String usualFace;
    private final String fill;
    private String face;
    private String format = "";
    private int at;

    /** Whether an item of the innermost group has shown anything. A group with none that has is left out. */
    private boolean anyShown;

    StatusFormat(Editor editor, Window window, String face, String fill) {
        this.fill = fill;
        this.editor = editor;
        this.window = window;
        this.face = face;
        usualFace = face;
    }

    /** Refuses a format that has an unknown item, or leaves something open. */
    static void check(String format) {
        int depth = 0;
        for (int at = format.indexOf('%'); at >= 0 && !format.startsWith("%!"); at = format.indexOf('%', at + 1)) {
            do {
                at++;
            } while (at < format.length() && "-.0123456789".indexOf(format.charAt(at)) >= 0);
            char item = at < format.length() ? format.charAt(at) : ' ';
            depth += item == '(' ? 1 : item == ')' ? -1 : 0;
            if (item == '{' || item == '#') {
                at = format.indexOf(item == '{' ? '}' : '#', at + 1);
            }
            if (at < 0 || depth < 0) {
                throw new EditorException("has a %" + item + " with no partner");
            }
            if ((ITEMS + "{#()<=*%").indexOf(item) < 0) {
                throw new EditorException("has no item %" + item);
            }
        }
        if (depth > 0) {
            throw new EditorException("has a %( with no partner");
        }
    }

    /** A failure is shown in the line itself, since a message would come again with every frame. */
    List<Cell> cells(String written, int width) {
        try {
            format = written.startsWith("%!") ? evaluate(written.substring(2)) : written;
            check(format);
            return fitted(group(), width);
        } catch (EditorException e) {
            return Labels.cells("statusline: " + e.getMessage(), usualFace, 0, width);
        }
    }

    private List<Cell> group() {
        List<Cell> cells = new ArrayList<>();
        while (at < format.length()) {
            int percent = format.indexOf('%', at);
            cells.addAll(Labels.cells(format.substring(at, percent < 0 ? format.length() : percent), face));
            at = percent < 0 ? format.length() : percent + 1;
            if (percent >= 0 && !addItem(cells)) {
                break;
            }
        }
        return cells;
    }

    /** Returns false at the end of a group. */
    private boolean addItem(List<Cell> cells) {
        boolean leftAligned = take('-');
        boolean zeros = take('0');
        int least = number();
        int most = take('.') ? number() : WIDEST;
        char item = at < format.length() ? format.charAt(at++) : ')';
        switch (item) {
            case ')' -> {
                return false;
            }
            case '=', '<' -> cells.add(new Cell(fill, 1, face, item == '=' ? SPREAD : CUT));
            case '%' -> cells.add(Cell.of('%', face, 0));
            case '*' -> face = least == 0 ? usualFace : "user" + least;
            case '#' -> face = upTo('#').toLowerCase(Locale.ROOT);
            default -> {
                List<Cell> shown = item == '(' ? inner() : Labels.cells(words(item), face, 0, WIDEST);
                anyShown |= !shown.isEmpty();
                cells.addAll(padded(cut(shown, 0, most), least, leftAligned, zeros ? '0' : ' '));
            }
        }
        return true;
    }

    private List<Cell> inner() {
        boolean outer = anyShown;
        anyShown = false;
        List<Cell> cells = group();
        cells.removeIf(cell -> !anyShown || cell.offset() < 0);
        anyShown = outer;
        return cells;
    }

    private String words(char item) {
        if (item != '{') {
            return new StatusFacts(window).of(item);
        }
        String name = upTo('}');
        return editor.get(StatusItems.class).named(name, window).orElseGet(() -> valueOf(name.strip()));
    }

    /** A bare word that is no option is an item whose plugin is not loaded yet. */
    private String valueOf(String expression) {
        String name = expression.startsWith("&") ? expression.substring(1) : expression;
        if (!name.matches("[A-Za-z][\\w-]*")) {
            return evaluate(expression);
        }
        Object value = editor.extensions().find(Option.class, name).isPresent()
                ? window.settings().get(name)
                : "";
        return value instanceof Boolean on ? (on ? "1" : "0") : value.toString();
    }

    private String evaluate(String expression) {
        String[] value = {""};
        editor.get(Windows.class)
                .within(
                        window.buffer(),
                        () -> value[0] =
                                editor.service(ExpressionEvaluator.class).evaluate(editor, expression));
        return value[0];
    }

    private List<Cell> padded(List<Cell> cells, int least, boolean leftAligned, char padding) {
        int missing = Math.max(0, least - Labels.width(cells));
        cells.addAll(
                leftAligned ? cells.size() : 0,
                Collections.nCopies(missing, Cell.of(leftAligned ? ' ' : padding, face, 0)));
        return cells;
    }

    private List<Cell> fitted(List<Cell> marked, int width) {
        List<Cell> cells = new ArrayList<>();
        List<Integer> spreads = new ArrayList<>();
        int cutAt = 0;
        for (Cell cell : marked) {
            if (cell.offset() == SPREAD) {
                spreads.add(cells.size());
            } else if (cell.offset() == CUT) {
                cutAt = cells.size();
            } else {
                cells.add(cell);
            }
        }
        List<Cell> fills =
                marked.stream().filter(cell -> cell.offset() == SPREAD).toList();
        int spare = width - Labels.width(cells);
        for (int index = spreads.size() - 1; index >= 0 && spare > 0; index--) {
            int share = (spare + index) / (index + 1);
            cells.addAll(spreads.get(index), Collections.nCopies(share, fills.get(index)));
            spare -= share;
        }
        return cut(cells, cutAt, width);
    }

    /** Makes cells fit by dropping those from an index on, behind a {@code <}. */
    private List<Cell> cut(List<Cell> cells, int from, int width) {
        int excess = Labels.width(cells) - width;
        if (excess > 0 && from < cells.size()) {
            int end = from;
            while (excess >= 0 && end < cells.size()) {
                excess -= cells.get(end++).width();
            }
            Cell mark = Cell.of('<', cells.get(from).face(), 0);
            cells.subList(from, end).clear();
            cells.add(from, mark);
        }
        return cells;
    }

    private boolean take(char wanted) {
        boolean found = at < format.length() && format.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private int number() {
        int number = 0;
        while (at < format.length() && format.charAt(at) >= '0' && format.charAt(at) <= '9') {
            number = Math.min(WIDEST, 10 * number + format.charAt(at++) - '0');
        }
        return number;
    }

    private String upTo(char end) {
        int start = at;
        int found = format.indexOf(end, start);
        at = found < 0 ? format.length() : found + 1;
        return format.substring(start, found < 0 ? at : found);
    }
}
