package org.vireo.typeset;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Document;

/** What a reader said of one text: blocks that are not yet set, links and anchors. */
final class Manuscript implements Document {
    /** Tables within more tables than this have no room for columns, and are set as plain rows. */
    private static final int DEEPEST_TABLE = 12;

    private static final int DEEPEST_INDENT = 10_000;

    private final Text source;
    private final boolean listing;
    private final Cancellation cancellation;
    private final Flow page = new Flow();
    private final Deque<OpenTable> tables = new ArrayDeque<>();
    private final List<Piece> markups = new ArrayList<>();
    /** Markup that came between rows, and joins the next one. */
    private final List<Piece> homeless = new ArrayList<>();

    private final List<Link> links = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private Flow flow = page;
    private int flattenedTables;
    private int lastOffset;
    private String target = "";
    private boolean linkStarted;
    private String title = "";

    /** A link, and the source that its text comes from. */
    record Link(int from, int to, String target) {}

    private record OpenTable(Table table, Flow around) {}

    /** @param listing whether all markup is shown */
    Manuscript(Text source, boolean listing, Cancellation cancellation) {
        this.source = source;
        this.listing = listing;
        this.cancellation = cancellation;
    }

    /** Closes whatever is open. Afterwards there is at least one block. */
    void finish() {
        flattenedTables = 0;
        while (!tables.isEmpty()) {
            endTable();
        }
        if (!page.blocks().isEmpty() && page.blocks().get(page.blocks().size() - 1) instanceof Block.Paragraph last) {
            homeless.forEach(last::add);
        } else if (page.blocks().isEmpty() || !homeless.isEmpty()) {
            paragraph(homeless.isEmpty() ? 0 : homeless.get(0).from());
        }
        links.sort(Comparator.comparingInt(Link::from));
    }

    Text source() {
        return source;
    }

    List<Block> blocks() {
        return page.blocks();
    }

    List<Link> links() {
        return links;
    }

    Optional<Piece> markupAt(long offset) {
        return markups.stream()
                .filter(markup -> markup.from() <= offset && offset < markup.to())
                .findFirst();
    }

    OptionalLong anchorNamed(String name) {
        Integer offset = anchors.get(name);
        return offset == null ? OptionalLong.empty() : OptionalLong.of(offset);
    }

    Optional<String> givenTitle() {
        return title.isEmpty() ? Optional.empty() : Optional.of(title);
    }

    @Override
    public void text(long from, long to, String face) {
        int start = bound(from);
        int end = bound(to);
        if (flow.isVerbatim()) {
            for (int at = start; at < end; at++) {
                if (source.byteAt(at) == '\n') {
                    boolean afterReturn = at > start && source.byteAt(at - 1) == '\r';
                    addSource(start, afterReturn ? at - 1 : at, face);
                    breakRow(at);
                    start = at + 1;
                }
            }
        } else if (flow.open() == null && isBlank(start, end)) {
            return;
        }
        addSource(start, end, face);
    }

    @Override
    public void insert(String text, long offset, String face) {
        int at = within(offset);
        int start = 0;
        for (int end; flow.isVerbatim() && (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
            insert(text.substring(start, end), at, face);
            breakRow(at);
        }
        boolean shows =
                flow.isVerbatim() || flow.open() != null || !text.chars().allMatch(Filler::isBlank);
        if (start < text.length() && shows) {
            add(new Piece(Piece.Kind.INSERTED, at, at + 1, face, text.substring(start)));
        }
    }

    @Override
    public void markup(long from, long to) {
        Piece piece = Piece.markup(bound(from), bound(to));
        if (isBlank(piece.from(), piece.to())) {
            return;
        }
        markups.add(piece);
        if (flow.open() != null || (listing && !isBetweenCells())) {
            paragraph(piece.from()).add(piece);
        } else {
            homeless.add(piece);
        }
    }

    @Override
    public void endRow() {
        flow.endRow();
    }

    @Override
    public void breakRow(long offset) {
        int at = within(offset);
        boolean empty = flow.open() == null;
        paragraph(at).cover(at, at + 1);
        if (empty) {
            flow.endEmptyRow();
        } else {
            flow.endRow();
        }
    }

    @Override
    public void gap() {
        flow.gap();
    }

    @Override
    public void rule(long offset) {
        int at = within(offset);
        enterCell(at);
        Piece own = homeless.isEmpty() || homeless.get(homeless.size() - 1).from() != at
                ? Piece.markup(at, at + 1)
                : homeless.remove(homeless.size() - 1);
        flow.blocks().add(new Block.Rule(flow.takeGap(), flow.left(), own));
    }

    @Override
    public void indent(int left, int first) {
        flow.indent(Math.max(0, Math.min(left, DEEPEST_INDENT)), Math.max(0, Math.min(first, DEEPEST_INDENT)));
    }

    @Override
    public void endLabel() {
        if (flow.open() == null) {
            flow.skipLabel();
        } else {
            paragraph(lastOffset).pieces.add(new Piece(Piece.Kind.LABEL_END, lastOffset, lastOffset + 1, "", ""));
        }
    }

    @Override
    public void setting(Setting setting) {
        flow.set(setting);
    }

    @Override
    public void link(String newTarget) {
        target = newTarget;
        linkStarted = false;
    }

    @Override
    public void anchor(String name, long offset) {
        anchors.putIfAbsent(name, within(offset));
    }

    @Override
    public void title(String newTitle) {
        title = newTitle;
    }

    @Override
    public void beginTable(boolean boxed) {
        flow.endRow();
        if (tables.size() == DEEPEST_TABLE) {
            flattenedTables++;
            return;
        }
        enterCell(lastOffset);
        tables.push(new OpenTable(new Table(boxed), flow));
        flow = new Flow();
    }

    @Override
    public void beginTableRow() {
        flow.endRow();
        if (flattenedTables == 0 && !tables.isEmpty()) {
            tables.getFirst().table().beginRow();
            flow = new Flow();
        }
    }

    @Override
    public void beginCell(int columns, int rows, long offset) {
        flow.endRow();
        if (flattenedTables == 0 && !tables.isEmpty()) {
            flow = new Flow();
            tables.getFirst().table().add(flow.blocks(), columns, rows, within(offset));
        }
    }

    @Override
    public void endTable() {
        flow.endRow();
        if (flattenedTables > 0) {
            flattenedTables--;
        } else if (!tables.isEmpty()) {
            OpenTable ended = tables.pop();
            flow = ended.around();
            ended.table().finishInto(flow);
        }
    }

    private void addSource(int from, int to, String face) {
        if (from < to) {
            add(new Piece(Piece.Kind.SOURCE, from, to, face, ""));
        }
    }

    private void add(Piece piece) {
        paragraph(piece.from()).add(piece);
        lastOffset = piece.to() - 1;
        if (target.isEmpty()) {
            return;
        }
        int from = piece.from();
        while (!linkStarted && piece.kind() == Piece.Kind.SOURCE && from < piece.to() && isBlank(from, from + 1)) {
            from++;
        }
        if (linkStarted) {
            Link begun = links.remove(links.size() - 1);
            links.add(new Link(Math.min(begun.from(), from), Math.max(begun.to(), piece.to()), target));
        } else if (from < piece.to()) {
            links.add(new Link(from, piece.to(), target));
            linkStarted = true;
        }
    }

    private Block.Paragraph paragraph(int offset) {
        cancellation.check();
        enterCell(offset);
        Block.Paragraph paragraph = flow.paragraph(offset);
        if (!homeless.isEmpty()) {
            homeless.forEach(paragraph::add);
            homeless.clear();
        }
        return paragraph;
    }

    /** Gives what comes within a table, but in none of its cells, a cell of its own. */
    private void enterCell(int offset) {
        if (isBetweenCells()) {
            tables.getFirst().table().add(flow.blocks(), 1, 1, offset);
        }
    }

    private boolean isBetweenCells() {
        return !tables.isEmpty() && !tables.getFirst().table().hasOpenCell();
    }

    private boolean isBlank(int from, int to) {
        for (int at = from; at < to; at++) {
            if (!Filler.isBlank(source.byteAt(at))) {
                return false;
            }
        }
        return true;
    }

    private int bound(long offset) {
        return (int) Math.max(0, Math.min(offset, source.length()));
    }

    private int within(long offset) {
        return bound(Math.min(offset, source.length() - 1));
    }
}
