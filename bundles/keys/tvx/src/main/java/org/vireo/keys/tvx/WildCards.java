package org.vireo.keys.tvx;

import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.Collectors;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.Keys;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Glyphs;

/** Puts a TVX pattern in the terms of {@link Patterns}, whatever {@code magic} says. */
record WildCards(Patterns patterns, boolean enabled, String userSet) {

    private static final int RUN = 'W' & 0x1f;
    private static final int RUN_OF_OTHERS = 'N' & 0x1f;

    /** What goes between the brackets for each set. */
    private static final Map<Integer, String> SETS = Map.of(
            Keys.control('L'), "[:alpha:]",
            Keys.control('D'), "0-9",
            Keys.control('A'), "[:alnum:]",
            Keys.control('P'), ".,?!",
            Keys.control('O'), "^[:alnum:]");

    String translate(String pattern) {
        StringBuilder source = new StringBuilder();
        PrimitiveIterator.OfInt keys = pattern.codePoints().iterator();
        while (keys.hasNext()) {
            int key = keys.nextInt();
            if (enabled && (key == RUN || key == RUN_OF_OTHERS)) {
                String set = setOf(keys.hasNext() ? keys.nextInt() : 0, key == RUN_OF_OTHERS)
                        .orElseThrow(() -> new EditorException(Glyphs.escape(key) + " must come before a wild card"));
                source.append("\\m").append(set).append("\\+\\E");
            } else {
                Optional<String> set = enabled ? setOf(key, false) : Optional.empty();
                source.append(set.isPresent() ? "\\m" + set.get() + "\\E" : literal(key));
            }
        }
        return source.toString();
    }

    private String literal(int key) {
        return key == Keys.ENTER || key == '\n' ? "\\n" : patterns.quote(Character.toString(key));
    }

    private Optional<String> setOf(int key, boolean negated) {
        if (key == Keys.control('X')) {
            if (negated) {
                throw new EditorException("^N^X can match nothing");
            }
            return Optional.of(".");
        }
        return Optional.ofNullable(key == Keys.control('U') ? userMembers() : SETS.get(key))
                .map(members -> !negated ? members : members.startsWith("^") ? members.substring(1) : "^" + members)
                .map(members -> "[" + members + "]");
    }

    /** In order, so that a colon never follows a bracket and names a class. */
    private String userMembers() {
        if (userSet.isEmpty()) {
            throw new EditorException("The user wild card set is empty");
        }
        return userSet.codePoints()
                .sorted()
                .mapToObj(member -> ("]^-\\".indexOf(member) >= 0 ? "\\" : "") + Character.toString(member))
                .collect(Collectors.joining());
    }
}
