package org.vireo.editor.shell;

import org.vireo.api.text.Text;

/** Passes a stream on with each CR LF made a newline. */
final class Newlines implements Text.RunVisitor<RuntimeException> {
    private static final byte[] RETURN = {'\r'};

    private final Text.RunVisitor<RuntimeException> next;
    private boolean heldBack;

    Newlines(Text.RunVisitor<RuntimeException> next) {
        this.next = next;
    }

    @Override
    public void visit(byte[] bytes, int offset, int length) {
        int from = offset;
        for (int at = offset; at < offset + length; at++) {
            heldBack &= bytes[at] != '\n';
            finish();
            if (bytes[at] == '\r') {
                next.visit(bytes, from, at - from);
                from = at + 1;
                heldBack = true;
            }
        }
        next.visit(bytes, from, offset + length - from);
    }

    /** Gives up a carriage return that no newline has followed. */
    void finish() {
        if (heldBack) {
            next.visit(RETURN, 0, 1);
        }
        heldBack = false;
    }
}
