package org.vireo.text.editing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Editing;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.TabStops;
import org.vireo.api.text.Text;

/** Indents, shifts and joins. */
final class LineEditing implements Editing {
    private static final long WIDEST_INDENT = 1 << 24;

    /** How many bytes of the text above, and of any one line, are read to indent code. */
    private static final long CODE_CONTEXT = 1 << 18;

    private final Editor editor;
    private String parsedComments = "";
    private Comments comments = new Comments("");

    LineEditing(Editor editor) {
        this.editor = editor;
    }

    @Override
    public String fill(Buffer buffer, long fromColumn, long toColumn) {
        if (toColumn - fromColumn > WIDEST_INDENT) {
            throw new EditorException("That indent is too wide");
        }
        return buffer.settings()
                .get(OptionKeys.TABSTOP)
                .fill(fromColumn, toColumn, buffer.settings().get(OptionKeys.AUTOTAB));
    }

    @Override
    public long indentOf(Buffer buffer, long inLine) {
        return indentOf(buffer, buffer.text(), inLine);
    }

    @Override
    public void setIndent(Buffer buffer, long inLine, long width) {
        Text text = buffer.text();
        buffer.replace(text.lineStart(inLine), Lines.indentEnd(text, inLine), Text.of(fill(buffer, 0, width)));
    }

    @Override
    public void shift(Buffer buffer, Span lines, long steps) {
        Text text = buffer.text();
        TabStops stops = Editing.shiftStops(buffer.settings());
        boolean rounding = buffer.settings().flag("shiftround");
        try (Buffer.Batch batch = buffer.batch()) {
            for (long line = text.lineStart(lines.from()); line < lines.to(); line = text.lineEnd(line) + 1) {
                editor.cancellation().check();
                if (!Lines.isEmpty(text, line)) {
                    long width = shifted(indentOf(buffer, text, line), stops, steps, rounding);
                    batch.replace(line, Lines.indentEnd(text, line), Text.of(fill(buffer, 0, width)));
                }
            }
        }
        long first = text.lineStart(lines.from());
        buffer.marks().set('.', first);
        buffer.marks().set('[', first);
    }

    @Override
    public long join(Buffer buffer, long inLine, long count, boolean spaced) {
        Text text = buffer.text();
        long start = text.lineStart(inLine);
        long piece = start;
        long joint = start;
        long growth = 0;
        boolean dropsLeaders = buffer.settings().lists(OptionKeys.FORMATOPTIONS, "j");
        try (Buffer.Batch batch = buffer.batch()) {
            for (long joined = 1; joined < count && !Lines.isLast(text, piece); joined++) {
                editor.cancellation().check();
                long end = text.lineEnd(piece);
                long kept = dropsLeaders ? comments(buffer.settings()).textAfter(text, end) : end + 1;
                long next = spaced ? Chars.skipBlanks(text, kept) : kept;
                joint = end + growth;
                boolean tight = !spaced || joint == start || text.byteAt(next) == '\n';
                int gap = tight ? 0 : gapBetween(text, piece, end, next, buffer.settings());
                batch.replace(end, next, Text.of(" ".repeat(gap)));
                growth += gap - (next - end);
                piece = next;
            }
        }
        buffer.marks().set('[', text.lineEnd(start));
        buffer.marks().set(']', buffer.text().lineEnd(joint));
        // To Vim, what a join changes last is the place of the lines that went.
        buffer.marks().set('.', Lines.next(buffer.text(), start));
        return joint;
    }

    @Override
    public long reflow(Buffer buffer, Span lines, long width) {
        return new Reflow(editor, buffer, commentsUnder("q", buffer), width, 0).apply(lines);
    }

    @Override
    public long reflowFollowing(Buffer buffer, Span lines, long width, long offset) {
        Reflow reflow = new Reflow(editor, buffer, commentsUnder("q", buffer), width, offset);
        reflow.apply(lines);
        return reflow.arrived();
    }

    @Override
    public long reflowAfterChange(Buffer buffer, long offset) {
        Text text = buffer.text();
        if (!formats(buffer, "a")
                || textWidth(buffer) == 0
                || text.isEmpty()
                || (formats(buffer, "c") && !formats(buffer, "t") && !isInComment(buffer, offset))) {
            return offset;
        }
        Reflow reflow = new Reflow(editor, buffer, commentsUnder("q", buffer), textWidth(buffer), offset);
        reflow.apply(reflow.paragraphAt(offset));
        return reflow.arrived();
    }

    @Override
    public void reindent(Buffer buffer, Span lines) {
        Text text = buffer.text();
        CodeIndenter indenter = indenterAt(buffer, lines.from());
        try (Buffer.Batch batch = buffer.batch()) {
            for (long line = lines.from(); line < lines.to(); line = Lines.next(text, line)) {
                editor.cancellation().check();
                long start = Lines.indentEnd(text, line);
                String code = text.string(start, Math.min(text.lineEnd(line), start + CODE_CONTEXT));
                long indent = indentOf(buffer, text, line);
                OptionalLong wanted = indenter.indentOf(code);
                if (wanted.isPresent()) {
                    indent = wanted.getAsLong();
                    String blanks = fill(buffer, 0, indent);
                    if (!blanks.equals(text.string(line, start))) {
                        batch.replace(line, start, Text.of(blanks));
                    }
                }
                indenter.read(code, indent);
            }
        }
    }

    @Override
    public OptionalLong codeIndent(Buffer buffer, long at, String code) {
        // Where nothing is typed yet, a statement is expected.
        return indenterAt(buffer, at).indentOf(code.isEmpty() ? "x" : code);
    }

    @Override
    public OptionalLong lispIndent(Buffer buffer, long at) {
        return new Lisp(buffer.text(), editor.cancellation()).indent(at, buffer.settings());
    }

    /** An indenter that has read the text before an offset. */
    private CodeIndenter indenterAt(Buffer buffer, long at) {
        Text text = buffer.text();
        CodeIndenter indenter =
                new CodeIndenter(Editing.shiftStops(buffer.settings()).repeated());
        for (long line = at <= CODE_CONTEXT ? 0 : Lines.next(text, at - CODE_CONTEXT);
                line < at;
                line = Lines.next(text, line)) {
            editor.cancellation().check();
            long start = Math.min(at, Lines.indentEnd(text, line));
            indenter.read(text.string(start, Math.min(at, text.lineEnd(line))), indentOf(buffer, text, line));
        }
        return indenter;
    }

    @Override
    public String commentLeader(Text text, long at, boolean above) {
        Settings settings = editor.get(Options.class).current();
        return new NextLeader(comments(settings), settings).beside(Comments.upTo(text, at), above);
    }

    @Override
    public Optional<String> lineStartInComment(Buffer buffer, long at, boolean above, boolean opened) {
        Settings settings = buffer.settings();
        NextLeader leaders = new NextLeader(comments(settings), settings);
        String line = Comments.upTo(buffer.text(), at);
        String leader = leaders.beside(line, above);
        if (leader.isEmpty() && !above && !(opened && formats(buffer, "/"))) {
            leader = leaders.belowCommentAfterCode(line);
        }
        if (!leader.isEmpty()) {
            return Optional.of(leader);
        }
        boolean endsBlock = !above
                && line.contains("*/")
                && settings.get(OptionKeys.AUTOINDENT)
                && !settings.get(OptionKeys.CINDENT)
                && leaders.isClosedIn(line, comments(settings).leaderOf(line, false));
        return endsBlock ? blockCommentStart(buffer.text(), at).map(leaders::indentAfter) : Optional.empty();
    }

    /** The nearest line, from that of an offset upward, in which a comment of C's opens. */
    private static Optional<String> blockCommentStart(Text text, long at) {
        for (long end = at; end >= 0 && at - end < CODE_CONTEXT; end = text.lineStart(end) - 1) {
            String line = Comments.upTo(text, end);
            if (line.contains("/*")) {
                return Optional.of(line);
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<String> commentEndedBy(Buffer buffer, long at, String typed) {
        return new NextLeader(comments(buffer.settings()), buffer.settings())
                .endedBy(Comments.upTo(buffer.text(), at), typed);
    }

    @Override
    public List<LineBreak> typingBreaks(Buffer buffer, long typedFrom, long at) {
        long width = textWidth(buffer);
        Text text = buffer.text();
        Columns columns = new Columns(buffer.settings().get(OptionKeys.TABSTOP));
        if (width == 0
                || columns.of(text, at) <= width
                || !(formats(buffer, "t") || (formats(buffer, "c") && isInComment(buffer, at)))) {
            return List.of();
        }
        boolean onFirstLine = text.lineStart(typedFrom) == text.lineStart(at);
        if (onFirstLine && formats(buffer, "l") && columns.of(text, typedFrom) + text.lineEnd(at) - at > width) {
            return List.of();
        }
        long earliest = onFirstLine && (formats(buffer, "v") || formats(buffer, "b")) ? typedFrom : 0;
        List<LineBreak> breaks = new LineBreaker(editor, buffer.settings(), commentsUnder("c", buffer), width)
                .breaks(text, earliest, at, -1);
        boolean pastMargin =
                !breaks.isEmpty() && columns.of(text, breaks.get(0).gap().from()) > width;
        return onFirstLine && pastMargin && formats(buffer, "b") ? List.of() : breaks;
    }

    private boolean isInComment(Buffer buffer, long inLine) {
        String line = Comments.upTo(buffer.text(), buffer.text().lineEnd(inLine));
        return comments(buffer.settings()).leaderOf(line, false).exists()
                || (buffer.settings().get(OptionKeys.CINDENT) && Comments.afterCode(line) >= 0);
    }

    /** The buffer's comment marks if {@code formatoptions} has a letter, and else none. */
    private Comments commentsUnder(String letter, Buffer buffer) {
        return formats(buffer, letter) ? comments(buffer.settings()) : new Comments("");
    }

    private Comments comments(Settings settings) {
        String value = settings.string("comments");
        if (!value.equals(parsedComments)) {
            comments = new Comments(value);
            parsedComments = value;
        }
        return comments;
    }

    private static boolean formats(Buffer buffer, String letter) {
        return buffer.settings().lists(OptionKeys.FORMATOPTIONS, letter);
    }

    @Override
    public Optional<Span> breakPoint(Buffer buffer, long textStart, long end, long width) {
        Text text = buffer.text();
        long limit = new Columns(buffer.settings().get(OptionKeys.TABSTOP)).offsetAt(text, end, width);
        return new BreakPoints(text, buffer.settings()).choose(textStart, limit, end);
    }

    /** How many spaces join the text from {@code start} to {@code end} with that at {@code next}. */
    static int gapBetween(Text text, long start, long end, long next, Settings settings) {
        int last = end > start ? text.byteAt(end - 1) : 0;
        boolean wideBefore = end > start && Chars.at(text, Chars.previous(text, end)) > 0xff;
        boolean wideAfter = Chars.at(text, next) > 0xff;
        if (last == '\t'
                || text.byteAt(next) == ')'
                || ((wideBefore || wideAfter) && settings.lists(OptionKeys.FORMATOPTIONS, "M"))
                || (wideBefore && wideAfter && settings.lists(OptionKeys.FORMATOPTIONS, "B"))) {
            return 0;
        }
        int present = last == ' ' ? 1 : 0;
        boolean sentenceEnd = end - present > start
                && settings.string("sentenceend").indexOf(Chars.at(text, Chars.previous(text, end - present))) >= 0;
        return Math.max(0, (sentenceEnd ? (int) settings.number("sentencegap") : 1) - present);
    }

    private static long indentOf(Buffer buffer, Text text, long inLine) {
        return new Columns(buffer.settings().get(OptionKeys.TABSTOP)).of(text, Lines.indentEnd(text, inLine));
    }

    private static long shifted(long indent, TabStops stops, long steps, boolean rounding) {
        if (stops.widths().size() == 1) {
            long step = stops.repeated();
            long from = !rounding ? indent : (indent + (steps < 0 ? step - 1 : 0)) / step * step;
            return Math.max(0, from + steps * step);
        }
        long width = indent;
        for (long step = 0; step < Math.min(Math.abs(steps), WIDEST_INDENT); step++) {
            width = steps > 0 ? stops.after(width) : stops.before(width);
        }
        return width;
    }
}
