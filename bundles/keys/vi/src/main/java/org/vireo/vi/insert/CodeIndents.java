package org.vireo.vi.insert;

import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.vireo.api.edit.Editing;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Vi;

/** The indents that {@code cindent} and {@code smartindent} give lines as they are typed. */
final class CodeIndents {
    /** How much of a line is looked at. */
    private static final int REACH = 1 << 12;

    private static final Pattern HEADS_BLOCK = Pattern.compile("(if|else|while|do|for|switch)\\b.*");

    private CodeIndents() {}

    /** The indent of a line broken off at an offset, or opened above that offset's line. */
    static long forNewLine(Vi vi, long at, boolean above) {
        Text text = vi.text();
        long plain = Indents.after(vi, above && vi.settings().get(OptionKeys.LISP) ? text.lineStart(at) : at);
        if (vi.assists(OptionKeys.CINDENT)) {
            return vi.get(Editing.class)
                    .codeIndent(vi.buffer(), above ? text.lineStart(at) : at, code(text, at, text.lineEnd(at)))
                    .orElse(plain);
        }
        if (!vi.assists(OptionKeys.SMARTINDENT)) {
            return plain;
        }
        long step = Editing.shiftStops(vi.settings()).repeated();
        if (above) {
            return plain + (text.byteAt(Lines.indentEnd(text, at)) == '}' ? step : 0);
        }
        long end = at;
        while (text.byteAt(text.lineStart(end)) == '#' && !Lines.isFirst(text, end)) {
            end = text.lineStart(end) - 1;
        }
        long last = nonBlankBefore(text, end);
        int mark = text.byteAt(last);
        long head = head(vi, mark == '{' || mark == ';' ? nonBlankBefore(text, last) : last, end);
        boolean opens = mark == '{'
                || (mark != ';'
                        && mark != '}'
                        && HEADS_BLOCK
                                .matcher(code(text, text.lineStart(head), end))
                                .lookingAt());
        return (head == at ? plain : indentOf(vi, head)) + (opens && end == at ? step : 0);
    }

    /** The new indent of the cursor's line, if the character just typed calls for one. */
    static OptionalLong afterTyping(Vi vi, char typed, boolean onFreshLine) {
        if ("{})]#:e".indexOf(typed) < 0
                || !(vi.assists(OptionKeys.CINDENT) || (onFreshLine && vi.assists(OptionKeys.SMARTINDENT)))) {
            return OptionalLong.empty();
        }
        Text text = vi.text();
        long line = text.lineStart(vi.cursor());
        if (vi.assists(OptionKeys.CINDENT)) {
            String before = code(text, line, vi.cursor());
            boolean calls = typed == 'e' ? before.equals("else") : typed == ':' || before.length() == 1;
            return calls
                    ? vi.get(Editing.class).codeIndent(vi.buffer(), line, code(text, line, text.lineEnd(line)))
                    : OptionalLong.empty();
        }
        if (typed == '}') {
            return vi.boundaries().unmatched(text, vi.cursor() - 1, '{', '}', false).stream()
                    .map(brace -> indentOf(vi, head(vi, nonBlankBefore(text, brace), brace)))
                    .findFirst();
        }
        if (typed == '{' && line > 0 && text.byteAt(nonBlankBefore(text, line - 1)) != '{') {
            return OptionalLong.of(Math.min(indentOf(vi, line), indentOf(vi, line - 1)));
        }
        return typed == '#' ? OptionalLong.of(0) : OptionalLong.empty();
    }

    /** Where the parenthesis that closes at an offset opens, if one does. */
    private static long head(Vi vi, long closing, long otherwise) {
        return vi.text().byteAt(closing) == ')'
                ? vi.boundaries().unmatched(vi.text(), closing, '(', ')', false).orElse(otherwise)
                : otherwise;
    }

    private static long indentOf(Vi vi, long inLine) {
        return vi.columns().of(vi.text(), Lines.indentEnd(vi.text(), inLine));
    }

    private static long nonBlankBefore(Text text, long offset) {
        return Chars.skipBlanksBack(text, offset) - 1;
    }

    private static String code(Text text, long from, long to) {
        return text.string(from, Math.min(to, from + REACH)).stripLeading();
    }
}
