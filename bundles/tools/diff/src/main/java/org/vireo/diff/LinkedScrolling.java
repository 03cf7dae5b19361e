package org.vireo.diff;

import java.util.Comparator;
import java.util.List;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.diff.Comparison.Spot;

/** Scrolls a diff's windows together, and keeps their cursors on facing lines. */
final class LinkedScrolling {
    private LinkedScrolling() {}

    /** The current window leads, unless only another has scrolled, as it does under the mouse wheel. */
    static void level(Group group, Windows windows) {
        List<Pane> panes = group.panes().stream()
                .filter(pane -> pane.isIntact() && windows.visible().contains(pane.window()))
                .filter(pane -> !pane.buffer().text().isEmpty())
                .sorted(Comparator.comparing(pane -> !pane.window().equals(windows.current())))
                .toList();
        if (panes.size() < 2) {
            return;
        }
        panes.get(0).window().viewport().reveal();
        Comparison comparison = group.live().current();
        Window leader = panes.stream()
                .filter(pane -> pane.hasScrolled(comparison))
                .findFirst()
                .orElse(panes.get(0))
                .window();
        for (Pane pane : panes) {
            if (!pane.window().equals(leader)) {
                follow(group, leader, pane.window());
            }
        }
        windows.current().viewport().reveal();
        panes.forEach(pane -> pane.noteLevel(comparison));
    }

    private static void follow(Group group, Window leader, Window follower) {
        Comparison comparison = group.live().current();
        int side = group.sideOf(leader);
        int other = group.sideOf(follower);
        Text text = leader.buffer().text();
        Text otherText = follower.buffer().text();

        long line = comparison
                .facing(side, new Spot(text.lineOf(leader.cursor()) - 1, 0), other)
                .line();
        long start = Math.min(otherText.startOfLine(line + 1), Lines.last(otherText));
        long column = leader.cursor() - text.lineStart(leader.cursor());
        follower.moveTo(Lines.onCharacter(otherText, Math.min(start + column, otherText.lineEnd(start))));

        Viewport view = leader.viewport();
        Spot top = comparison.facing(side, new Spot(text.lineOf(view.top()) - 1, view.topFiller()), other);
        follower.viewport()
                .scrollTo(otherText.startOfLine(top.line() + 1), (int) Math.min(top.filler(), Integer.MAX_VALUE));
        follower.viewport().setLeftColumn(view.leftColumn());
    }
}
