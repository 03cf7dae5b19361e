package org.vireo.display.markdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.vireo.api.display.Highlighter.Stretch;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Decoded;
import org.vireo.api.typeset.Document;
import org.vireo.api.typeset.Document.Setting;

/** Reads the blocks of a Markdown text. */
final class BlockReader {
    /** Markup nested deeper than this is plain text, which bounds the recursion here and in the parser. */
    private static final int DEEPEST = 100;

    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(TablesExtension.create(), StrikethroughExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(DEEPEST)
            .maxInlineNesting(DEEPEST)
            .build();
    private static final Pattern FRONT_MATTER = Pattern.compile("(?s)---\n[\\w-]+:.{0,10000}?\n---\n");
    private static final Pattern NOT_IN_ANCHORS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}\\p{Pc} -]");
    private static final String BULLETS = "•◦▪";
    private static final int INDENT = 4;

    private final Source source;
    private final Document document;
    private final CodeColours colours;
    private final Map<String, Integer> anchorUses = new HashMap<>();
    private int listDepth;

    BlockReader(Source source, Document document, CodeColours colours) {
        this.source = source;
        this.document = document;
        this.colours = colours;
    }

    void read() {
        String chars = source.chars();
        Matcher frontMatter = FRONT_MATTER.matcher(chars);
        if (frontMatter.lookingAt()) {
            document.setting(Setting.VERBATIM);
            source.show(0, frontMatter.end(), "fixed");
            document.setting(Setting.FILLED);
            document.gap();
            chars = "\n".repeat(frontMatter.end()) + chars.substring(frontMatter.end());
        }
        readChildren(PARSER.parse(chars), 0, false);
        source.hideUpTo(chars.length());
    }

    private void readChildren(Node parent, int left, boolean tight) {
        for (Node block = parent.getFirstChild(); block != null; block = block.getNext()) {
            if (block.getPrevious() != null) {
                separate(left, tight);
            }
            if (!block.getSourceSpans().isEmpty() && !(block instanceof LinkReferenceDefinition)) {
                readBlock(block, left);
            }
        }
    }

    private void separate(int left, boolean tight) {
        document.indent(left, left);
        if (!tight) {
            document.gap();
        }
    }

    private void readBlock(Node block, int left) {
        if (block instanceof Paragraph) {
            readText(block, "formatted");
        } else if (block instanceof Heading heading) {
            readHeading(heading);
        } else if (block instanceof BlockQuote) {
            document.indent(left + INDENT, left + INDENT);
            readChildren(block, left + INDENT, false);
        } else if (block instanceof ListBlock list) {
            readList(list, left);
        } else if (block instanceof FencedCodeBlock code) {
            source.hideUpTo(source.nextLine(start(code)));
            readCode(code.getLiteral(), code.getInfo().split("[\\s,{]", 2)[0], left);
            source.hideUpTo(end(code));
        } else if (block instanceof IndentedCodeBlock code) {
            source.hideUpTo(start(code));
            readCode(code.getLiteral(), "", left);
        } else if (block instanceof ThematicBreak) {
            readRule(start(block), end(block));
        } else if (block instanceof TableBlock) {
            readTable(block);
        } else if (block instanceof HtmlBlock) {
            new EmbeddedHtml(source, document).read(block.getSourceSpans(), "formatted");
        }
    }

    private void readText(Node block, String face) {
        new InlineReader(source, document, block).readChildren(block, face);
        source.showBlanks();
        if (!block.getSourceSpans().isEmpty()) {
            source.hideUpTo(end(block));
        }
    }

    private void readHeading(Heading heading) {
        String words = InlineReader.plainText(heading);
        if (anchorUses.isEmpty()) {
            document.title(words);
        }
        String name = NOT_IN_ANCHORS
                .matcher(words.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace(' ', '-');
        int earlier = anchorUses.merge(name, 1, Integer::sum) - 1;
        Node first = heading.getFirstChild();
        int at = first == null || first.getSourceSpans().isEmpty() ? start(heading) : start(first);
        document.anchor(earlier == 0 ? name : name + "-" + earlier, source.offsetOf(at));
        readText(heading, "heading");
    }

    private void readList(ListBlock list, int left) {
        int count = 0;
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            count++;
        }
        int inner = left + Math.max(INDENT, label(list, count - 1).length() + 1);
        int index = 0;
        for (Node item = list.getFirstChild(); item != null; item = item.getNext(), index++) {
            if (index > 0) {
                separate(left, list.isTight());
            }
            String label = label(list, index);
            int marker = item.getSourceSpans().isEmpty() ? source.done() : start(item);
            while (marker + 1 < source.chars().length()
                    && Chars.isBlank(source.chars().charAt(marker))) {
                marker++;
            }
            source.hideUpTo(marker);
            document.indent(inner, inner - label.length() - 1);
            document.insert(label, source.offsetOf(marker), "bullet");
            document.endLabel();
            listDepth++;
            readChildren(item, inner, list.isTight());
            listDepth--;
        }
    }

    private String label(ListBlock list, int index) {
        if (list instanceof OrderedList ordered) {
            return (Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1) + index) + ".";
        }
        return String.valueOf(BULLETS.charAt(listDepth % BULLETS.length()));
    }

    /** Each line of the code is the end of a line of the source, whatever quotes and lists come before it. */
    private void readCode(String code, String language, int left) {
        document.indent(left + INDENT, left + INDENT);
        document.setting(Setting.VERBATIM);
        Decoded decoded = new Decoded(Text.of(code));
        Deque<Stretch> stretches = new ArrayDeque<>(colours.of(language, code));
        for (int from = 0, to; from < code.length(); from = to + 1) {
            to = code.indexOf('\n', from) < 0 ? code.length() : code.indexOf('\n', from);
            int lineEnd = source.lineEnd(source.done());
            int shared = 0;
            while (shared < Math.min(to - from, lineEnd - source.done())
                    && isSame(code.charAt(to - shared - 1), source.chars().charAt(lineEnd - shared - 1))) {
                shared++;
            }
            source.hideUpTo(lineEnd - shared);
            showColoured(
                    source.offsetOf(lineEnd - shared),
                    source.offsetOf(lineEnd),
                    source.offsetOf(lineEnd) - decoded.offsetOf(to),
                    stretches);
            document.breakRow(source.offsetOf(lineEnd));
            source.skipTo(source.nextLine(lineEnd));
        }
        document.setting(Setting.FILLED);
    }

    /** The parser replaces NUL. */
    private static boolean isSame(char parsed, char written) {
        return parsed == written || written == 0;
    }

    /** @param shift how much further on the source is than the code that the stretches count in */
    private void showColoured(long from, long to, long shift, Deque<Stretch> stretches) {
        long at = from;
        while (!stretches.isEmpty() && stretches.getFirst().from() + shift < to) {
            Stretch stretch = stretches.getFirst();
            long start = Math.max(at, stretch.from() + shift);
            long end = Math.max(start, Math.min(to, stretch.to() + shift));
            document.text(at, start, "fixed");
            document.text(start, end, stretch.face());
            at = end;
            if (stretch.to() + shift > to) {
                break;
            }
            stretches.removeFirst();
        }
        document.text(at, to, "fixed");
    }

    private void readRule(int from, int to) {
        source.hideUpTo(from);
        source.hideUpTo(to);
        document.rule(source.offsetOf(from));
    }

    private void readTable(Node table) {
        document.beginTable(false);
        for (Node part = table.getFirstChild(); part != null; part = part.getNext()) {
            for (Node row = part.getFirstChild(); row != null; row = row.getNext()) {
                int cells = readRow(row);
                if (part.getPrevious() == null) {
                    readDelimiterRow(cells);
                }
            }
        }
        document.endTable();
    }

    private int readRow(Node row) {
        document.beginTableRow();
        int count = 0;
        for (Node node = row.getFirstChild(); node instanceof TableCell cell; node = node.getNext(), count++) {
            document.beginCell(1, 1, source.offsetOf(cell.getSourceSpans().isEmpty() ? source.done() : start(cell)));
            if (cell.getAlignment() == TableCell.Alignment.CENTER) {
                document.setting(Setting.CENTRED);
            } else if (cell.getAlignment() == TableCell.Alignment.RIGHT) {
                document.setting(Setting.RIGHT);
            }
            readText(cell, cell.isHeader() ? "bold" : "formatted");
        }
        source.hideUpTo(source.lineEnd(source.done()));
        return count;
    }

    /** Shows the dashes under each heading as a rule. */
    private void readDelimiterRow(int cells) {
        source.skipTo(source.nextLine(source.done()));
        int lineEnd = source.lineEnd(source.done());
        document.beginTableRow();
        for (int cell = 0; cell < cells; cell++) {
            int from = source.done();
            int bar = source.chars().indexOf('|', source.chars().indexOf('-', from));
            document.beginCell(1, 1, source.offsetOf(from));
            readRule(from, bar < 0 || bar > lineEnd || cell == cells - 1 ? lineEnd : bar);
        }
    }

    private static int start(Node node) {
        return node.getSourceSpans().get(0).getInputIndex();
    }

    private static int end(Node node) {
        SourceSpan last = node.getSourceSpans().get(node.getSourceSpans().size() - 1);
        return last.getInputIndex() + last.getLength();
    }
}
