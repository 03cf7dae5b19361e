package org.vireo.workbench.input;

import java.util.Set;

/**
 * A map or an abbreviation, in one mode.
 *
 * @param onlyIn the {@code mapmode} that it needs; empty for any
 * @param buffer the number of the buffer that it is for; 0 for all
 */
record Mapping(String keys, String replacement, Set<Flag> flags, String onlyIn, int buffer) {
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

    /** Whether it stands for an extension's action, rather than for keys that a user wrote. */
    boolean isBinding() {
        return replacement.startsWith(Character.toString(Actions.BOUND));
    }

    boolean hasScopeOf(Mapping other) {
        return onlyIn.equals(other.onlyIn) && buffer == other.buffer;
    }

    /** Of two that apply, the narrower wins. */
    int narrowness() {
        return (buffer == 0 ? 0 : 2) + (onlyIn.isEmpty() ? 0 : 1);
    }
}
