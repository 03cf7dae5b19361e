package org.vireo.vi.insert;

import java.util.OptionalLong;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.edit.Editing;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Vi;

/** The indent that a new line gets under {@code autoindent}. */
public final class Indents {
    private static final int LONGEST_LISP_WORD = 100;

    private Indents() {}

    /** What a line that {@code o} or {@code O} opens starts with. */
    public static String ofOpenedLine(Vi vi, boolean above) {
        long end = vi.text().lineEnd(vi.cursor());
        String leader = vi.formats("o") ? vi.get(Editing.class).commentLeader(vi.text(), end, above) : "";
        return leader.isEmpty() ? blanks(vi, end, above) : leader;
    }

    /** The indent that {@code cindent} gives a line which is typed anew. */
    public static String ofChangedLine(Vi vi, long start) {
        Editing editing = vi.get(Editing.class);
        return vi.assists("cindent")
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

    /** The indent for a line broken off at an offset: that of the text before it, or by the parentheses with {@code lisp}. */
    public static long after(Vi vi, long at) {
        Text text = vi.text();
        if (!vi.settings().flag("lisp")) {
            return vi.columns().of(text, Math.min(at, Lines.indentEnd(text, at)));
        }
        OptionalLong open = vi.get(Boundaries.class).unmatched(text, at, '(', ')', false);
        if (open.isEmpty()) {
            return 0;
        }
        long head = open.getAsLong() + 1;
        long above = text.lineStart(at == text.lineStart(at) ? at - 1 : at);
        for (; above > head; above = Lines.previous(text, above)) {
            if (!Lines.isBlank(text, above)
                    && vi.get(Boundaries.class)
                            .unmatched(text, above, '(', ')', false)
                            .equals(open)) {
                return vi.columns().of(text, Lines.indentEnd(text, above));
            }
        }
        long headEnd = vi.get(Boundaries.class).wordAround(text, head, true).to();
        if (headEnd - head < LONGEST_LISP_WORD && vi.settings().lists("lispwords", text.string(head, headEnd))) {
            return vi.columns().of(text, head) + 1;
        }
        long argument = text.byteAt(head) == '(' ? head : Chars.skipBlanks(text, headEnd);
        return vi.columns().of(text, text.byteAt(argument) == '\n' || argument >= at ? head : argument);
    }
}
