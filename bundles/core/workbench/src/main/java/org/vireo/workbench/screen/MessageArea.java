package org.vireo.workbench.screen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.vireo.api.core.MessageDisplay;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;

/** Holds messages for the screen, until they have been read. */
final class MessageArea {
    /** Output beyond this is dropped from the front: nobody pages through more. */
    private static final int MOST_LINES = 20_000;

    private final Deque<Message> unread = new ArrayDeque<>();

    /** Whether the messages have had their turn, so that the next one replaces them. */
    private boolean stale;

    private boolean transcript;

    private record Message(String text, String face, boolean remark) {}

    void setTranscript(boolean on) {
        transcript = on;
        stale = !on;
        if (!on) {
            clear();
        }
    }

    boolean isTranscript() {
        return transcript;
    }

    /** The messages as screen rows. A lone remark is cut to fit one, and keeps its end. */
    List<List<Cell>> rows(int width) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Message message : unread) {
            List<Cell> cells = Labels.cells(message.text(), message.face());
            if (message.remark() && !transcript && unread.size() == 1 && Labels.width(cells) > width) {
                cells = new ArrayList<>(cells.subList(Math.max(0, cells.size() - width), cells.size()));
                while (Labels.width(cells) >= width && !cells.isEmpty()) {
                    cells.remove(0);
                }
                cells.add(0, Cell.of('<', "nontext", 0));
            }
            rows.addAll(Labels.wrap(cells, width));
        }
        return rows;
    }

    boolean isStale() {
        return stale;
    }

    void markStale() {
        stale = !transcript;
    }

    void clearIfStale() {
        if (stale) {
            clear();
        }
    }

    void clear() {
        unread.clear();
    }

    void add(MessageDisplay.Kind kind, String text) {
        clearIfStale();
        stale = false;
        boolean afterRemark =
                !transcript && !unread.isEmpty() && unread.getLast().remark();
        if (afterRemark) {
            unread.removeLast();
        }
        if (unread.size() == MOST_LINES) {
            unread.removeFirst();
        }
        unread.add(new Message(
                text, kind == MessageDisplay.Kind.COMPLAINT ? "error" : "normal", kind == MessageDisplay.Kind.REMARK));
    }
}
