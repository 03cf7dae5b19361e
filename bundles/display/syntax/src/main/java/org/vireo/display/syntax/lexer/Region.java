package org.vireo.display.syntax.lexer;

import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/**
 * Text between delimiters, such as a string, a comment or embedded code.
 *
 * @param closer what ends it; null if only its line's end does
 * @param nester what opens a further level of it
 * @param escape the byte that hides the next one; negative for none
 * @param inside the rules in force within it
 * @param embedded the language within it, in place of those; null for none
 */
public record Region(
        String face,
        String closingFace,
        @Nullable Template closer,
        @Nullable Template nester,
        int escape,
        Set<Trait> traits,
        Context inside,
        @Nullable Embedding embedded) {

    /** How a region differs from the plain kind. */
    public enum Trait {
        /** It ends with its line, unless the newline is escaped. */
        ONELINE,
        /** It starts on the line after its opener, as a here-document does. */
        NEXTLINE,
        /** If the opener's first group is a bracket, the closer has the partner, and such brackets nest. */
        MIRROR
    }

    /** Finds the language of a region, given what opened it. */
    public interface Embedding {
        Optional<Context> find(MatchResult opener);
    }

    /** A region that runs to its line's end, and holds nothing else. */
    static Region restOfLine(String face) {
        return new Region(face, face, null, null, -1, Set.of(Trait.ONELINE), new Context(), null);
    }
}
