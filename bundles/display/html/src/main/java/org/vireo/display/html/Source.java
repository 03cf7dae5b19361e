package org.vireo.display.html;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
import org.vireo.api.text.Utf8;
import org.vireo.api.typeset.Decoded;
import org.vireo.api.typeset.Document;

/** Passes a page's source to the document: its text with entities decoded, and all the rest as markup. */
final class Source {
    private static final Pattern ENTITY = Pattern.compile("&(#[xX]\\p{XDigit}{1,8}|#\\d{1,10}|[a-zA-Z]\\w{1,31});?");
    private static final Pattern DECLARED_CHARSET = Pattern.compile("(?i)(?:charset|encoding)=[\"']?(\\w[\\w-]{0,30})");
    private static final int DECLARATION_WITHIN = 2048;
    /** The box line for each sum of the arms up (1), down (2), left (4) and right (8). */
    private static final String BOX_LINES = " │││─┘┐┤─└┌├─┴┬┼";

    private final Decoded decoded;
    private final String chars;
    private final Document document;
    private final boolean listing;
    private final Charset legacy;
    /** The chars that are text. The parser may move text out of its order, and it must not count as markup too. */
    private final BitSet textual = new BitSet();

    private int done;

    /** @param listing whether entities are shown as they are written */
    Source(Decoded decoded, Document document, boolean listing) {
        this.decoded = decoded;
        this.document = document;
        this.listing = listing;
        chars = decoded.string();
        Matcher declared = DECLARED_CHARSET.matcher(chars).region(0, Math.min(chars.length(), DECLARATION_WITHIN));
        boolean known = declared.find() && Charset.isSupported(declared.group(1));
        legacy = Charset.forName(known ? declared.group(1) : "windows-1252");
    }

    int offsetOf(int index) {
        return decoded.offsetOf(index);
    }

    void reserveAsText(int from, int to) {
        textual.set(from, to);
    }

    /** An element that the parser closed by itself is given the place of whatever tag closed it. */
    boolean isEndTag(int index, String name) {
        return chars.startsWith("</", index) && chars.regionMatches(true, index + 2, name, 0, name.length());
    }

    /** Where text starts once a line end at its start is left out, as it is after a hidden {@code <pre>}. */
    int afterLineEnd(int from) {
        return listing ? from : from + (chars.startsWith("\n", from) ? 1 : chars.startsWith("\r\n", from) ? 2 : 0);
    }

    /** Hides the source that has been passed over, up to an index, a tag at a time. */
    void hideUpTo(int index) {
        int to = Math.min(index, chars.length());
        while (done < to) {
            int from = Math.min(textual.nextClearBit(done), to);
            done = from;
            while (done < to && !textual.get(done) && (done == from || chars.charAt(done - 1) != '>')) {
                done++;
            }
            document.markup(offsetOf(from), offsetOf(done));
        }
    }

    /** @param raw whether an ampersand is just that */
    void show(int from, int to, Look look, boolean raw) {
        int shown = from;
        for (int at = from; at < to; at++) {
            char first = chars.charAt(at);
            int end = at + 1;
            String standIn = "";
            if (first == '&' && !raw) {
                Matcher entity = ENTITY.matcher(chars).region(at, to);
                end = entity.lookingAt() ? entity.end() : end;
                standIn = Parser.unescapeEntities(chars.substring(at, end), false);
            } else if (Utf8.isRaw(first) && (at == 0 || !Character.isHighSurrogate(chars.charAt(at - 1)))) {
                standIn = new String(new byte[] {(byte) first}, legacy).replace("\ufffd", "");
            } else if (look.graphic()) {
                standIn = boxLine(at, from, to);
            }
            if (!standIn.isEmpty() && (standIn.length() != end - at || standIn.charAt(0) != first)) {
                document.text(offsetOf(shown), offsetOf(at), look.face());
                if (listing && first == '&') {
                    document.markup(offsetOf(at), offsetOf(end));
                } else {
                    document.insert(standIn, offsetOf(at), look.face());
                }
                shown = end;
                at = end - 1;
            }
        }
        document.text(offsetOf(shown), offsetOf(to), look.face());
    }

    /** In {@code <pre graphic>}, dashes and bars are lines, and a dot or caret beside a dash is a top or bottom corner. */
    private String boxLine(int at, int from, int to) {
        char before = at > from ? chars.charAt(at - 1) : ' ';
        char after = at + 1 < to ? chars.charAt(at + 1) : ' ';
        int sideways = (before == '-' ? 4 : 0) + (after == '-' ? 8 : 0);
        int arms =
                switch (chars.charAt(at)) {
                    case '|' -> 3 + sideways;
                    case '.' -> sideways == 0 ? 0 : 2 + sideways;
                    case '^' -> sideways == 0 ? 0 : 1 + sideways;
                    case '-' -> "-|.^".indexOf(before) >= 0 || "-|.^".indexOf(after) >= 0 ? 12 : 0;
                    default -> 0;
                };
        return arms == 0 ? "" : BOX_LINES.substring(arms, arms + 1);
    }
}
