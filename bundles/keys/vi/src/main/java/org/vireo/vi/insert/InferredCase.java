package org.vireo.vi.insert;

import java.util.Locale;

/** Gives a completed word the case of what was typed, for {@code infercase}. */
final class InferredCase {
    private InferredCase() {}

    /** The rest goes to small letters if a small one was typed for a capital, and to capitals if only those were typed. */
    static String of(String word, String typed) {
        int[] given = typed.codePoints().toArray();
        int[] found = word.codePoints().toArray();
        if (found.length < given.length) {
            return word;
        }
        boolean lowered = false;
        boolean raised = false;
        for (int at = 0; at < given.length; at++) {
            lowered |= Character.isLowerCase(given[at]) && Character.isUpperCase(found[at]);
            raised |= at > 0
                    && Character.isLetter(given[at - 1])
                    && Character.isUpperCase(given[at])
                    && Character.isLowerCase(found[at]);
        }
        raised &= typed.codePoints().noneMatch(Character::isLowerCase);
        String rest = new String(found, given.length, found.length - given.length);
        return typed + (lowered ? rest.toLowerCase(Locale.ROOT) : raised ? rest.toUpperCase(Locale.ROOT) : rest);
    }
}
