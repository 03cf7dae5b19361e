package org.vireo.workbench.input;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Authority;
import org.vireo.api.input.Binding;

/**
 * A map or an abbreviation, in one mode.
 *
 * @param onlyIn the {@code mapmode} that it needs; empty for any
 * @param buffer the number of the buffer that it is for; 0 for all
 * @param binding the extension's code that it stands for; null if it stands for keys that somebody wrote
 */
record Mapping(
        String keys,
        String replacement,
        Set<Flag> flags,
        String onlyIn,
        int buffer,
        Authority author,
        @Nullable Binding binding) {
    /** What sets a map apart, with the word that asks for it. */
    enum Flag {
        NOREMAP("noremap"),
        /** Its keys run as vi commands even while text is being typed. */
        VISUAL("visual"),
        NOSAVE("nosave"),
        /** It is taken at once, although a longer map starts with its keys. */
        NOWAIT("<nowait>");

        final String word;

        Flag(String word) {
            this.word = word;
        }
    }

    boolean has(Flag flag) {
        return flags.contains(flag);
    }

    boolean isBinding() {
        return binding != null;
    }

    /** A binding, or another author's map, is only hidden, so that it comes back when the later one goes. */
    boolean isReplacedBy(Mapping other) {
        return !isBinding()
                && !other.isBinding()
                && onlyIn.equals(other.onlyIn)
                && buffer == other.buffer
                && author.owner().equals(other.author.owner());
    }

    boolean isFor(Buffer shown) {
        Buffer only = binding == null ? null : binding.buffer();
        return only != null ? only.equals(shown) : buffer == 0 || buffer == shown.id();
    }

    /** Of two that apply, the narrower wins. */
    int narrowness() {
        return (buffer == 0 ? 0 : 2) + (onlyIn.isEmpty() ? 0 : 1);
    }
}
