package org.vireo.vi.insert;

import java.util.Optional;
import org.vireo.api.edit.Editing;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Vi;

/** The indent that a new line gets under {@code autoindent}. */
public final class Indents {

    private Indents() {}

    /** What a line that {@code o} or {@code O} opens starts with. */
    public static String ofOpenedLine(Vi vi, boolean above) {
        long end = vi.text().lineEnd(vi.cursor());
        Optional<String> leader = vi.formats("o")
                ? vi.get(Editing.class).lineStartInComment(vi.buffer(), end, above, true)
                : Optional.empty();
        return leader.orElseGet(() -> blanks(vi, end, above));
    }

    /** The indent that {@code cindent} gives a line which is typed anew. */
    public static String ofChangedLine(Vi vi, long start) {
        Editing editing = vi.get(Editing.class);
        return vi.assists(OptionKeys.CINDENT)
                ? editing.fill(
                        vi.buffer(),
                        0,
                        editing.codeIndent(vi.buffer(), start, "").orElse(0))
                : "";
    }

    static String blanks(Vi vi, long at, boolean above) {
        return vi.autoindents()
                ? vi.get(Editing.class).fill(vi.buffer(), 0, CodeIndents.forNewLine(vi, at, above))
                : "";
    }

    /**
     * The indent for a line broken off at an offset: that of the text before it, or by the parentheses with {@code
     * lisp}.
     */
    public static long after(Vi vi, long at) {
        Text text = vi.text();
        return vi.settings().get(OptionKeys.LISP) && !vi.buffer().text().isEmpty()
                ? vi.get(Editing.class).lispIndent(vi.buffer(), at).orElse(0)
                : vi.columns().of(text, Math.min(at, Lines.indentEnd(text, at)));
    }
}
