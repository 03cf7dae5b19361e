package org.vireo.input;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.vireo.api.input.EscapeSequences;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.MapMode;
import org.vireo.api.text.Chars;

/** One editor's maps and abbreviations, each sorted by its keys. */
final class Maps {
    private final Map<MapMode, NavigableMap<String, Mapping>> maps = new EnumMap<>(MapMode.class);
    private final Map<MapMode, NavigableMap<String, Mapping>> abbreviations = new EnumMap<>(MapMode.class);

    NavigableMap<String, Mapping> table(MapMode mode, boolean abbreviation) {
        return (abbreviation ? abbreviations : maps).computeIfAbsent(mode, unused -> new TreeMap<>());
    }

    /** The ways that some keys can arrive: as written and, if they are a known escape sequence, as its key. */
    static List<String> spellings(String keys) {
        OptionalInt key = keys.startsWith("\033") ? EscapeSequences.keyOf(keys.substring(1)) : OptionalInt.empty();
        return key.isPresent() ? List.of(keys, Character.toString(key.getAsInt())) : List.of(keys);
    }

    boolean hasLonger(MapMode mode, String start) {
        String next = table(mode, false).higherKey(start);
        return next != null && next.startsWith(start);
    }

    boolean mentions(String sequence) {
        return maps.values().stream()
                .flatMap(table -> table.keySet().stream())
                .anyMatch(keys -> keys.contains(sequence));
    }

    /** An abbreviation is all word characters, or ends with its only one, or ends with none. */
    Optional<Keyboard.Expansion> abbreviation(MapMode mode, String typed) {
        int start = typed.length() - 1;
        boolean endsInWord = start >= 0 && Chars.isWord(typed.charAt(start));
        boolean allWord = start > 0 && Chars.isWord(typed.charAt(start - 1));
        while (start > 0
                && !Character.isWhitespace(typed.charAt(start - 1))
                && (!endsInWord || Chars.isWord(typed.charAt(start - 1)) == allWord)) {
            start--;
        }
        return Optional.ofNullable(table(mode, true).get(typed.substring(Math.max(0, start))))
                .map(found -> new Keyboard.Expansion(found.keys(), found.replacement(), found.mappable()));
    }
}
