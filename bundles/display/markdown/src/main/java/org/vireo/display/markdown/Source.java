package org.vireo.display.markdown;

import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Decoded;
import org.vireo.api.typeset.Document;

/** Passes a text to the document from start to end. Whatever is passed over is markup. Indexes count chars. */
final class Source {
    private final Decoded decoded;
    private final String chars;
    private final Document document;
    private int done;

    Source(Text text, Document document) {
        this.document = document;
        decoded = new Decoded(text);
        chars = decoded.string();
    }

    String chars() {
        return chars;
    }

    /** How far the text has been passed on. */
    int done() {
        return done;
    }

    int offsetOf(int index) {
        return decoded.offsetOf(index);
    }

    /** The index of the line end at or after an index. */
    int lineEnd(int index) {
        int at = Math.min(index, chars.length());
        while (at < chars.length() && !isLineEnd(at)) {
            at++;
        }
        return at;
    }

    int nextLine(int index) {
        int end = lineEnd(index);
        return Math.min(chars.length(), end + (chars.startsWith("\r\n", end) ? 2 : 1));
    }

    void show(int from, int to, String face) {
        hideUpTo(from);
        if (done < to) {
            document.text(offsetOf(done), offsetOf(to), face);
            done = Math.min(to, chars.length());
        }
    }

    /** Shows other text in place of a part. */
    void replace(int from, int to, String text, String face) {
        hideUpTo(from);
        document.insert(text, offsetOf(from), face);
        skipTo(to);
    }

    /** Goes on from an index, with what lies before it neither shown nor revealed. */
    void skipTo(int index) {
        done = Math.max(done, Math.min(index, chars.length()));
    }

    /** Shows the blanks that come next, which the parser drops but the user may just have typed. */
    void showBlanks() {
        int end = done;
        while (end < chars.length() && Chars.isBlank(chars.charAt(end))) {
            end++;
        }
        show(done, end, "formatted");
    }

    /** Hides what has been passed over, a line at a time. */
    void hideUpTo(int index) {
        int to = Math.min(index, chars.length());
        while (done < to) {
            int from = done++;
            while (done < to && !isLineEnd(done)) {
                done++;
            }
            document.markup(offsetOf(from), offsetOf(done));
        }
    }

    private boolean isLineEnd(int index) {
        return chars.charAt(index) == '\n' || chars.charAt(index) == '\r';
    }
}
