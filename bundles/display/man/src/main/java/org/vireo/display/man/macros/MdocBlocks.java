package org.vireo.display.man.macros;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.vireo.api.typeset.Document;
import org.vireo.display.man.roff.Arithmetic;
import org.vireo.display.man.roff.Font;
import org.vireo.display.man.roff.Line;
import org.vireo.display.man.roff.Output;
import org.vireo.display.man.roff.Phrase;
import org.vireo.display.man.roff.Roff;

/** The mdoc macros for sections, displays and lists. */
final class MdocBlocks {
    private static final int COLUMN = Arithmetic.COLUMN;
    private static final int MARGIN = 5 * COLUMN;
    private static final int INDENT = 6 * COLUMN;

    /** The widths that a list may name by a macro. */
    private static final Map<String, Integer> NAMED_WIDTHS =
            Map.of("Ds", 6, "Fl", 10, "Cm", 10, "Ic", 10, "Nm", 10, "Ar", 12, "Dv", 12, "Ev", 15, "Er", 17, "Pa", 32);

    private final Roff roff;
    private final Output output;
    private final MdocLine line;
    private final Deque<Block> open = new ArrayDeque<>();
    private int margin = MARGIN;

    MdocBlocks(Roff roff, MdocLine line) {
        this.roff = roff;
        this.line = line;
        output = roff.output();
    }

    void install() {
        line.define("Sh", (name, rest) -> {
            line.section = Arguments.plain(roff, rest.remaining());
            heading(rest, 0);
        });
        line.define("Ss", (name, rest) -> heading(rest, 3 * COLUMN));
        line.define("Pp", (name, rest) -> output.gap());
        line.define("Lp", (name, rest) -> output.gap());
        line.define("D1", (name, rest) -> oneLineDisplay(rest, Font.ROMAN));
        line.define("Dl", (name, rest) -> oneLineDisplay(rest, Font.FIXED));
        line.define("Bd", (name, rest) -> beginDisplay(begin(rest)));
        line.define("Bl", (name, rest) -> beginList(begin(rest)));
        line.define("Ed", (name, rest) -> end());
        line.define("El", (name, rest) -> end());
        line.define("It", this::item);
        line.defineCallable("Ta", (name, rest) -> {
            if (!open.isEmpty() && open.element().isTable()) {
                output.beginCell(1, 1, name.offsetAt(0));
            }
        });
        line.define(
                "Bf",
                (name, rest) -> output.setFont(
                        switch (rest.next().text()) {
                            case "-emphasis", "Em" -> Font.ITALIC;
                            case "-symbolic", "Sy" -> Font.BOLD;
                            default -> Font.FIXED;
                        }));
        line.define("Ef", (name, rest) -> output.setFont(Font.ROMAN));
    }

    int margin() {
        return margin;
    }

    boolean inList() {
        return !open.isEmpty();
    }

    private void setMargin(int units) {
        output.endRow();
        margin = units;
        output.setIndent(units);
    }

    private void heading(Arguments words, int indent) {
        while (!open.isEmpty()) {
            end();
        }
        output.gap();
        setMargin(MARGIN);
        output.setFilling(true);
        output.indentNextRow(indent);
        output.anchor(Arguments.plain(roff, words.remaining()), words.peek().offsetAt(0));
        setRow(words, Font.BOLD);
        output.ignoreGaps(true);
    }

    private void oneLineDisplay(Arguments words, Font font) {
        output.endRow();
        output.setIndent(Arithmetic.sum(margin, INDENT));
        setRow(words, font);
        output.setIndent(margin);
    }

    private void setRow(Arguments words, Font font) {
        output.setFont(font);
        line.set(words);
        output.setFont(Font.ROMAN);
        output.endRow();
        line.settle();
    }

    private Block begin(Arguments options) {
        Block block = new Block(margin, output.fills(), output.font());
        int offset = 0;
        while (options.hasNext()) {
            String option = options.next().text();
            switch (option) {
                case "-compact" -> block.compact = true;
                case "-offset" -> offset = measure(options.next());
                case "-width" -> block.width = OptionalInt.of(Arithmetic.sum(measure(options.next()), 2 * COLUMN));
                default -> block.kind = block.kind.isEmpty() ? option : block.kind;
            }
        }
        open.push(block);
        setMargin(Arithmetic.sum(margin, offset));
        block.left = margin;
        return block;
    }

    /** A length, which may be a number with its unit, a word for one, or text as wide as is wanted. */
    private int measure(Phrase length) {
        String text = length.text();
        if (text.matches("[0-9.]+[icpPmnvu]")) {
            return Arithmetic.evaluate(text, 'n').orElse(0);
        }
        return switch (text) {
            case "left", "center", "right" -> 0;
            case "indent" -> INDENT;
            case "indent-two" -> 2 * INDENT;
            default -> {
                String shown = text.startsWith(".") ? text.replaceAll("(^\\.|\\b)[A-Z][a-z] ", "") : text;
                yield COLUMN * NAMED_WIDTHS.getOrDefault(text, roff.width(Phrase.of(shown)));
            }
        };
    }

    private void beginDisplay(Block block) {
        if (!block.compact) {
            output.gap();
        }
        output.setFilling(!block.kind.equals("-literal") && !block.kind.equals("-unfilled"));
        if (block.kind.equals("-literal")) {
            output.setFont(Font.FIXED);
            roff.run(List.of(new Line(Phrase.of(".ta T 8n"), Phrase.GENERATED)).iterator());
        } else if (block.kind.equals("-centered")) {
            output.align(Document.Setting.CENTRED);
        }
    }

    private void beginList(Block block) {
        if (block.isTable()) {
            if (!block.compact) {
                output.gap();
            }
            output.beginTable(false);
        }
    }

    private void end() {
        line.endExtensions();
        Block block = open.poll();
        if (block != null) {
            if (block.isTable()) {
                output.endTable();
            }
            setMargin(block.outerMargin);
            output.setFilling(block.outerFilling);
            output.setFont(block.outerFont);
            output.align(Document.Setting.FILLED);
        }
    }

    private void item(Phrase name, Arguments words) {
        Block list = open.peek();
        if (list == null) {
            output.endRow();
            return;
        }
        line.endExtensions();
        if (list.isTable()) {
            output.beginTableRow();
            output.beginCell(1, 1, name.offsetAt(0));
            return;
        }
        if (!list.compact) {
            output.gap();
        }
        setMargin(list.left);
        list.items++;
        switch (list.kind) {
            case "-bullet" -> label(list, 4, () -> line.generate(name, "\\(bu"));
            case "-dash", "-hyphen" -> label(list, 4, () -> line.generate(name, "-"));
            case "-enum" -> label(list, 5, () -> line.generate(name, list.items + "."));
            case "-tag", "-hang" -> label(list, 8, () -> line.set(words));
            case "-diag" ->
                line.word(Arguments.joined(words.takeUntil(word -> false).remaining()), Font.BOLD);
            case "-ohang" -> line.setAndEnd(() -> line.set(words), output::endRow);
            default -> line.set(words);
        }
    }

    private void label(Block list, int usualColumns, Runnable printer) {
        margin = Arithmetic.sum(list.left, list.width.orElse(usualColumns * COLUMN));
        output.beginLabel(list.left, margin);
        output.holdLabel();
        line.setAndEnd(printer, () -> {
            output.endLabel();
            line.settle();
        });
    }

    /** A display or list that is open. */
    private static final class Block {
        final int outerMargin;
        final boolean outerFilling;
        final Font outerFont;
        String kind = "";
        boolean compact;
        OptionalInt width = OptionalInt.empty();
        int left;
        int items;

        Block(int outerMargin, boolean outerFilling, Font outerFont) {
            this.outerMargin = outerMargin;
            this.outerFilling = outerFilling;
            this.outerFont = outerFont;
        }

        boolean isTable() {
            return kind.equals("-column");
        }
    }
}
