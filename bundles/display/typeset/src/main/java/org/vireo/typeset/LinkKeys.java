package org.vireo.typeset;

import java.util.List;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.input.Keys;
import org.vireo.api.typeset.Links;
import org.vireo.api.window.Window;
import org.vireo.typeset.Manuscript.Link;

/** The keys that find and follow links. Where there is no link, they keep their usual meanings. */
record LinkKeys(Editor editor, Window window, List<Link> links) {
    static boolean includes(int key) {
        return key == '\t' || key == Keys.BACK_TAB || key == Keys.ENTER || key == Keys.control(']');
    }

    /** @param shown the offset of the character that the cursor is drawn on */
    boolean run(int key, long count, long shown) {
        if (key == '\t' || key == Keys.BACK_TAB) {
            return step(key == '\t' ? count : -count, shown);
        }
        Optional<Link> here = links.stream()
                .filter(link -> link.from() <= shown && shown < link.to())
                .findFirst();
        here.ifPresent(link -> editor.get(Links.class).follow(link.target()));
        return here.isPresent();
    }

    private boolean step(long steps, long shown) {
        if (links.isEmpty()) {
            return false;
        }
        long passed = steps > 0
                ? links.stream().filter(link -> link.from() <= shown).count() - 1
                : links.stream().filter(link -> link.to() <= shown).count();
        Link link = links.get(Math.floorMod(passed + steps % links.size(), links.size()));
        window.moveTo(link.from());
        editor.get(Messages.class).info(link.target());
        return true;
    }
}
