package org.vireo.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.core.Editor;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Decorator.Tint;

/** The colours of one comparison. Each line's are worked out when it comes on view. */
final class Tinting {
    private static final int MOST_REMEMBERED = 2000;

    private final Comparison comparison;
    private final ChangedWords words;
    private final Map<Line, List<Tint>> remembered = new HashMap<>();

    private record Line(int side, long number) {}

    Tinting(Comparison comparison) {
        this.comparison = comparison;
        words = new ChangedWords(comparison.rules());
    }

    /** Gives the faces looks that suit the terminal and its background. */
    static void suggestLooks(Editor editor) {
        boolean rich = editor.get(Screen.class)
                        .device()
                        .filter(UserInterface.Device::isGraphical)
                        .isPresent()
                || editor.host().variable("COLORTERM").isPresent()
                || editor.host().variable("TERM").orElse("").matches(".*(256|direct|kitty|alacritty|foot).*");
        boolean light =
                editor.get(Options.class).global().get(OptionKeys.BACKGROUND).equals("light");
        Faces faces = editor.get(Faces.class);
        faces.suggest("diffadd", !rich ? "black on green" : light ? "on #d7ffd7" : "on #005f00");
        faces.suggest("diffchange", !rich ? "black on cyan" : light ? "on #d7d7ff" : "on #00005f");
        faces.suggest(
                "difftext",
                !rich ? "bold bright white on red" : light ? "bold black on #ffd787" : "bold bright white on #870000");
        faces.suggest("diffdelete", "red");
        faces.suggest("filler", "like diffdelete");
    }

    boolean isOf(Comparison other) {
        return comparison.equals(other);
    }

    List<Tint> over(int side, Span shown) {
        Text text = comparison.texts().get(side);
        long first = text.lineOf(shown.from()) - 1;
        long last = text.lineOf(Math.max(shown.from(), shown.to() - 1)) - 1;
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        List<Tint> tints = new ArrayList<>();
        for (Hunk hunk : comparison
                .differences()
                .subList(
                        Math.max(0, comparison.differencesUpTo(side, first) - 1),
                        comparison.differencesUpTo(side, last))) {
            for (long line = Math.max(first, hunk.from(side)); line <= last && line < hunk.to(side); line++) {
                tints.addAll(remembered.computeIfAbsent(new Line(side, line), wanted -> tintsOf(hunk, wanted)));
            }
        }
        return tints;
    }

    /** A line is added if it faces only filler and its equals, and changed otherwise. */
    private List<Tint> tintsOf(Hunk hunk, Line line) {
        Text text = comparison.texts().get(line.side());
        long start = text.startOfLine(line.number() + 1);
        long row = line.number() - hunk.from(line.side());
        List<Tint> tints = new ArrayList<>();
        boolean facesFiller = false;
        for (int side = 0; side < comparison.texts().size(); side++) {
            if (row >= hunk.length(side)) {
                facesFiller = true;
            } else if (side != line.side()) {
                Text other = comparison.texts().get(side);
                words.between(text, start, other, other.startOfLine(hunk.from(side) + row + 1))
                        .forEach(word -> tints.add(new Tint(word, "difftext", false)));
            }
        }
        tints.add(
                0,
                new Tint(
                        new Span(start, Lines.next(text, start)),
                        facesFiller && tints.isEmpty() ? "diffadd" : "diffchange",
                        true));
        return tints;
    }
}
