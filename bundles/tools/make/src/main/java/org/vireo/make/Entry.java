package org.vireo.make;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Anchor;
import org.vireo.api.buffer.AnchorSet;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Mark;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** A diagnostic in a list. While its file is in a buffer, it follows its line through edits. */
final class Entry {
    private Diagnostic said;
    private @Nullable Hold hold;

    /** The mark says where the line was, should it be deleted. */
    private record Hold(Buffer buffer, Anchor<Entry> line, Mark gap) {}

    Entry(Diagnostic said) {
        this.said = said;
    }

    /** With the line that it had when it was last out of any buffer. */
    Diagnostic said() {
        return said;
    }

    /** With the line that it has now. */
    Diagnostic now() {
        if (hold == null) {
            return said;
        }
        Text text = hold.buffer().text();
        long offset = hold.line().span().map(Span::from).orElse(hold.gap().offset());
        return said.inLine(text.lineOf(Math.min(offset, Lines.last(text))));
    }

    boolean isIn(Buffer buffer) {
        return hold != null && hold.buffer().equals(buffer);
    }

    boolean isLineDeleted() {
        return hold != null && hold.line().span().isEmpty();
    }

    /** Takes its line to be so much further down than was said. One that lies beyond the text keeps its number. */
    void anchorIn(Buffer buffer, AnchorSet<Entry> anchors, long shift) {
        letGo();
        Text text = buffer.text();
        long start = text.startOfLine(Math.max(1, said.line() + shift));
        if (said.line() > 0 && start < text.length()) {
            Span line = new Span(start, Lines.next(text, start));
            hold = new Hold(buffer, anchors.addLines(line, this), buffer.marks().track(start));
        }
    }

    /** Keeps the line that it has come to, and follows no more edits. */
    void settle() {
        said = now();
        letGo();
    }

    void letGo() {
        if (hold != null) {
            hold.line().close();
            hold.gap().close();
        }
        hold = null;
    }

    /** Where the cursor goes in its file's text; empty if it names no line there. */
    Optional<Long> offsetIn(Text text) {
        Diagnostic place = now();
        Optional<Long> start = !place.details().lineText().isEmpty()
                ? lineSaying(text, place.details().lineText())
                : Optional.of(Math.min(text.startOfLine(Math.max(1, place.line())), Lines.last(text)))
                        .filter(unused -> place.line() > 0);
        return start.map(line -> place.column() == 0
                ? Lines.firstNonBlank(text, line)
                : Lines.onCharacter(text, place.unit().offsetOf(text, line, place.column())));
    }

    private static Optional<Long> lineSaying(Text text, String wanted) {
        Text bytes = Text.of(wanted);
        for (long at = 0; at < text.length(); at = Lines.next(text, at)) {
            if (text.slice(at, text.lineEnd(at)).isSameAs(bytes)) {
                return Optional.of(at);
            }
        }
        return Optional.empty();
    }
}
