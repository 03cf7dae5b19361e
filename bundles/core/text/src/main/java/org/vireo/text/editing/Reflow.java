package org.vireo.text.editing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Cancellation;
import org.vireo.api.edit.Editing;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** Refills paragraphs, keeping the comment or quote marks that their lines start with. */
final class Reflow {
    private static final Pattern LEADER = Pattern.compile("[ \t]*(?:(?://+|%|>[> ]*|[#*-](?=[ \t]|$))[ \t]*)?");

    private final Editing editing;
    private final Buffer buffer;
    private final long width;
    private final Cancellation cancellation;
    private final Columns columns;

    Reflow(Editing editing, Buffer buffer, long width, Cancellation cancellation) {
        this.editing = editing;
        this.buffer = buffer;
        this.width = width;
        this.cancellation = cancellation;
        columns = new Columns(buffer.settings().get(OptionKeys.TABSTOP));
    }

    long apply(Span lines) {
        Text text = buffer.text();
        long line = text.lineStart(lines.from());
        try (Buffer.Batch batch = buffer.batch()) {
            while (line < lines.to()) {
                cancellation.check();
                long start = line;
                StringBuilder paragraph = new StringBuilder(Lines.string(text, line));
                String leader = leaderOf(paragraph.toString());
                line = Lines.next(text, line);
                if (leader.length() < paragraph.length()) {
                    while (line < lines.to() && absorb(paragraph, leader, Lines.string(text, line))) {
                        line = Lines.next(text, line);
                    }
                    batch.replace(start, line, Text.of(wrap(paragraph.toString(), leader)));
                }
            }
        }
        return buffer.text().lineStart(Math.max(0, line - 1 + buffer.text().length() - text.length()));
    }

    /** Joins a line on, if it belongs to the paragraph. */
    private boolean absorb(StringBuilder paragraph, String leader, String line) {
        String own = leaderOf(line);
        if (own.length() == line.length()
                || !own.strip().equals(leader.replace('-', ' ').strip())) {
            return false;
        }
        Text tail = Text.of(paragraph.substring(Math.max(0, paragraph.length() - 2)));
        int gap = line.startsWith(")", own.length())
                ? 0
                : LineEditing.gapAfter(tail, 0, tail.length(), buffer.settings());
        paragraph.append(" ".repeat(gap)).append(line, own.length(), line.length());
        return true;
    }

    private String wrap(String paragraph, String leader) {
        boolean indentOnly = leader.isBlank();
        String indent = editing.fill(buffer, 0, widthOf(leader));
        String continuation =
                !indentOnly ? leader.replace('-', ' ') : buffer.settings().get(OptionKeys.AUTOINDENT) ? indent : "";
        StringBuilder wrapped = new StringBuilder();
        String line = indentOnly ? indent : leader;
        boolean hasWord = false;
        for (int at = leader.length(); at < paragraph.length(); ) {
            int word = at;
            while (word < paragraph.length() && Chars.isBlank(paragraph.charAt(word))) {
                word++;
            }
            int end = word;
            while (end < paragraph.length() && !Chars.isBlank(paragraph.charAt(end))) {
                end++;
            }
            String longer = line + paragraph.substring(at, end);
            if (hasWord && end > word && widthOf(longer) > width) {
                wrapped.append(line).append('\n');
                longer = continuation + paragraph.substring(word, end);
            }
            line = longer;
            hasWord = true;
            at = end;
        }
        return wrapped.append(line).append('\n').toString();
    }

    private long widthOf(String line) {
        Text text = Text.of(line);
        return columns.of(text, text.length());
    }

    private String leaderOf(String line) {
        if (!buffer.settings().lists(OptionKeys.FORMATOPTIONS, "q")) {
            return line.substring(0, line.length() - line.stripLeading().length());
        }
        Matcher matcher = LEADER.matcher(line);
        return matcher.lookingAt() ? matcher.group() : "";
    }
}
