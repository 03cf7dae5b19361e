package org.vireo.spell;

import java.util.Optional;
import java.util.stream.Stream;

/** What a word is checked against. */
enum Level {
    WORDS_AND_TAGS('*'),
    TAGS('+'),
    NOTHING('-');

    private final char sign;

    Level(char sign) {
        this.sign = sign;
    }

    char sign() {
        return sign;
    }

    static Optional<Level> of(char sign) {
        return Stream.of(values()).filter(level -> level.sign == sign).findFirst();
    }
}
