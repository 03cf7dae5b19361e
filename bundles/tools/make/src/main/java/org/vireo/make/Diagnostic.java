package org.vireo.make;

import java.nio.file.Path;

/**
 * A line of a compiler's output that names a place.
 *
 * @param column counted from 1; 0 if none is given
 */
record Diagnostic(Path file, long line, long column, ColumnUnit unit, String message) {
    Diagnostic saying(String other) {
        return new Diagnostic(file, line, column, unit, other);
    }

    Diagnostic inColumn(long other, ColumnUnit otherUnit) {
        return new Diagnostic(file, line, other, otherUnit, message);
    }
}
