package org.vireo.vi;

import java.util.Set;
import org.vireo.api.buffer.Shape;
import org.vireo.api.text.Lines;
import org.vireo.vi.core.KeyTable;
import org.vireo.vi.core.Region;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** {@code nostartofline}: the commands that would go to a line's first non-blank keep the column instead. */
final class KeptColumn {
    private static final Set<String> COMMANDS =
            KeyTable.keys("G gg H M L <C-Home> <C-D> <C-U> <C-F> <C-B> <PageDown> <PageUp> <S-Down> <S-Up>");

    private KeptColumn() {}

    static boolean isKeptBy(Request request, String keys) {
        return COMMANDS.contains(keys) || (keys.equals("%") && request.hasCount());
    }

    static boolean isKeptBy(String operator, Region region) {
        return region.shape() == Shape.LINES
                && !region.endsBeforeLine()
                && Set.of("d", "<", ">").contains(operator);
    }

    static void restore(Vi vi, long column) {
        long offset = vi.columns().offsetAt(vi.text(), vi.cursor(), column);
        vi.moveTo(vi.window().selection().isPresent() ? offset : Lines.onCharacter(vi.text(), offset));
        vi.window().setGoalColumn(column);
    }
}
