package org.vireo.vi.motion;

import static org.vireo.vi.motion.Target.exclusive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.vireo.api.text.Lines;
import org.vireo.api.window.Viewport;
import org.vireo.vi.core.KeyTable;

/** Every motion, by its keys. */
public final class Motions {
    private static final Map<String, Motion> TABLE = table();

    private Motions() {}

    public static Optional<Motion> named(String keys) {
        return Optional.ofNullable(TABLE.get(keys));
    }

    private static Optional<Target> change(Move move, long steps) {
        OptionalLong place = move.vi().buffer().marks().followChanges(steps);
        return place.isPresent() ? exclusive(place.getAsLong()) : Optional.empty();
    }

    private static Map<String, Motion> table() {
        Map<String, Motion> table = new HashMap<>();
        BiConsumer<String, Motion> add = (names, motion) -> KeyTable.put(table, names, motion);
        add.accept("h", move -> LineMotions.left(move, "h"));
        add.accept("<Left>", move -> LineMotions.left(move, "<"));
        add.accept("<BS> <C-?>", move -> LineMotions.left(move, "b"));
        add.accept("l gl", move -> LineMotions.right(move, "l"));
        add.accept("<Right>", move -> LineMotions.right(move, ">"));
        add.accept("<Space>", move -> LineMotions.right(move, "s"));
        add.accept("0 <Home>", move -> exclusive(move.text().lineStart(move.at())));
        add.accept("^", move -> exclusive(Lines.firstNonBlank(move.text(), move.at())));
        add.accept("$ <End>", LineMotions::end);
        add.accept("g_", LineMotions::lastNonBlank);
        add.accept("|", LineMotions::column);
        add.accept("j <NL> <C-N> <Down>", move -> LineMotions.vertical(move, move.count()));
        add.accept("k <C-P> <Up>", move -> LineMotions.vertical(move, -move.count()));
        add.accept("+ <CR>", move -> LineMotions.toIndent(move, move.count()));
        add.accept("-", move -> LineMotions.toIndent(move, -move.count()));
        add.accept("_", LineMotions::wholeLines);
        add.accept("G <C-End>", move -> LineMotions.numbered(move, Lines.last(move.text())));
        add.accept("gg <C-Home>", move -> LineMotions.numbered(move, 0));
        add.accept(
                "go",
                move -> exclusive(Lines.onCharacter(move.text(), move.count() - 1))
                        .map(Target::asJump));
        add.accept("w <S-Right>", move -> WordMotions.forward(move, false));
        add.accept("W <C-Right>", move -> WordMotions.forward(move, true));
        add.accept("b <S-Left>", move -> WordMotions.back(move, false));
        add.accept("B <C-Left>", move -> WordMotions.back(move, true));
        add.accept("e", move -> WordMotions.end(move, false));
        add.accept("E", move -> WordMotions.end(move, true));
        add.accept("gS", SpellingMotion::end);
        add.accept("ge", move -> WordMotions.backToEnd(move, false));
        add.accept("gE", move -> WordMotions.backToEnd(move, true));
        for (char key : "fFtT".toCharArray()) {
            table.put(
                    String.valueOf(key),
                    move -> move.vi().get(CharacterSearch.class).find(move, key));
        }
        add.accept(";", move -> move.vi().get(CharacterSearch.class).again(move, false));
        add.accept(",", move -> move.vi().get(CharacterSearch.class).again(move, true));
        addJumps(add);
        return table;
    }

    private static void addJumps(BiConsumer<String, Motion> add) {
        add.accept(")", move -> StructureMotions.sentence(move, move.count()));
        add.accept("(", move -> StructureMotions.sentence(move, -move.count()));
        add.accept("}", move -> StructureMotions.paragraph(move, true));
        add.accept("{", move -> StructureMotions.paragraph(move, false));
        add.accept("]]", move -> StructureMotions.section(move, true, '{'));
        add.accept("[[", move -> StructureMotions.section(move, false, '{'));
        add.accept("][", move -> StructureMotions.section(move, true, '}'));
        add.accept("[]", move -> StructureMotions.section(move, false, '}'));
        add.accept("[(", move -> StructureMotions.unmatched(move, '(', ')', false));
        add.accept("[{", move -> StructureMotions.unmatched(move, '{', '}', false));
        add.accept("])", move -> StructureMotions.unmatched(move, ')', '(', true));
        add.accept("]}", move -> StructureMotions.unmatched(move, '}', '{', true));
        for (String side : List.of("[", "]")) {
            boolean forward = side.equals("]");
            add.accept(side + "#", move -> StructureMotions.directive(move, forward));
            add.accept(side + "* " + side + "/", move -> StructureMotions.commentEnd(move, forward));
            add.accept(side + "'", move -> StructureMotions.nearestMark(move, forward, true));
            add.accept(side + "`", move -> StructureMotions.nearestMark(move, forward, false));
        }
        add.accept("zj", move -> FoldMotions.beside(move, true));
        add.accept("zk", move -> FoldMotions.beside(move, false));
        add.accept("]z", move -> FoldMotions.edge(move, true));
        add.accept("[z", move -> FoldMotions.edge(move, false));
        add.accept("%", StructureMotions::percent);
        add.accept("'", move -> StructureMotions.mark(move, true));
        add.accept("`", move -> StructureMotions.mark(move, false));
        add.accept("g'", move -> StructureMotions.mark(move, true).flatMap(target -> Target.lines(target.offset())));
        add.accept("g`", move -> StructureMotions.mark(move, false).flatMap(target -> exclusive(target.offset())));
        add.accept("g;", move -> change(move, -move.count()));
        add.accept("g,", move -> change(move, move.count()));
        add.accept("gd", move -> move.vi().get(PatternSearch.class).declaration(move, true));
        add.accept("gD", move -> move.vi().get(PatternSearch.class).declaration(move, false));
        add.accept("gM", LineMotions::middle);
        add.accept("/", move -> move.vi().get(PatternSearch.class).ask(move, true));
        add.accept("?", move -> move.vi().get(PatternSearch.class).ask(move, false));
        add.accept("n", move -> move.vi().get(PatternSearch.class).again(move, false));
        add.accept("N", move -> move.vi().get(PatternSearch.class).again(move, true));
        for (String keys : List.of("*", "#", "g*", "g#")) {
            add.accept(
                    keys,
                    move -> move.vi().get(PatternSearch.class).word(move, keys.endsWith("*"), keys.length() == 1));
        }
        add.accept("H", move -> ScreenMotions.line(move, Viewport.Place.TOP));
        add.accept("M", move -> ScreenMotions.line(move, Viewport.Place.MIDDLE));
        add.accept("L", move -> ScreenMotions.line(move, Viewport.Place.BOTTOM));
        add.accept("gj g<Down>", move -> ScreenMotions.rows(move, true));
        add.accept("gk g<Up>", move -> ScreenMotions.rows(move, false));
        add.accept("g<Home>", move -> ScreenMotions.withinRow(move, '0'));
        add.accept("g<End>", move -> ScreenMotions.withinRow(move, '$'));
        for (char key : "0^m$".toCharArray()) {
            add.accept("g" + key, move -> ScreenMotions.withinRow(move, key));
        }
    }
}
