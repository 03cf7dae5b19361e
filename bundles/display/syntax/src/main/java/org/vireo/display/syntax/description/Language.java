package org.vireo.display.syntax.description;

import java.util.List;
import org.vireo.display.syntax.lexer.Context;
import org.vireo.display.syntax.lexer.State;

/**
 * A language that is ready to use.
 *
 * @param ofFile the state at the start of a file
 * @param main the rules for a fragment, such as a block of code within other text
 * @param colours its {@code color} lines
 * @param settings its {@code set} lines
 */
public record Language(String name, State ofFile, Context main, List<Line> colours, List<Line> settings) {
    /** Whether two came from one reading of one description. */
    public boolean isSame(Language other) {
        return main.equals(other.main);
    }
}
