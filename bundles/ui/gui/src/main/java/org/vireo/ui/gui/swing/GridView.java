package org.vireo.ui.gui.swing;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.Timer;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Style;

/** Shows a grid, and its cursor. */
@SuppressWarnings("serial") // It is never serialized.
final class GridView extends JComponent {
    private static final int BAR_WIDTH = 2;
    private static final int FLASH_MILLIS = 60;

    private final Timer blinker = new Timer(0, tick -> blink());
    private Look look;
    private Typeface typeface;
    private Grid grid = new Grid(1, 1);
    private boolean typing;
    private boolean blinkedOff;
    private boolean flashing;

    GridView(Look look) {
        this.look = look;
        typeface = new Typeface(look);
        setOpaque(true);
        setFocusable(true);
        setFocusTraversalKeysEnabled(false);
        setCursor(Cursor.getPredefinedCursor(Cursor.TEXT_CURSOR));
        addFocusListener(new FocusListener() {
            @Override
            public void focusGained(FocusEvent event) {
                showCursor();
            }

            @Override
            public void focusLost(FocusEvent event) {
                showCursor();
            }
        });
    }

    Look look() {
        return look;
    }

    void setLook(Look changed) {
        look = changed;
        typeface = new Typeface(look);
        showCursor();
        repaint();
    }

    /** Repaints only the rows that have changed. */
    void setGrid(Grid next) {
        Grid old = grid;
        repaintRow(old.cursorRow());
        grid = next;
        if (old.rows() != next.rows()
                || old.columns() != next.columns()
                || !cornerOf(old).equals(cornerOf(next))) {
            repaint();
        } else {
            IntStream.range(0, next.rows())
                    .filter(row -> next.firstDifference(row, old, row) < next.columns())
                    .forEach(this::repaintRow);
        }
        showCursor();
    }

    /** Chooses between a bar, for a cursor between characters, and a block. */
    void setTyping(boolean between) {
        typing = between;
        repaintRow(grid.cursorRow());
    }

    void flash() {
        flashing = true;
        repaint();
        Timer end = new Timer(FLASH_MILLIS, tick -> {
            flashing = false;
            repaint();
        });
        end.setRepeats(false);
        end.start();
    }

    Dimension sizeFor(int columns, int rows) {
        return new Dimension(columns * typeface.width() + 2 * margin(), rows * typeface.height() + 2 * margin());
    }

    /** How many columns and rows fit. */
    Dimension cells() {
        return new Dimension(Math.max(2, columnAt(getWidth() - margin())), Math.max(2, rowAt(getHeight() - margin())));
    }

    int columnAt(int x) {
        return Math.floorDiv(x - margin(), typeface.width());
    }

    int rowAt(int y) {
        return Math.floorDiv(y - margin(), typeface.height());
    }

    @Override
    public void removeNotify() {
        blinker.stop();
        super.removeNotify();
    }

    @Override
    protected void paintComponent(Graphics given) {
        Graphics2D graphics = (Graphics2D) given;
        Theme theme = look.isDark() ? Theme.DARK : Theme.LIGHT;
        Rectangle clip = graphics.getClipBounds();
        // The margin takes the colour of the bottom corner, which is nearly always the page's.
        graphics.setColor(flashing ? theme.ink() : theme.paperOf(cornerOf(grid)));
        graphics.fill(clip);
        if (flashing) {
            return;
        }
        typeface.prepare(graphics);
        for (int row = Math.max(0, rowAt(clip.y)); row < grid.rows() && top(row) < clip.y + clip.height; row++) {
            paintRow(graphics, theme, row);
        }
        if (!blinkedOff) {
            paintCursor(graphics, theme);
        }
    }

    /** Backgrounds go first, since an italic letter leans into the next cell. */
    private void paintRow(Graphics2D graphics, Theme theme, int row) {
        for (int from = 0, to = 1; from < grid.columns(); to++) {
            if (to == grid.columns() || !grid.style(to, row).equals(grid.style(from, row))) {
                graphics.setColor(theme.paperOf(grid.style(from, row)));
                graphics.fillRect(left(from), top(row), left(to) - left(from), typeface.height());
                from = to;
            }
        }
        for (int column = 0; column < grid.extent(row); column++) {
            graphics.setColor(theme.inkOf(grid.style(column, row)));
            paintGlyph(graphics, column, row);
        }
    }

    private void paintGlyph(Graphics2D graphics, int column, int row) {
        if (!grid.glyph(column, row).isEmpty()) {
            typeface.draw(
                    graphics,
                    grid.glyph(column, row),
                    grid.style(column, row),
                    left(column),
                    top(row),
                    widthAt(column, row));
        }
    }

    private void paintCursor(Graphics2D graphics, Theme theme) {
        int column = grid.cursorColumn();
        int row = grid.cursorRow();
        String style = look.string("textcursor");
        Grid.Cursor.Shape asked = grid.cursor().shape();
        boolean bar = asked == Grid.Cursor.Shape.BAR || (asked == Grid.Cursor.Shape.USUAL && typing);
        graphics.setColor(theme.cursor());
        if (isFocusOwner() && asked == Grid.Cursor.Shape.UNDERLINE) {
            graphics.fillRect(left(column), top(row + 1) - BAR_WIDTH, widthAt(column, row), BAR_WIDTH);
            return;
        }
        if (!isFocusOwner() || (!bar && style.equals("hollow"))) {
            graphics.drawRect(left(column), top(row), widthAt(column, row) - 1, typeface.height() - 1);
            return;
        }
        graphics.fillRect(left(column), top(row), bar ? BAR_WIDTH : widthAt(column, row), typeface.height());
        if (!bar && style.equals("xor")) {
            graphics.setColor(theme.paper());
            paintGlyph(graphics, column, row);
        }
    }

    private void showCursor() {
        int millis = 100 * look.number("blinktime");
        blinkedOff = false;
        blinker.stop();
        if (millis > 0 && isFocusOwner()) {
            blinker.setInitialDelay(millis);
            blinker.setDelay(millis);
            blinker.start();
        }
        repaintRow(grid.cursorRow());
    }

    private static Style cornerOf(Grid grid) {
        return grid.style(grid.columns() - 1, grid.rows() - 1);
    }

    private void blink() {
        blinkedOff = !blinkedOff;
        repaintRow(grid.cursorRow());
    }

    private void repaintRow(int row) {
        repaint(0, top(row), getWidth(), typeface.height());
    }

    private int widthAt(int column, int row) {
        return typeface.width() * (grid.glyph(column + 1, row).isEmpty() ? 2 : 1);
    }

    private int left(int column) {
        return margin() + column * typeface.width();
    }

    private int top(int row) {
        return margin() + row * typeface.height();
    }

    private int margin() {
        return look.number("borderwidth");
    }
}
