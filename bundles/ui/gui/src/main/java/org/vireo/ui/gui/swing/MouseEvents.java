package org.vireo.ui.gui.swing;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.SwingUtilities;
import org.vireo.api.ui.ClickCounter;
import org.vireo.api.ui.Pointer;
import org.vireo.api.ui.UserInterface;

/** Turns AWT's mouse events, in pixels, into the editor's, in cells. */
final class MouseEvents extends MouseAdapter {
    private final UserInterface.Input input;
    private final GridView view;
    private final ClickCounter clicks = new ClickCounter();
    private int column;
    private int row;

    /** The part of a line that a touchpad has scrolled, and that is still to go. */
    private double owed;

    MouseEvents(UserInterface.Input input, GridView view) {
        this.input = input;
        this.view = view;
    }

    @Override
    public void mousePressed(MouseEvent event) {
        view.requestFocus();
        follow(event);
        if (SwingUtilities.isMiddleMouseButton(event)) {
            send(Pointer.Kind.PASTE, 1);
        } else if (SwingUtilities.isRightMouseButton(event) || event.isShiftDown()) {
            send(Pointer.Kind.EXTEND, 1);
        } else if (event.isControlDown()) {
            send(Pointer.Kind.FOLLOW, 1);
        } else if (SwingUtilities.isLeftMouseButton(event)) {
            input.pointed(clicks.click(
                    column, row, event.getWhen(), 100L * view.look().number("dblclicktime")));
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        int newColumn = view.columnAt(event.getX());
        int newRow = view.rowAt(event.getY());
        // Outside the text every movement counts, so that scrolling goes on.
        if (newColumn != column || newRow != row || !view.contains(event.getPoint())) {
            column = newColumn;
            row = newRow;
            send(Pointer.Kind.DRAG, 1);
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        follow(event);
        owed += event.getPreciseWheelRotation() * view.look().number("scrollwheelspeed");
        int lines = (int) owed;
        owed -= lines;
        if (lines != 0) {
            send(event.isShiftDown() ? Pointer.Kind.SIDE_WHEEL : Pointer.Kind.WHEEL, lines);
        }
    }

    /** The margin counts as the cell beside it. */
    private void follow(MouseEvent event) {
        column = Math.max(0, Math.min(view.columnAt(event.getX()), view.cells().width - 1));
        row = Math.max(0, Math.min(view.rowAt(event.getY()), view.cells().height - 1));
    }

    private void send(Pointer.Kind kind, int count) {
        input.pointed(new Pointer(kind, column, row, count));
    }
}
