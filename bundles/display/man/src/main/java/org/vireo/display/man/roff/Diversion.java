package org.vireo.display.man.roff;

/** Output that is kept for later, as roff that would print it again. */
final class Diversion {
    final String name;
    private final Phrase.Builder kept = new Phrase.Builder();
    private Font font = Font.ROMAN;
    private int column;
    private int widest;
    private int rows;

    Diversion(String name) {
        this.name = name;
    }

    void put(int codePoint, int offset, Font wanted) {
        if (column == 0 || font != wanted) {
            kept.append("\\f[" + wanted.roffName + "]", offset);
            font = wanted;
        }
        kept.append(codePoint == '\\' ? "\\e" : Character.toString(codePoint), offset);
        widest = Math.max(widest, ++column);
    }

    void endRow() {
        if (column > 0) {
            kept.append("\\fR\n", Phrase.GENERATED);
            column = 0;
            rows++;
        }
    }

    void gap() {
        endRow();
        kept.append('\n', Phrase.GENERATED);
        rows++;
    }

    /** Gives what was kept, and reports its size as roff does. */
    Phrase close(NumberRegisters registers) {
        endRow();
        registers.set("dl", widest * Arithmetic.COLUMN);
        registers.set("dn", rows * Arithmetic.ROW);
        return kept.build();
    }
}
