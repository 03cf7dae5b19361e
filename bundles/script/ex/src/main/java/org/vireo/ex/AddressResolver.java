package org.vireo.ex;

import java.util.OptionalLong;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.script.ExpressionEvaluator;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.ex.parse.Address;

/** Works out line numbers in the current window. */
record AddressResolver(Editor editor, Window window) {
    long currentLine() {
        return text().isEmpty() ? 0 : text().lineOf(window.cursor());
    }

    /** Whether there is such a line, without counting those after it. An empty buffer passes for one of one line. */
    boolean exists(long line) {
        return line <= 1 || text().startOfLine(line) < text().length();
    }

    long resolve(Address address, OptionalLong start) {
        OptionalLong line = start;
        for (Address.Step step : address.steps()) {
            line = OptionalLong.of(take(step, line));
        }
        long result = line.orElseGet(this::currentLine);
        if (result < 0 && address.steps().get(0) instanceof Address.Found) {
            // To Vim, what follows a pattern is the search's offset, which stops at the first line.
            return 1;
        }
        if (result < 0) {
            throw new EditorException("There is no line " + result);
        }
        return result;
    }

    long requireExisting(long line) {
        if (!exists(line)) {
            throw new EditorException("There is no line " + line + ": the buffer has " + text().lineCount());
        }
        return line;
    }

    private long take(Address.Step step, OptionalLong from) {
        if (step instanceof Address.Numbered numbered) {
            return numbered.line();
        }
        if (step instanceof Address.Computed computed) {
            String value = editor.service(ExpressionEvaluator.class).evaluate(editor, computed.expression());
            if (!value.matches("\\d{1,15}")) {
                throw new EditorException("Not a line number: " + value);
            }
            return Long.parseLong(value);
        }
        if (step instanceof Address.Marked marked) {
            return text().lineOf(window.buffer().marks().require(marked.name()));
        }
        if (step instanceof Address.Offset offset) {
            return from.orElseGet(this::currentLine) + offset.lines();
        }
        if (step instanceof Address.Found found) {
            Search search = editor.get(Search.class);
            Pattern pattern = search.use(found.pattern(), Patterns.Case.BY_OPTIONS);
            long line = from.orElseGet(this::currentLine);
            return text().lineOf(search.find(
                            pattern, text(), text().startOfLine(found.forward() ? line + 1 : line), found.forward())
                    .start());
        }
        return Math.max(1, text().lineCount());
    }

    private Text text() {
        return window.buffer().text();
    }
}
