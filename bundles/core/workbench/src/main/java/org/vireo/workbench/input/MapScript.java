package org.vireo.workbench.input;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.vireo.api.core.Editor;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.MapMode;

/** Writes maps and abbreviations as the ex commands that would define them again. */
final class MapScript {
    private MapScript() {}

    static List<String> of(Editor editor) {
        Maps maps = editor.get(Maps.class);
        List<String> lines = new ArrayList<>();
        maps.byMapping(EnumSet.allOf(MapMode.class), false).forEach((mapping, modes) -> {
            if (isSaved(mapping)) {
                lines.add("map " + flags(mapping, modes) + sides(mapping));
            }
        });
        maps.byMapping(EnumSet.allOf(MapMode.class), true).forEach((mapping, modes) -> {
            for (MapMode mode : isSaved(mapping) ? modes : Set.<MapMode>of()) {
                lines.add((mode == MapMode.INPUT ? "i" : "c")
                        + (mapping.has(Mapping.Flag.NOREMAP) ? "noreabbrev " : "abbrev ")
                        + sides(mapping));
            }
        });
        return lines;
    }

    private static boolean isSaved(Mapping mapping) {
        return !mapping.has(Mapping.Flag.NOSAVE)
                && mapping.buffer() == 0
                && mapping.author().isUser();
    }

    private static String flags(Mapping mapping, Set<MapMode> modes) {
        StringBuilder flags = new StringBuilder();
        if (!modes.equals(MapCommands.COMMANDS) || mapping.has(Mapping.Flag.VISUAL)) {
            modes.forEach(
                    mode -> flags.append(mode.name().toLowerCase(Locale.ROOT)).append(' '));
        }
        mapping.flags().stream()
                .sorted()
                .forEach(flag -> flags.append(flag.word).append(' '));
        return flags
                + (mapping.onlyIn().isEmpty() ? "" : "mode=" + mapping.onlyIn().replace("|", "\\|") + " ");
    }

    private static String sides(Mapping mapping) {
        return written(mapping.keys()) + " " + written(mapping.replacement()).replaceAll("(?<=[^>])<Space>(?=.)", " ");
    }

    /** Keys by name. {@code <Nop>} goes before what would be read as something else. */
    private static String written(String keys) {
        String named = keys.codePoints()
                .mapToObj(key -> key == '<' ? "<lt>" : key == '|' ? "<Bar>" : KeyNames.format(key))
                .collect(Collectors.joining())
                .replaceFirst("\\\\$", "<Bslash>");
        boolean mistakable =
                keys.isEmpty() || "!#".indexOf(keys.charAt(0)) >= 0 || MapArguments.isFlag(keys.split(" ", 2)[0]);
        return mistakable ? "<Nop>" + named : named;
    }
}
