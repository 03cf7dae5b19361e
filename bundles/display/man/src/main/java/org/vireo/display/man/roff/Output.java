package org.vireo.display.man.roff;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.vireo.api.text.Glyphs;
import org.vireo.api.typeset.Document;

/**
 * Where printed text goes. The document hears of indents and filling only when a row begins, as roff lets them change
 * freely until then. Lengths are in basic units.
 */
public final class Output implements Pen {
    /** However deep the indent, so many columns are left for text. */
    private static final int LEAST_ROOM = 12;

    private static final int LONGEST_TAB = 200;
    private static final int ZERO_WIDTH_SPACE = 0x200B;

    private final Transcript transcript;
    private final Budget budget;
    private final int width;

    private final Map<String, String> fontAliases = new HashMap<>();
    private final Deque<Diversion> diversions = new ArrayDeque<>();

    /** The indent at which each open table starts. */
    private final Deque<Integer> tables = new ArrayDeque<>();

    Environment environment = new Environment();

    /** What generated text stands for: its request, or the last argument that was shown. */
    private int place;

    private OptionalInt firstIndent = OptionalInt.empty();
    private int column;
    private boolean inRow;
    private boolean inLabel;
    private boolean labelEndsWithLine;
    private boolean glued;
    private boolean afterImpliedBlank;
    private boolean joined;
    private boolean unbreakable;
    private boolean ignoresGaps = true;

    Output(Transcript transcript, int width, Budget budget) {
        this.transcript = transcript;
        this.width = width;
        this.budget = budget;
    }

    @Override
    public void put(int codePoint, int offset) {
        boolean hard = codePoint == ' ' && environment.fills && (unbreakable || !inRow);
        if (!inRow) {
            beginRow();
        }
        place = offset == Phrase.GENERATED ? place : offset;
        if (diversions.isEmpty()) {
            transcript.add(hard ? Inline.NO_BREAK_SPACE : codePoint, place, environment.font);
        } else {
            diversions.element().put(codePoint, place, environment.font);
        }
        column += codePoint < 0x300 ? 1 : Glyphs.isCombining(codePoint) ? 0 : Glyphs.width(codePoint);
        putNothing();
    }

    @Override
    public void putNothing() {
        glued = false;
        afterImpliedBlank = false;
    }

    @Override
    public void move(int columns, int offset) {
        if (columns < 0 && !inRow) {
            indentNextRow(Arithmetic.sum(firstIndent.orElse(indent()), Math.max(columns, -width) * Arithmetic.COLUMN));
        }
        for (int left = columns; left > 0; left--) {
            put(Inline.NO_BREAK_SPACE, offset);
        }
    }

    @Override
    public int column() {
        return column;
    }

    @Override
    public void tab(int offset) {
        int columns = Math.min(LONGEST_TAB, environment.tabAfter(column) - column);
        move(budget.spend(columns) ? columns : 1, offset);
    }

    @Override
    public void selectFont(String name) {
        boolean back = name.isEmpty() || name.equals("P");
        setFont(
                back
                        ? environment.previousFont
                        : Font.named(fontAliases.getOrDefault(name, name)).orElse(environment.font));
    }

    void aliasFont(String name, String font) {
        fontAliases.put(name, font.isEmpty() ? name : font);
    }

    @Override
    public void allowBreak(int offset) {
        if (inRow && environment.fills && !unbreakable && diversions.isEmpty()) {
            transcript.add(ZERO_WIDTH_SPACE, resolve(offset), environment.font);
        }
    }

    @Override
    public void joinNextLine() {
        joined = true;
    }

    public Font font() {
        return environment.font;
    }

    public void setFont(Font font) {
        environment.previousFont = environment.font;
        environment.font = font;
    }

    /** Parts two words, unless they are parted already or {@linkplain #glue glued}. */
    public void blank(int offset) {
        if (inRow && !glued && !transcript.endsWithBlank()) {
            put(' ', offset);
            afterImpliedBlank = true;
        }
    }

    /** Takes back the blank after the last word, and ignores any before the next. */
    public void glue() {
        if (afterImpliedBlank) {
            transcript.dropBlank();
        }
        afterImpliedBlank = false;
        glued = true;
    }

    /** Chooses whether blanks are places where a row may not break. */
    public void setUnbreakable(boolean on) {
        unbreakable = on;
    }

    public void endRow() {
        if (inRow && diversions.isEmpty()) {
            transcript.document().endRow();
        } else if (inRow) {
            diversions.element().endRow();
        }
        inRow = false;
        column = 0;
    }

    /** Ends the row and leaves an empty one, except straight after a heading. */
    public void gap() {
        endRow();
        if (!diversions.isEmpty()) {
            diversions.element().gap();
        } else if (!ignoresGaps) {
            transcript.document().gap();
        }
    }

    /** Chooses whether gaps are left out until there has been more text. */
    public void ignoreGaps(boolean ignore) {
        ignoresGaps = ignore;
    }

    public int indent() {
        return environment.indent;
    }

    public void setIndent(int units) {
        environment.previousIndent = environment.indent;
        environment.indent = Math.max(0, units);
        firstIndent = OptionalInt.empty();
    }

    public void indentNextRow(int units) {
        firstIndent = OptionalInt.of(units);
    }

    /** Starts a paragraph at an indent, with a label that hangs out to a margin. */
    public void beginLabel(int margin, int indent) {
        endRow();
        setIndent(indent);
        indentNextRow(margin);
        inLabel = true;
        labelEndsWithLine = true;
    }

    /** Makes the label go on until {@link #endLabel}, rather than to the end of the next line of text. */
    public void holdLabel() {
        labelEndsWithLine = false;
    }

    public void endLabel() {
        if (inLabel && inRow && diversions.isEmpty()) {
            glue();
            transcript.document().endLabel();
        }
        firstIndent = OptionalInt.empty();
        inLabel = false;
        column = 0;
    }

    public boolean fills() {
        return environment.fills;
    }

    public void setFilling(boolean on) {
        endRow();
        environment.fills = on;
    }

    /** Chooses between filled rows that start at the indent, are centred, or end at the right. */
    public void align(Document.Setting alignment) {
        environment.alignment = alignment;
    }

    /** How many columns there are from the indent to the right edge. */
    public int room() {
        return width - columnOf(indent());
    }

    public void rule(int offset) {
        beginRow();
        transcript.document().rule(resolve(offset));
        inRow = false;
    }

    public void title(String title) {
        transcript.document().title(title);
    }

    public void anchor(String name, int offset) {
        transcript.document().anchor(name, resolve(offset));
    }

    /** Makes what is printed next a link; an empty target ends it. */
    public void link(String target) {
        transcript.document().link(target);
    }

    public void beginTable(boolean boxed) {
        endRow();
        beginRow();
        transcript.document().beginTable(boxed);
        tables.push(indent());
        inRow = false;
    }

    public void beginTableRow() {
        endRow();
        transcript.document().beginTableRow();
    }

    public void beginCell(int columns, int rows, int offset) {
        endRow();
        place = resolve(offset);
        transcript.document().beginCell(columns, rows, place);
        setIndent(tables.isEmpty() ? indent() : tables.element());
        ignoresGaps = true;
    }

    public void endTable() {
        endRow();
        transcript.document().endTable();
        setIndent(tables.isEmpty() ? indent() : tables.pop());
        ignoresGaps = false;
    }

    /** Hears that a line of input, which may be a request that generates text, starts at an offset. */
    void startLine(int offset) {
        place = Math.max(place, offset);
    }

    /** Ends a line of text, and returns whether it really ended, rather than being joined to the next. */
    boolean endLine(int newline) {
        if (joined) {
            joined = false;
            return false;
        }
        if (inLabel && labelEndsWithLine) {
            endLabel();
        } else if (environment.fills) {
            blank(newline);
        } else if (diversions.isEmpty()) {
            breakRow(newline);
        } else {
            endRow();
        }
        column = 0;
        return true;
    }

    void emptyLine(int newline) {
        if (environment.fills || ignoresGaps || !diversions.isEmpty()) {
            gap();
        } else {
            endRow();
            breakRow(newline);
        }
    }

    void divert(Diversion diversion) {
        endRow();
        diversions.push(diversion);
    }

    Optional<Diversion> endDiversion() {
        endRow();
        return Optional.ofNullable(diversions.poll());
    }

    void finish() {
        transcript.finish();
    }

    private void breakRow(int newline) {
        if (!inRow) {
            beginRow();
        }
        Document document = transcript.document();
        transcript.hideUpTo(newline);
        document.breakRow(resolve(newline));
        inRow = false;
    }

    private void beginRow() {
        inRow = true;
        if (diversions.isEmpty()) {
            boolean verbatim = !environment.fills && environment.alignment == Document.Setting.FILLED;
            transcript.setting(verbatim ? Document.Setting.VERBATIM : environment.alignment);
            transcript.document().indent(columnOf(indent()), columnOf(firstIndent.orElse(indent())));
            ignoresGaps = false;
        }
        firstIndent = OptionalInt.empty();
    }

    private int columnOf(int units) {
        int columns = Arithmetic.columns(Arithmetic.sum(units, tables.isEmpty() ? 0 : -tables.element()));
        return Math.max(0, Math.min(columns, width - LEAST_ROOM));
    }

    private int resolve(int offset) {
        return offset == Phrase.GENERATED ? place : offset;
    }
}
