package org.vireo.api.ui;

/** Tells an interface which clicks make a double or a triple one. */
public final class ClickCounter {
    private int column;
    private int row;
    private long millis;
    private int count;

    /** A click at some time. It adds to the run of those before it if it is on the same cell, and soon enough. */
    public Pointer click(int newColumn, int newRow, long newMillis, long patienceMillis) {
        boolean follows = newColumn == column && newRow == row && newMillis - millis <= patienceMillis;
        count = follows ? count + 1 : 1;
        column = newColumn;
        row = newRow;
        millis = newMillis;
        return new Pointer(Pointer.Kind.CLICK, column, row, count);
    }
}
