package org.vireo.vi.motion;

import java.util.Optional;
import org.vireo.api.input.Keys;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Vi;

/** {@code f F t T}, and their repeats. */
public final class CharacterSearch {
    private int wanted = -1;
    private boolean forward;
    private boolean stopsShort;

    /** A search that dot replays is not the one that {@code ;} repeats. */
    Optional<Target> find(Move move, char key) {
        int character = move.request().readTarget();
        Vi.require(!Keys.isSpecial(character));
        CharacterSearch used = move.request().isRepeated() ? new CharacterSearch() : this;
        used.wanted = character;
        used.forward = Character.isLowerCase(key);
        used.stopsShort = Character.toLowerCase(key) == 't';
        return used.search(move, used.forward, false);
    }

    Optional<Target> again(Move move, boolean reversed) {
        // Without this, repeating t would find the character that it already stands before.
        boolean skipNeighbour =
                stopsShort && move.count() == 1 && !move.vi().settings().get(OptionKeys.COMPATIBLE);
        return wanted < 0 ? Optional.empty() : search(move, forward != reversed, skipNeighbour);
    }

    private Optional<Target> search(Move move, boolean ahead, boolean skipNeighbour) {
        Text text = move.text();
        long at = move.at();
        boolean skip = skipNeighbour;
        for (long left = move.count(); left > 0; skip = false) {
            if (text.byteAt(ahead ? at : at - 1) == '\n') {
                return Optional.empty();
            }
            at = ahead ? Chars.next(text, at) : Chars.previous(text, at);
            left -= !skip && wanted != '\n' && Chars.at(text, at) == wanted ? 1 : 0;
        }
        return ahead
                ? Target.inclusive(stopsShort ? Chars.previous(text, at) : at)
                : Target.exclusive(stopsShort ? Chars.next(text, at) : at);
    }
}
