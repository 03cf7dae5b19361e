package org.vireo.workbench.digraphs;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.Digraphs;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keys;

/** One editor's digraphs: the standard ones, and the user's changes to them. */
final class DigraphTable implements Digraphs {
    static final int HIGH_BIT = 0x80;

    private final Map<String, Integer> standard = StandardDigraphs.all();
    private final Map<String, Integer> characters = new HashMap<>(standard);

    @Override
    public int compose(int first, int second) {
        return characters.getOrDefault(pair(first, second), characters.getOrDefault(pair(second, first), second));
    }

    @Override
    public String read(IntSupplier keys) {
        int first = keys.getAsInt();
        if (Keys.isSpecial(first)) {
            return first >= Keys.PASTE ? "" : KeyNames.format(first);
        }
        int second = givesUp(first) ? first : keys.getAsInt();
        if (givesUp(second)) {
            return "";
        }
        return Character.toString(first == ' ' && second < HIGH_BIT ? second | HIGH_BIT : compose(first, second));
    }

    void define(String pair, int character) {
        characters.put(pair, character);
    }

    void remove(String pair) {
        if (characters.remove(pair) == null) {
            throw new EditorException("No such digraph: " + pair);
        }
    }

    Map<String, Integer> all() {
        return Collections.unmodifiableMap(characters);
    }

    /** The pairs that the user has added, changed or removed, in order. */
    List<String> changed() {
        return Stream.concat(standard.keySet().stream(), characters.keySet().stream())
                .filter(pair -> !Objects.equals(standard.get(pair), characters.get(pair)))
                .distinct()
                .sorted()
                .toList();
    }

    private static boolean givesUp(int key) {
        return key == Keys.ESCAPE || key == Keys.INTERRUPT || Keys.isSpecial(key);
    }

    private static String pair(int first, int second) {
        return Character.toString(first) + Character.toString(second);
    }
}
