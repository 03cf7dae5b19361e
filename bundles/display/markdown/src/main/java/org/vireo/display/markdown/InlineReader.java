package org.vireo.display.markdown;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.vireo.api.typeset.Document;

/** Reads the text of one paragraph, heading or cell. */
final class InlineReader {
    private static final Pattern ESCAPE_OR_ENTITY = Pattern.compile("\\\\\\p{Punct}|&#?\\w{1,32};");
    private static final Parser PARSER = Parser.builder().build();

    private final Source source;
    private final Document document;
    private final boolean inCell;
    /**
     * The parser drops the backslash of each {@code \|} in a cell before it counts. These are the bars, by its count.
     */
    private final List<Integer> escapedBars = new ArrayList<>();

    InlineReader(Source source, Document document, Node block) {
        this.source = source;
        this.document = document;
        inCell = block instanceof TableCell;
        for (SourceSpan span : inCell ? block.getSourceSpans() : List.<SourceSpan>of()) {
            for (int at = span.getInputIndex(); at < end(span); at++) {
                if (source.chars().startsWith("\\|", at)) {
                    escapedBars.add(at - escapedBars.size());
                }
            }
        }
    }

    static String plainText(Node parent) {
        StringBuilder text = new StringBuilder();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Text words) {
                text.append(words.getLiteral());
            } else {
                text.append(node instanceof Code code ? code.getLiteral() : plainText(node));
            }
        }
        return text.toString();
    }

    /** Shows a part of the source with its backslash escapes and entities decoded. */
    static void showDecoded(Source source, int from, int to, String face) {
        Matcher special = ESCAPE_OR_ENTITY.matcher(source.chars()).region(from, to);
        int shown = from;
        while (special.find()) {
            source.show(shown, special.start(), face);
            shown = special.end();
            // Between letters, so that an entity for a blank is not trimmed away.
            String meant = plainText(PARSER.parse("a" + special.group() + "a"));
            if (special.group().startsWith("\\")) {
                source.show(special.start() + 1, shown, face);
            } else if (meant.contains(special.group())) {
                source.show(special.start(), shown, face);
            } else {
                source.replace(special.start(), shown, meant.substring(1, meant.length() - 1), face);
            }
        }
        source.show(shown, to, face);
    }

    void readChildren(Node parent, String face) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            read(node, face);
        }
    }

    private void read(Node node, String face) {
        List<SourceSpan> spans = spansOf(node);
        if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            source.showBlanks();
            int end = source.lineEnd(source.done());
            source.show(end, end + 1, face);
            if (node instanceof HardLineBreak) {
                document.breakRow(source.offsetOf(end));
            }
        } else if (spans.isEmpty()) {
            readChildren(node, face);
        } else if (node instanceof Text text) {
            spans.forEach(span -> readWords(text.getLiteral(), span, face));
        } else if (node instanceof Code code) {
            readCode(code, inherit(face, "fixed"));
        } else if (node instanceof HtmlInline) {
            new EmbeddedHtml(source, document).read(spans, face);
        } else {
            readContainer(node, face);
            source.hideUpTo(end(spans.get(spans.size() - 1)));
        }
    }

    private void readContainer(Node node, String face) {
        source.hideUpTo(spansOf(node).get(0).getInputIndex());
        if (node instanceof Link link) {
            document.link(link.getDestination().isEmpty() ? "#" : link.getDestination());
            readChildren(node, "link");
            document.link("");
        } else if (node instanceof Image) {
            readChildren(node, inherit(face, "graphic"));
        } else if (node instanceof Emphasis) {
            readChildren(node, inherit(face, "italic"));
        } else if (node instanceof StrongEmphasis) {
            readChildren(node, inherit(face, "bold"));
        } else {
            readChildren(node, node instanceof Strikethrough ? inherit(face, "struck") : face);
        }
    }

    private void readWords(String literal, SourceSpan span, String face) {
        if (literal.length() == span.getLength() && source.chars().startsWith(literal, span.getInputIndex())) {
            source.show(span.getInputIndex(), end(span), face);
        } else {
            showDecoded(source, span.getInputIndex(), end(span), face);
        }
    }

    private void readCode(Code code, String face) {
        String chars = source.chars();
        List<SourceSpan> spans = spansOf(code);
        int from = spans.get(0).getInputIndex();
        int to = end(spans.get(spans.size() - 1));
        while (from < to && chars.charAt(from) == '`') {
            from++;
            to--;
        }
        if (to - from > 2
                && chars.charAt(from) == ' '
                && chars.charAt(to - 1) == ' '
                && !code.getLiteral().isBlank()) {
            from++;
            to--;
        }
        for (SourceSpan span : spans) {
            int shown = Math.max(from, span.getInputIndex());
            int end = Math.min(to, end(span));
            for (int at = shown; inCell && at < end; at++) {
                if (chars.startsWith("\\|", at)) {
                    source.show(shown, at, face);
                    shown = at + 1;
                }
            }
            source.show(shown, end < to ? end + 1 : end, face);
        }
        source.hideUpTo(end(spans.get(spans.size() - 1)));
    }

    private List<SourceSpan> spansOf(Node node) {
        if (escapedBars.isEmpty()) {
            return node.getSourceSpans();
        }
        return node.getSourceSpans().stream()
                .map(span -> {
                    int from = withBackslashes(span.getInputIndex());
                    return SourceSpan.of(span.getLineIndex(), 0, from, withBackslashes(end(span)) - from);
                })
                .toList();
    }

    private int withBackslashes(int index) {
        int found = Collections.binarySearch(escapedBars, index);
        return index + (found < 0 ? -found - 1 : found);
    }

    /** A link or a heading keeps its look throughout. */
    private static String inherit(String around, String own) {
        return around.equals("link") || around.equals("heading") ? around : own;
    }

    private int end(SourceSpan span) {
        return Math.min(source.chars().length(), span.getInputIndex() + span.getLength());
    }
}
