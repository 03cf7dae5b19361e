package org.vireo.vi.motion;

import org.vireo.api.core.EditorException;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Vi;

/** The word that {@code *}, {@code K} and {@code ^]} take. */
public final class CursorWord {
    private CursorWord() {}

    /** The first word under or after the cursor in its line; failing that, the first run of other marks. */
    public static Span find(Vi vi) {
        Text text = vi.text();
        long at = vi.cursor();
        while (text.byteAt(at) != '\n' && !vi.boundaries().isKeyword(Chars.at(text, at))) {
            at = Chars.next(text, at);
        }
        at = text.byteAt(at) == '\n' ? Chars.skipBlanks(text, vi.cursor()) : at;
        if (text.byteAt(at) == '\n') {
            throw new EditorException("No word under the cursor");
        }
        return vi.boundaries().wordAround(text, at, false);
    }

    public static String of(Vi vi) {
        Span word = find(vi);
        return vi.text().string(word.from(), word.to());
    }
}
