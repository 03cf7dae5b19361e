package org.vireo.vi.motion;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Text objects, by the key after {@code i} or {@code a}. */
public final class TextObjects {
    private TextObjects() {}

    public static Optional<Bounds> find(Move move, boolean around, int key) {
        // As in Vim, the objects that can span many lines count as jumps.
        if ("tbB(){}[]<>".indexOf(key) >= 0) {
            move.noteJump();
        }
        return switch (key) {
            case 'w', 'W' -> new WordObject(move, around, key == 'W').find();
            case 's' -> new SentenceObject(move, around).find();
            case 'p' -> ProseObjects.paragraphs(move, around);
            case 'b', '(', ')' -> DelimitedObjects.brackets(move, around, '(', ')');
            case 'B', '{', '}' -> DelimitedObjects.brackets(move, around, '{', '}');
            case '[', ']' -> DelimitedObjects.brackets(move, around, '[', ']');
            case '<', '>' -> DelimitedObjects.brackets(move, around, '<', '>');
            case '"', '\'', '`' -> DelimitedObjects.quoted(move, around, key);
            case 't', 'x', 'X' -> ElementObject.find(move, around);
            case 'l' -> ProseObjects.line(move, around);
            case 'L' -> ProseObjects.indented(move, around);
            case 'S' -> ProseObjects.section(move);
            case '%' ->
                Stream.of("()", "[]", "{}")
                        .flatMap(pair ->
                                DelimitedObjects.brackets(move, around, pair.charAt(0), pair.charAt(1)).stream())
                        .filter(bounds -> bounds.start() <= move.at() + 1)
                        .max(Comparator.comparingLong(Bounds::start));
            default ->
                key > ' ' && key < 0x7f && !Character.isLetterOrDigit(key)
                        ? DelimitedObjects.field(move, around, key)
                        : Optional.empty();
        };
    }
}
