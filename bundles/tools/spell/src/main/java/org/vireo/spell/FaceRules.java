package org.vireo.spell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.vireo.api.text.Words;

/** How the words of each face are checked, as {@code :check} has left it. */
final class FaceRules {
    private static final String UNCHECKED = """
            string char regexp regsub prep prepquote variable keyword other number docindent docmarkup tag attribute
            added removed markup fixed graphic bullet border padding fold specialkey nontext""";

    private final Map<String, Level> levels = new TreeMap<>();
    private final Set<String> personal = new TreeSet<>();

    FaceRules() {
        Words.of(UNCHECKED).forEach(face -> levels.put(face, Level.NOTHING));
        levels.put("function", Level.TAGS);
    }

    Level of(String face) {
        return levels.getOrDefault(face, Level.WORDS_AND_TAGS);
    }

    void set(String face, Level level, boolean isPersonal) {
        levels.put(face, level);
        if (isPersonal) {
            personal.add(face);
        } else {
            personal.remove(face);
        }
    }

    /** The user's own rules as {@code :check} takes them, a line for each level. */
    List<String> personalRules() {
        List<String> lines = new ArrayList<>();
        for (Level level : Level.values()) {
            List<String> faces =
                    personal.stream().filter(face -> of(face) == level).toList();
            if (!faces.isEmpty()) {
                lines.add(level.sign() + String.join(" ", faces));
            }
        }
        return lines;
    }

    /** The faces that hold text, for completion. */
    Stream<String> faces() {
        return Stream.concat(
                        levels.keySet().stream(),
                        Stream.of(
                                "normal",
                                "comment",
                                "doc",
                                "heading",
                                "formatted",
                                "bold",
                                "italic",
                                "underlined",
                                "link"))
                .distinct()
                .sorted();
    }
}
