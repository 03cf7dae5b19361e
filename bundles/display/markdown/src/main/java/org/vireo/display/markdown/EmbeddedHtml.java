package org.vireo.display.markdown;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.SourceSpan;
import org.vireo.api.typeset.Document;

/** Reads HTML within Markdown. Its tags vanish, but for row breaks, anchors, links and the text of pictures. */
record EmbeddedHtml(Source source, Document document) {
    private static final Pattern TAG = Pattern.compile(
            "(?is)<!--.*?(?:-->|\\z)|<(script|style)\\b.*?(?:</\\1>|\\z)|<!\\[CDATA\\[.*?(?:]]>|\\z)|<\\?.*?\\?>"
                    + "|<([/!?]?[a-z][\\w-]*+)(?:\"[^\"]*+\"|'[^']*+'|\\n(?: *>(?=.*>))++|[^<>])*+>");
    private static final Pattern ATTRIBUTE = Pattern.compile("(?i)\\s(id|name|href|alt)=(?:\"([^\"]*)\"|'([^']*)')");
    private static final Set<String> ROW_STARTERS =
            Set.of("p", "div", "li", "tr", "dt", "dd", "summary", "h1", "h2", "h3", "h4", "h5", "h6");

    void read(List<SourceSpan> spans, String face) {
        SourceSpan last = spans.get(spans.size() - 1);
        int end = Math.min(source.chars().length(), last.getInputIndex() + last.getLength());
        int shown = spans.get(0).getInputIndex();
        Matcher tag = TAG.matcher(source.chars()).region(shown, end);
        while (tag.find()) {
            InlineReader.showDecoded(source, shown, tag.start(), face);
            String name = tag.group(2) == null ? "" : tag.group(2).toLowerCase(Locale.ROOT);
            if (ROW_STARTERS.contains(name)) {
                document.endRow();
            }
            int offset = source.offsetOf(tag.start());
            if (!name.isEmpty()) {
                readAttributes(name, tag.group(), offset);
            }
            shown = tag.end();
            source.hideUpTo(shown);
            switch (name) {
                case "br" -> document.breakRow(offset);
                case "/a" -> document.link("");
                case "td", "th" -> document.insert(" ", offset, face);
                default -> {}
            }
        }
        InlineReader.showDecoded(source, shown, end, face);
    }

    private void readAttributes(String name, String tag, int offset) {
        for (Matcher attribute = ATTRIBUTE.matcher(tag); attribute.find(); ) {
            String value = attribute.group(2) == null ? attribute.group(3) : attribute.group(2);
            switch (attribute.group(1).toLowerCase(Locale.ROOT)) {
                case "href" -> document.link(name.equals("a") ? value : "");
                case "alt" -> document.insert(value, offset, "graphic");
                default -> document.anchor(value, offset);
            }
        }
    }
}
