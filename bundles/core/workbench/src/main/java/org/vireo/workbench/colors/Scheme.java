package org.vireo.workbench.colors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.event.Events;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Style;

/** One editor's faces: what the user has set, over a colour scheme's, over what modes suggest, over the defaults. */
final class Scheme implements Faces {
    private static final String NORMAL = "normal";

    private final Editor editor;
    private final Map<String, Look> set = new TreeMap<>();
    private final Map<String, Look> ofScheme = new HashMap<>();
    private final Map<String, Look> suggested = new HashMap<>();
    private final Map<Style, Map<String, Style>> resolved = new HashMap<>();
    private String name = ColorSchemes.DEFAULT;
    private boolean loading;
    private boolean light;
    private boolean backgroundIsSet;

    Scheme(Editor editor) {
        this.editor = editor;
        // Its last field is the background's place in the palette.
        String colours = editor.host().variable("COLORFGBG").orElse("");
        light = List.of("7", "9", "10", "11", "12", "13", "14", "15")
                .contains(colours.substring(colours.lastIndexOf(';') + 1));
    }

    static Scheme of(Editor editor) {
        return (Scheme) editor.get(Faces.class);
    }

    @Override
    public Style style(String face) {
        return style(face, style(NORMAL, Style.PLAIN));
    }

    @Override
    public Style style(String face, Style under) {
        Map<String, Style> known = resolved.get(under);
        if (known == null) {
            known = new HashMap<>();
            resolved.put(under, known);
        }
        Style style = known.get(face);
        if (style == null) {
            style = resolve(face, under, light ? 1 : 0);
            known.put(face, style);
        }
        return style;
    }

    @Override
    public Style onPaper(String face) {
        // The colours of normal were chosen for a screen.
        Style ink = new Style(Color.DEFAULT, Color.DEFAULT, style(NORMAL).attributes());
        return face.equals(NORMAL) ? ink : resolve(face, ink, 1);
    }

    @Override
    public void suggest(String face, String attributes) {
        Look look = Look.parse(attributes, false);
        if (!look.equals(suggested.put(face.toLowerCase(Locale.ROOT), look))) {
            resolved.clear();
        }
    }

    @Override
    public void assumeBackground(Color.Rgb color) {
        if (!backgroundIsSet) {
            change(() -> light = ColorNames.lightness(color, 0) > 0.5);
        }
    }

    void setBackground(String shade) {
        backgroundIsSet = true;
        change(() -> light = shade.equals("light"));
    }

    /** {@code light} or {@code dark}: by the background of {@code normal} if it has one, else by the terminal's. */
    String background() {
        return ColorNames.lightness(style(NORMAL).background(), light ? 1 : 0) > 0.5 ? "light" : "dark";
    }

    void set(String face, Look look) {
        if (look.like().equals(face)
                ? !face.equals(NORMAL)
                : lineage(look.like()).contains(face)) {
            throw new EditorException(face + " would inherit from itself");
        }
        change(() -> (loading ? ofScheme : set).put(face, look));
    }

    String name() {
        return name;
    }

    boolean isLoading() {
        return loading;
    }

    /** Runs a colour scheme's script in place of the last one's. If it fails, the last one stays. */
    void load(String wanted, Runnable script) {
        Map<String, Look> before = new HashMap<>(ofScheme);
        boolean outer = loading;
        loading = true;
        try {
            change(ofScheme::clear);
            script.run();
            name = wanted;
        } catch (EditorException e) {
            change(() -> {
                ofScheme.clear();
                ofScheme.putAll(before);
            });
            throw e;
        } finally {
            loading = outer;
        }
    }

    /** Goes back to the defaults. A colour scheme's script clears only its own. */
    void clear() {
        change(() -> {
            ofScheme.clear();
            if (!loading) {
                set.clear();
                name = ColorSchemes.DEFAULT;
            }
        });
    }

    /** Whether the user or a colour scheme has given a face its look. */
    boolean isChosen(String face) {
        return set.containsKey(face) || ofScheme.containsKey(face);
    }

    boolean isSet(String face) {
        return set.containsKey(face);
    }

    Optional<Look> look(String face) {
        Look look = set.getOrDefault(face, ofScheme.getOrDefault(face, suggested.get(face)));
        return look == null ? Defaults.of(face).or(() -> VimGroups.lookOf(face)) : Optional.of(look);
    }

    @Override
    public List<String> names() {
        Set<String> faces = new TreeSet<>(Defaults.faces());
        faces.addAll(set.keySet());
        faces.addAll(ofScheme.keySet());
        faces.addAll(suggested.keySet());
        return List.copyOf(faces);
    }

    private void change(Runnable change) {
        String before = background();
        Color behind = style(NORMAL).background();
        change.run();
        resolved.clear();
        if (!background().equals(before) || !style(NORMAL).background().equals(behind)) {
            editor.get(Events.class).fire("BgChanged", background());
        }
    }

    private Style resolve(String face, Style under, double lightnessOfDefault) {
        String lower = face.toLowerCase(Locale.ROOT);
        Look merged = Look.NOTHING;
        List<String> lineage = lower.equals(NORMAL) ? List.of(NORMAL) : lineage(lower);
        for (int index = lineage.size() - 1; index >= 0; index--) {
            Look own = look(lineage.get(index)).orElse(Look.NOTHING);
            merged = index == lineage.size() - 1 ? own : merged.plus(own);
        }
        return merged.over(under, lightnessOfDefault);
    }

    /** A face and its ancestors, nearest first. It leaves out {@code normal}, which is under everything anyway. */
    private List<String> lineage(String face) {
        List<String> lineage = new ArrayList<>();
        for (String each = face; !each.isEmpty() && !each.equals(NORMAL) && !lineage.contains(each); ) {
            lineage.add(each);
            each = look(each).orElse(Look.NOTHING).like();
        }
        return lineage;
    }
}
