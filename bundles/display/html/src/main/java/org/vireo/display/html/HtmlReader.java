package org.vireo.display.html;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jsoup.select.NodeFilter;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Decoded;
import org.vireo.api.typeset.Document;

/** Walks the tree that a browser would make of a page, and tells a document what it finds. */
final class HtmlReader implements NodeFilter {
    /** Elements whose content is not part of the page's text. */
    private static final Set<String> CLOSED = Set.of(
            "script", "style", "title", "template", "svg", "select", "datalist", "iframe", "noframes", "noembed");

    private static final int DEEPEST = 500;

    private final Document document;
    private final Source source;
    private final Deque<Look> looks = new ArrayDeque<>(List.of(Look.PAGE));
    private final Deque<Bullets> lists = new ArrayDeque<>();
    /** An item's label waits for its first text, so that a paragraph or heading in the item starts beside it. */
    private @Nullable Label label;

    private record Label(String text, int offset, int left) {}

    private HtmlReader(Document document, Source source) {
        this.document = document;
        this.source = source;
    }

    static void read(Text text, Document document, boolean listing) {
        Decoded decoded = new Decoded(text);
        Parser parser = Parser.htmlParser().setTrackPosition(true);
        // In XHTML, <script/> and <a/> are whole elements, and must not swallow the rest of the page.
        parser.tagSet().onNewTag(tag -> tag.set(Tag.SelfClose));
        org.jsoup.nodes.Document tree = parser.parseInput(decoded.string(), "");
        if (!listing && isAllHidden(tree)) {
            throw new EditorException("This page has nothing to show"
                    + (tree.selectFirst("script") == null ? "" : " until its scripts are run"));
        }
        Source source = new Source(decoded, document, listing);
        tree.filter((node, depth) -> {
            if (depth > DEEPEST) {
                throw new EditorException("Elements nested more than " + DEEPEST + " deep cannot be formatted");
            }
            if (isText(node)) {
                source.reserveAsText(
                        node.sourceRange().startPos(), node.sourceRange().endPos());
            }
            return isClosed(node) ? FilterResult.SKIP_CHILDREN : FilterResult.CONTINUE;
        });
        document.title(tree.title());
        tree.filter(new HtmlReader(document, source));
        source.hideUpTo(decoded.string().length());
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof Element element) {
            open(element);
        } else if (isText(node)) {
            show(node);
        }
        return isClosed(node) ? FilterResult.SKIP_CHILDREN : FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element) {
            close(element);
        }
        return FilterResult.CONTINUE;
    }

    /** A bare skeleton is not: someone may be about to write in it. */
    private static boolean isAllHidden(org.jsoup.nodes.Document tree) {
        return tree.body()
                        .nodeStream(TextNode.class)
                        .allMatch(node ->
                                node.getWholeText().replace('\u00a0', ' ').isBlank())
                && (tree.selectFirst("script, style, link") != null
                        || tree.nodeStream(org.jsoup.nodes.Comment.class)
                                .findAny()
                                .isPresent())
                && tree.stream()
                        .noneMatch(element ->
                                element.nameIs("hr") || StandIn.of(element).isPresent());
    }

    private static boolean isText(Node node) {
        boolean text = node instanceof TextNode || node instanceof DataNode;
        return text
                && node.sourceRange().isTracked()
                && node.sourceRange().startPos() <= node.sourceRange().endPos();
    }

    private static boolean isClosed(Node node) {
        return node instanceof Element element && CLOSED.contains(element.normalName());
    }

    private void show(Node node) {
        Look look = looks.getFirst();
        int from = node.sourceRange().startPos();
        int to = node.sourceRange().endPos();
        if (label != null && node instanceof TextNode text && text.isBlank()) {
            return;
        }
        placeLabel();
        hideUpTo(from);
        String parent = node.parentNode() == null ? "" : node.parentNode().normalName();
        if (node instanceof CDataNode) {
            source.show(from + "<![CDATA[".length(), to - "]]>".length(), look, true);
        } else if (parent.equals("xmp") || parent.equals("plaintext")) {
            source.show(node.siblingIndex() == 0 ? source.afterLineEnd(from) : from, to, look, true);
        } else {
            boolean opensBlock = node.siblingIndex() == 0
                    && Set.of("pre", "listing", "textarea").contains(parent);
            boolean touchesTag = opensBlock
                    && requireNonNull(node.parentNode()).sourceRange().endPos() == from;
            source.show(touchesTag ? source.afterLineEnd(from) : from, to, look, false);
        }
    }

    private void open(Element element) {
        Range tag = element.sourceRange();
        int offset = source.offsetOf(tag.startPos());
        Look around = looks.getFirst();
        Look look = around.within(element);
        String name = element.normalName();
        if (name.equals("li") || name.equals("table") || name.equals("hr")) {
            placeLabel();
        }
        hideUpTo(tag.startPos());
        looks.push(look);
        separate(around.separation(element), look);
        if (element.hasAttr("id")) {
            document.anchor(element.attr("id"), offset);
        }
        switch (name) {
            case "a" -> openLink(element, look, offset);
            case "ul", "ol", "menu", "dir" -> lists.push(new Bullets(element, around.listDepth()));
            case "li" ->
                label = new Label(lists.isEmpty() ? "•" : lists.getFirst().labelOf(element), offset, look.left());
            case "table" -> beginTableUnlessCaptioned(element);
            case "tr" -> document.beginTableRow();
            case "td", "th" -> openCell(element, look, offset);
            case "q" -> insert("“", offset, look.face());
            case "button" -> insert("[", offset, look.face());
            case "wbr" -> document.insert("\u200b", offset, look.face());
            default -> StandIn.of(element).ifPresent(standIn -> show(standIn, look, offset));
        }
        if (name.equals("br")) {
            placeLabel();
        }
        hideUpTo(tag.endPos());
        if (name.equals("br")) {
            document.breakRow(offset);
        } else if (name.equals("hr")) {
            document.rule(offset);
        }
    }

    private void close(Element element) {
        Range tag = element.endSourceRange();
        String name = element.normalName();
        if (name.equals("li")) {
            placeLabel();
        }
        if (name.equals("q") || name.equals("button")) {
            insert(
                    name.equals("q") ? "”" : "]",
                    source.offsetOf(tag.startPos()),
                    looks.getFirst().face());
        }
        if (source.isEndTag(tag.startPos(), name)) {
            hideUpTo(tag.endPos());
        }
        Look look = looks.pop();
        Look around = looks.getFirst();
        if (Look.isList(name)) {
            lists.pop();
        } else if (name.equals("table")) {
            document.endTable();
        }
        if (!look.link().equals(around.link())) {
            document.link(around.link());
        }
        separate(around.separation(element), around);
        Element parent = element.parent();
        if (parent != null && parent.nameIs("table") && isLeadingCaption(element)) {
            beginTable(parent);
        }
    }

    private void openLink(Element element, Look look, int offset) {
        if (element.hasAttr("name")) {
            document.anchor(element.attr("name"), offset);
        }
        if (element.hasAttr("href")) {
            document.link(look.link());
        }
    }

    private void beginTableUnlessCaptioned(Element table) {
        if (!isLeadingCaption(table.firstElementChild())) {
            beginTable(table);
        }
    }

    private void beginTable(Element table) {
        document.beginTable(table.hasAttr("border") && Numbers.of(table, "border", 1) > 0);
    }

    private static boolean isLeadingCaption(@Nullable Element element) {
        return element != null && element.nameIs("caption") && element.previousElementSibling() == null;
    }

    private void openCell(Element cell, Look look, int offset) {
        int rows = Numbers.of(cell, "rowspan", 1);
        document.beginCell(Numbers.of(cell, "colspan", 1), rows == 0 ? Integer.MAX_VALUE : rows, offset);
        document.setting(look.setting());
    }

    private void show(StandIn standIn, Look look, int offset) {
        if (standIn.link().isEmpty()) {
            insert(standIn.text(), offset, look.link().isEmpty() ? standIn.face() : look.face());
        } else {
            placeLabel();
            document.link(standIn.link());
            document.insert(standIn.text(), offset, standIn.face());
            document.link(look.link());
        }
    }

    private void insert(String text, int offset, String face) {
        if (!text.isEmpty()) {
            placeLabel();
            document.insert(text, offset, face);
        }
    }

    private void separate(Look.Separation separation, Look next) {
        if (separation == Look.Separation.GAP) {
            document.gap();
        }
        if (separation != Look.Separation.NONE) {
            document.indent(next.left(), next.left());
            document.setting(next.setting());
        }
    }

    private void placeLabel() {
        Label waiting = label;
        if (waiting != null) {
            label = null;
            Look look = looks.getFirst();
            document.indent(look.left(), waiting.left() - waiting.text().length() - 1);
            document.link("");
            document.insert(waiting.text(), waiting.offset(), "bullet");
            document.link(look.link());
            document.endLabel();
        }
    }

    private void hideUpTo(int index) {
        if (label == null) {
            source.hideUpTo(index);
        }
    }
}
