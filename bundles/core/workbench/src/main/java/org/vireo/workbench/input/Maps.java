package org.vireo.workbench.input;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.MapMode;
import org.vireo.api.window.Windows;

/** One editor's maps and abbreviations. */
final class Maps {
    private final Editor editor;
    private final Map<MapMode, MapTable> maps = new EnumMap<>(MapMode.class);
    private final Map<MapMode, MapTable> abbreviations = new EnumMap<>(MapMode.class);

    /** By identity, so that a map that is defined anew has none. */
    private final Set<Mapping> breakpoints = Collections.newSetFromMap(new IdentityHashMap<>());

    Maps(Editor editor) {
        this.editor = editor;
    }

    /** The maps at which the debugger starts to step. */
    Set<Mapping> breakpoints() {
        return breakpoints;
    }

    MapTable table(MapMode mode, boolean abbreviation) {
        return (abbreviation ? abbreviations : maps).computeIfAbsent(mode, unused -> new MapTable(this::applies));
    }

    /** Each map or abbreviation of some modes, with those of them that it is in. */
    Map<Mapping, Set<MapMode>> byMapping(Set<MapMode> modes, boolean abbreviation) {
        Map<Mapping, Set<MapMode>> found = new LinkedHashMap<>();
        for (MapMode mode : modes) {
            for (Mapping mapping : table(mode, abbreviation).all()) {
                found.computeIfAbsent(mapping, unused -> EnumSet.noneOf(MapMode.class))
                        .add(mode);
            }
        }
        return found;
    }

    boolean mentions(String sequence) {
        return maps.values().stream()
                .flatMap(table -> table.all().stream())
                .anyMatch(mapping -> mapping.keys().contains(sequence));
    }

    /** An abbreviation is all word characters, or ends with its only one, or ends with none. */
    Optional<Keyboard.Expansion> abbreviation(MapMode mode, String typed) {
        if (table(mode, true).isEmpty()) {
            return Optional.empty();
        }
        Boundaries words = editor.get(Boundaries.class)
                .under(editor.get(Windows.class).current().settings());
        int start = typed.length() - 1;
        boolean endsInWord = start >= 0 && words.isKeyword(typed.charAt(start));
        boolean allWord = start > 0 && words.isKeyword(typed.charAt(start - 1));
        while (start > 0
                && !Character.isWhitespace(typed.charAt(start - 1))
                && (!endsInWord || words.isKeyword(typed.charAt(start - 1)) == allWord)) {
            start--;
        }
        return table(mode, true).find(typed.substring(Math.max(0, start))).map(found -> {
            editor.actors().involve(found.author());
            return new Keyboard.Expansion(found.keys(), found.replacement(), !found.has(Mapping.Flag.NOREMAP));
        });
    }

    private boolean applies(Mapping mapping) {
        if (mapping.narrowness() == 0) {
            return true;
        }
        Buffer buffer = editor.get(Windows.class).current().buffer();
        return mapping.isFor(buffer)
                && (mapping.onlyIn().isEmpty()
                        || mapping.onlyIn().equals(buffer.settings().string("mapmode")));
    }
}
