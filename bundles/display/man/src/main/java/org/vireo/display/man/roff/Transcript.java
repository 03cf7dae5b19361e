package org.vireo.display.man.roff;

import java.util.Arrays;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.typeset.Document;

/**
 * Tells the document what is printed. A character that is the source's own goes as text, any other as an insertion,
 * and whatever source is passed over as markup. References such as ls(1) become links.
 */
final class Transcript {
    private static final int LONGEST_NAME = 80;
    private static final int LONGEST_SECTION = 7;

    private final byte[] source;
    private final Document document;
    private final boolean listing;
    private int[] codePoints = new int[256];
    private int[] offsets = new int[256];
    private Font[] fonts = new Font[256];
    private int count;
    private boolean filled = true;

    /** The source before this has been given as text or as markup. */
    private int accounted;

    /** @param listing whether markup is on view, so that an escape need not be shown by its character as well */
    Transcript(byte[] source, Document document, boolean listing) {
        this.source = source;
        this.document = document;
        this.listing = listing;
    }

    void add(int codePoint, int offset, Font font) {
        if (count == offsets.length) {
            codePoints = Arrays.copyOf(codePoints, 2 * count);
            offsets = Arrays.copyOf(offsets, 2 * count);
            fonts = Arrays.copyOf(fonts, 2 * count);
        }
        codePoints[count] = codePoint;
        offsets[count] = offset;
        fonts[count++] = font;
    }

    boolean endsWithBlank() {
        return count > 0 && codePoints[count - 1] == ' ';
    }

    void dropBlank() {
        if (endsWithBlank()) {
            count--;
        }
    }

    void setting(Document.Setting setting) {
        document().setting(setting);
        filled = setting != Document.Setting.VERBATIM;
    }

    /** The document, once it has been told all that was added. */
    Document document() {
        int done = 0;
        for (int at = 1; at < count; at++) {
            if (codePoints[at] != '(') {
                continue;
            }
            int end = sectionEnd(at);
            int start = end > at ? nameStart(at, done) : at;
            // In an example, plain text of this form is more likely a call than a reference.
            if (start < at && (filled || fonts[start] != fonts[at])) {
                send(done, start);
                document.link("man:" + new String(codePoints, start, end - start));
                send(start, end);
                document.link("");
                done = end;
            }
        }
        send(done, count);
        count = 0;
        return document;
    }

    void finish() {
        document();
        hideUpTo(source.length);
    }

    /** Declares as markup whatever has not been shown before an offset. Each line is revealed by itself. */
    void hideUpTo(int offset) {
        while (accounted < offset) {
            int end = accounted;
            do {
                end++;
            } while (end < offset && source[end - 1] != '\n');
            document.markup(accounted, end);
            accounted = end;
        }
    }

    /** The index after a section in parentheses; that of the opening one, if none is there. */
    private int sectionEnd(int open) {
        int at = open + 1;
        if (at == count || codePoints[at] < '1' || codePoints[at] > '9') {
            return open;
        }
        do {
            at++;
        } while (at < count && at - open < LONGEST_SECTION && codePoints[at] >= 'a' && codePoints[at] <= 'z');
        return at < count && codePoints[at] == ')' ? at + 1 : open;
    }

    private int nameStart(int open, int earliest) {
        int start = open;
        for (int at = open - 1; at >= Math.max(earliest, open - LONGEST_NAME) && codePoints[at] < 0x80; at--) {
            if (Chars.isWord(codePoints[at])) {
                start = at;
            } else if (".:+@-".indexOf(codePoints[at]) < 0) {
                break;
            }
        }
        return start;
    }

    private void send(int from, int to) {
        int at = from;
        while (at < to) {
            int first = at;
            int start = offsets[first];
            hideUpTo(start);
            while (at < to && offsets[at] == accounted && fonts[at] == fonts[first] && isSource(at)) {
                accounted += Utf8.length(codePoints[at++]);
            }
            if (at > first) {
                document.text(start, accounted, fonts[first].face);
            } else {
                do {
                    at++;
                } while (at < to && offsets[at] == start && fonts[at] == fonts[first]);
                if (!listing || source[start] != '\\') {
                    document.insert(new String(codePoints, first, at - first), start, fonts[first].face);
                }
            }
        }
    }

    private boolean isSource(int index) {
        int offset = offsets[index];
        int written = source[offset] >= 0 ? source[offset] : Utf8.codePointAt(Text.of(source), offset);
        return written == codePoints[index] || (filled && written == '\n' && codePoints[index] == ' ');
    }
}
