package org.vireo.make;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a list, as a tool gave it. Lines and columns are counted from 1, and are 0 if they were not given.
 *
 * @param recognized false for a line of output that no form fits
 */
record Diagnostic(
        @Nullable Path file,
        long line,
        long column,
        ColumnUnit unit,
        String message,
        boolean recognized,
        Details details) {

    /**
     * What few tools say.
     *
     * @param type a letter such as {@code E} or {@code W}; 0 for none
     * @param module shown in place of the file's name
     * @param lineText what the line says, for a tool that gives no number
     */
    record Details(long endLine, long endColumn, char type, long number, String module, String lineText) {
        static final Details NONE = new Details(0, 0, '\0', 0, "", "");
    }

    Diagnostic(Path file, long line, long column, ColumnUnit unit, String message) {
        this(file, line, column, unit, message, true, Details.NONE);
    }

    static Diagnostic text(String line) {
        return new Diagnostic(null, 0, 0, ColumnUnit.BYTES, line, false, Details.NONE);
    }

    Diagnostic saying(String other) {
        return new Diagnostic(file, line, column, unit, other, recognized, details);
    }

    Diagnostic inColumn(long other, ColumnUnit otherUnit) {
        return new Diagnostic(file, line, other, otherUnit, message, recognized, details);
    }

    Diagnostic inLine(long other) {
        long endLine = details.endLine() == 0 ? 0 : details.endLine() + other - line;
        Details moved = new Details(
                endLine, details.endColumn(), details.type(), details.number(), details.module(), details.lineText());
        return new Diagnostic(file, other, column, unit, message, recognized, moved);
    }
}
