package org.vireo.recovery.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Secret;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;

/**
 * The sound part of a journal.
 *
 * @param base the starting text, as far as it was written
 * @param baseLength negative if not even the first record is sound
 * @param baseStamp the stamp of the file that held all of it, if one did
 * @param trouble what is wrong with the rest of the journal; empty if nothing is
 */
public record Contents(
        Text base,
        long baseLength,
        String baseStamp,
        List<List<Edit>> steps,
        BufferFacts facts,
        @Nullable Secret secret,
        String trouble) {
    /** Whether the journal ends before any of its text. */
    public boolean isVoid() {
        return baseLength != 0 && base.isEmpty() && steps.stream().allMatch(List::isEmpty);
    }

    /** A change, without the text that it removed. */
    public record Edit(long at, long removed, Text inserted) {
        public boolean isLike(Change change) {
            return at == change.at() && removed == change.removed().length() && inserted.isSameAs(change.inserted());
        }
    }
}
