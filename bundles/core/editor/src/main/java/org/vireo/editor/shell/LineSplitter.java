package org.vireo.editor.shell;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/** Turns a stream into lines. */
final class LineSplitter implements Text.RunVisitor<RuntimeException> {
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final Consumer<String> lines;

    private LineSplitter(Consumer<String> lines) {
        this.lines = lines;
    }

    /** Runs work that writes to a visitor, and returns its status. */
    static int split(Consumer<String> lines, ToIntFunction<Text.RunVisitor<RuntimeException>> work) {
        LineSplitter splitter = new LineSplitter(lines);
        int status = work.applyAsInt(splitter);
        if (splitter.line.size() > 0) {
            splitter.endLine();
        }
        return status;
    }

    @Override
    public void visit(byte[] bytes, int offset, int length) {
        for (int at = offset; at < offset + length; at++) {
            if (bytes[at] == '\n') {
                endLine();
            } else {
                line.write(bytes[at]);
            }
        }
    }

    private void endLine() {
        lines.accept(Utf8.decode(line.toByteArray()));
        line.reset();
    }
}
