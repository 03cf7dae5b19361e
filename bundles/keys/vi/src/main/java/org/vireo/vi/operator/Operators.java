package org.vireo.vi.operator;

import java.util.Map;
import java.util.Optional;

/** Every operator, by its keys. */
public final class Operators {
    private static final Map<String, Operator> TABLE = Map.ofEntries(
            Map.entry("d", Cutting::delete),
            Map.entry("c", Cutting::change),
            Map.entry("y", Cutting::yank),
            Map.entry(">", (request, region) -> Reshaping.shift(request, region, 1)),
            Map.entry("<", (request, region) -> Reshaping.shift(request, region, -1)),
            Map.entry("!", Reshaping::filter),
            Map.entry("=", Reshaping::reindent),
            Map.entry("zy", Cutting::yankTrimmed),
            Map.entry("gq", (request, region) -> Reshaping.reflow(request, region, false)),
            Map.entry("gw", (request, region) -> Reshaping.reflow(request, region, true)),
            Map.entry("g~", Retyping.mapping(Retyping::otherCase)),
            Map.entry("gu", Retyping.mapping(Character::toLowerCase)),
            Map.entry("gU", Retyping.mapping(Character::toUpperCase)),
            Map.entry("g?", Retyping.mapping(Retyping::rot13)));

    private Operators() {}

    public static Optional<Operator> named(String keys) {
        return Optional.ofNullable(TABLE.get(keys));
    }
}
