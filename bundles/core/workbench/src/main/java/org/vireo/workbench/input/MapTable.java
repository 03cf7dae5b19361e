package org.vireo.workbench.input;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.vireo.api.input.Binding;
import org.vireo.api.input.EscapeSequences;

/** The maps, or the abbreviations, of one mode. Several may have the same keys, if they apply in different places. */
final class MapTable {
    private final NavigableMap<String, List<Mapping>> byKeys = new TreeMap<>();
    private final Predicate<Mapping> applies;

    MapTable(Predicate<Mapping> applies) {
        this.applies = applies;
    }

    boolean isEmpty() {
        return byKeys.isEmpty();
    }

    void add(Mapping mapping) {
        for (String spelling : spellings(mapping.keys())) {
            List<Mapping> rivals = byKeys.computeIfAbsent(spelling, unused -> new ArrayList<>());
            rivals.removeIf(old -> old.isReplacedBy(mapping));
            rivals.add(mapping);
        }
    }

    boolean removeIf(Predicate<Mapping> unwanted) {
        boolean removed = false;
        for (List<Mapping> rivals : byKeys.values()) {
            removed |= rivals.removeIf(unwanted);
        }
        byKeys.values().removeIf(List::isEmpty);
        return removed;
    }

    /** The narrowest that applies to these keys now and, among equals, the latest. */
    Optional<Mapping> find(String keys) {
        Mapping best = null;
        for (Mapping mapping : byKeys.getOrDefault(keys, List.of())) {
            if (applies.test(mapping) && (best == null || mapping.narrowness() >= best.narrowness())) {
                best = mapping;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Whether a binding is here, with no later map of its keys that is no narrower. */
    @SuppressWarnings("ReferenceEquality") // It is that very one.
    boolean isForemost(Binding binding) {
        Mapping found = null;
        for (Mapping mapping : byKeys.getOrDefault(binding.keys(), List.of())) {
            if (mapping.binding() == binding) {
                found = mapping;
            } else if (found != null && mapping.narrowness() == found.narrowness()) {
                return false;
            }
        }
        return found != null;
    }

    boolean hasLonger(String start) {
        for (String next = byKeys.higherKey(start);
                next != null && next.startsWith(start);
                next = byKeys.higherKey(next)) {
            if (find(next).isPresent()) {
                return true;
            }
        }
        return false;
    }

    List<Mapping> all() {
        return byKeys.values().stream().flatMap(List::stream).distinct().toList();
    }

    /** The ways that some keys can arrive: as written and, if they are a known escape sequence, as its key. */
    static List<String> spellings(String keys) {
        OptionalInt key = keys.startsWith("\033") ? EscapeSequences.keyOf(keys.substring(1)) : OptionalInt.empty();
        return key.isPresent() ? List.of(keys, Character.toString(key.getAsInt())) : List.of(keys);
    }
}
