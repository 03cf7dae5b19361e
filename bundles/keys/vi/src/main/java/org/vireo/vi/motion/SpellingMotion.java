package org.vireo.vi.motion;

import java.util.Optional;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;

/** Elvis's {@code gS}: to the last letter of the word, as the spelling checker sees it. */
final class SpellingMotion {
    private SpellingMotion() {}

    static Optional<Target> end(Move move) {
        Text text = move.text();
        long at = move.at();
        if (!Chars.isWord(Chars.at(text, at))) {
            return Optional.empty();
        }
        for (long next = Chars.next(text, at); continuesWord(text, next); next = Chars.next(text, at)) {
            at = next;
        }
        return Target.inclusive(at);
    }

    private static boolean continuesWord(Text text, long at) {
        int c = Chars.at(text, at);
        return Chars.isWord(c) || ((c == '\'' || c == '’') && Character.isLetter(Chars.at(text, Chars.next(text, at))));
    }
}
