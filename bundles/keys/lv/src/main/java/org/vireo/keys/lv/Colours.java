package org.vireo.keys.lv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.core.Editor;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.OptionType;
import org.vireo.api.ui.Faces;

/** Gives faces the colours of LV.CFG, and takes them back. What the user sets with {@code :color} outranks them. */
final class Colours {
    /** The sixteen of a PC, in its order. */
    private static final List<String> NAMES = List.of(
            "black,blue,green,cyan,red,magenta,brown,white,gray,light blue,light green,light cyan,light red,light magenta,yellow,bright white"
                    .split(",", -1));

    static final OptionType RANGE = new OptionType.Range(0, NAMES.size() - 1L);

    private static final List<Pair> PAIRS = List.of(
            new Pair("screen", "desk", 7, 0),
            new Pair("edit", "normal", 14, 1),
            new Pair("mark", "selection", 0, 7),
            new Pair("inactive", "idle", 14, 7),
            new Pair("border", "windowborder", 15, 1),
            new Pair("error", "error", 15, 4),
            new Pair("prompt", "bottom", 15, 3),
            new Pair("status", "status", 15, 2));

    private final Editor editor;
    private final Map<String, String> earlier = new HashMap<>();

    /** Two settings and their face. If only one is given, the other has LV's usual colour. */
    private record Pair(String name, String face, int foreground, int background) {}

    Colours(Editor editor) {
        this.editor = editor;
    }

    static boolean isSetting(String name) {
        return PAIRS.stream().anyMatch(pair -> name.equals("cf_" + pair.name()) || name.equals("cb_" + pair.name()));
    }

    void apply(Configuration configuration) {
        Faces faces = editor.get(Faces.class);
        faces.suggest("menukey", "bold");
        for (Pair pair : PAIRS) {
            String fore = "cf_" + pair.name();
            String back = "cb_" + pair.name();
            if (configuration.has(fore) || configuration.has(back)) {
                earlier.put(pair.face(), editor.get(Expressions.class).evaluate("color(\"" + pair.face() + "\")"));
                faces.suggest(
                        pair.face(),
                        NAMES.get(configuration.number(fore, pair.foreground())) + " on "
                                + NAMES.get(configuration.number(back, pair.background())));
            }
        }
    }

    void takeBack() {
        earlier.forEach(editor.get(Faces.class)::suggest);
        earlier.clear();
    }
}
