package org.vireo.vi;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Marks;
import org.vireo.api.buffer.Registers;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Rectangle;
import org.vireo.api.input.Keys;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.vi.core.KeyTable;
import org.vireo.vi.core.Memory;
import org.vireo.vi.core.Region;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.SelectionSize;
import org.vireo.vi.core.Vi;
import org.vireo.vi.insert.Insert;
import org.vireo.vi.motion.Bounds;
import org.vireo.vi.motion.Move;
import org.vireo.vi.motion.PatternSearch;
import org.vireo.vi.motion.ShownLines;
import org.vireo.vi.motion.Target;
import org.vireo.vi.motion.TextObjects;
import org.vireo.vi.operator.Blocks;
import org.vireo.vi.operator.Numbers;
import org.vireo.vi.operator.Operator;
import org.vireo.vi.operator.Operators;
import org.vireo.vi.operator.Putting;
import org.vireo.vi.operator.Reshaping;
import org.vireo.vi.operator.Retyping;

/** The commands that start, reshape and use a selection. */
final class VisualMode {
    private static final Map<String, Shape> SHAPES =
            Map.of("v", Shape.CHARACTERS, "V", Shape.LINES, "\026", Shape.BLOCK, "\021", Shape.BLOCK);
    /** Keys that stand for an operator here. */
    private static final Map<String, String> SYNONYMS =
            Map.of("x", "d", Character.toString(Keys.DELETE), "d", "s", "c", "~", "g~", "u", "gu", "U", "gU");
    /** Keys that stand for an operator on whole lines. */
    private static final Map<String, String> LINEWISE =
            Map.of("X", "d", "D", "d", "Y", "y", "C", "c", "S", "c", "R", "c");

    /** The commands of normal mode that also work on, or in spite of, a selection. */
    private static final Set<String> SHARED =
            KeyTable.keys("m q @ K gf gF <C-]> g] g<C-]> g<C-G> ga g8 <C-L> <C-W> <C-Z> ZZ ZQ gt gT");

    private static final String PASTE_KEY = Character.toString(Keys.INSERT | Keys.SHIFT);

    /** The keys that copy or cut to the clipboard, and their operators. */
    private static final Map<String, String> TO_CLIPBOARD = Map.of(
            Character.toString(Keys.INSERT | Keys.CONTROL), "y",
            Character.toString(Keys.DELETE | Keys.SHIFT), "d",
            Character.toString(Keys.DELETE | Keys.CONTROL), "d");

    private static final int LONGEST_NAME = 4096;

    private VisualMode() {}

    /** Ends a selection within one line, and returns its text as a name to look up. */
    static Optional<String> takeSelectedText(Vi vi) {
        return vi.window().selection().map(selection -> {
            Span span =
                    regionOf(new Request(vi, false), selection).spans(vi.text()).get(0);
            Vi.require(Lines.between(vi.text(), selection.anchor(), vi.cursor()) == 0
                    && span.to() - span.from() <= LONGEST_NAME);
            vi.get(Memory.class).endSelection(vi);
            return vi.text().string(span.from(), span.to()).strip();
        });
    }

    static void addStarters(Map<String, Consumer<Request>> table) {
        SHAPES.forEach((key, shape) -> table.put(key, request -> {
            Vi vi = request.vi();
            Optional<SelectionSize> last = vi.get(Memory.class).lastOperated();
            if (request.hasCount() && last.isPresent()) {
                last.get().times(vi, request.count()).selectFromCursor(vi);
                return;
            }
            vi.virtual().select(shape);
            if (request.count() > 1) {
                vi.keyboard().feed((request.count() - 1) + (shape == Shape.LINES ? "j" : "l"), 1, false);
            }
        }));
        table.put(PASTE_KEY, request -> pasteClipboard(request, "P"));
        table.put("gn", request -> selectMatch(request, true));
        table.put("gN", request -> selectMatch(request, false));
        table.put("gv", request -> request.vi().get(Memory.class).reselect(request.vi()));
    }

    /** Returns false if the keys mean nothing special while there is a selection. */
    static boolean run(Request request, String keys) {
        Vi vi = request.vi();
        Selection selection = vi.window().selection().orElseThrow();
        Shape shape = SHAPES.get(keys);
        if (shape != null && shape != selection.shape()) {
            vi.window().select(new Selection(shape, selection.anchor()));
            if (vi.virtual().isOn() && vi.window().anchorVirtualColumns().isEmpty()) {
                vi.window().setAnchorVirtualColumns(0);
            }
        } else if (shape != null || keys.equals("\033") || keys.equals("\003") || keys.equals("\034\016")) {
            long extra = vi.virtual().extra();
            vi.get(Memory.class).endSelection(vi);
            vi.moveTo(vi.cursor());
            if (vi.virtual().isOn()) {
                vi.window().setVirtualColumns(extra);
            }
        } else if (keys.charAt(0) == 'i' || keys.charAt(0) == 'a') {
            selectObject(request, selection, keys);
        } else if (keys.equals(PASTE_KEY)) {
            pasteClipboard(request, "p");
        } else if (TO_CLIPBOARD.containsKey(keys)) {
            // Where there is a primary selection too, both get the text, so that any way of pasting finds it.
            vi.keyboard().feed("\"+ygv\"*" + TO_CLIPBOARD.get(keys), 1, false);
        } else if (SHARED.contains(keys)) {
            requireNonNull(NormalCommands.TABLE.get(keys)).accept(request);
        } else {
            return reshape(request, selection, keys) || operate(request, selection, keys);
        }
        return true;
    }

    private static void pasteClipboard(Request request, String put) {
        char register = request.vi().get(Registers.class).get('*').isPresent() ? '*' : '+';
        request.vi().keyboard().feed(request.count() + "\"" + register + put, 1, false);
    }

    private static boolean reshape(Request request, Selection selection, String keys) {
        Vi vi = request.vi();
        switch (keys) {
            case "o", "g%", "O", "g\026" ->
                swapEnds(vi, selection, selection.shape() == Shape.BLOCK && (keys.equals("O") || keys.equals("g\026")));
            case "gn", "gN" -> selectMatch(request, keys.equals("gn"));
            case "gv" -> vi.get(Memory.class).reselect(vi);

            case ":" -> {
                vi.get(Memory.class).endSelection(vi);
                Viewport view = vi.window().viewport();
                long first = Math.min(selection.anchor(), vi.cursor());
                // The range is what looked selected, which is all of a closed fold.
                view.foldAt(first).ifPresent(fold -> vi.buffer().marks().set('<', fold.from()));
                view.foldAt(Math.max(selection.anchor(), vi.cursor()))
                        .ifPresent(fold -> vi.buffer().marks().set('>', fold.to() - 1));
                vi.moveTo(first);
                NormalCommands.commandLine(vi, "'<,'>");
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static void selectMatch(Request request, boolean forward) {
        Vi vi = request.vi();
        Span match = PatternSearch.matchFrom(Move.fromCursor(request, ""), forward);
        long last = Math.max(match.from(), Chars.previous(vi.text(), match.to()));
        long anchor = vi.window().selection().map(Selection::anchor).orElse(forward ? match.from() : last);
        vi.window().select(new Selection(Shape.CHARACTERS, anchor));
        vi.moveTo(forward ? last : match.from());
    }

    private static void swapEnds(Vi vi, Selection selection, boolean sidesOnly) {
        if (vi.virtual().isOn()) {
            vi.virtual().swapEnds(selection, sidesOnly);
            return;
        }
        long cursor = vi.cursor();
        if (!sidesOnly) {
            vi.window().select(new Selection(selection.shape(), cursor));
            vi.moveTo(selection.anchor());
            return;
        }
        Rectangle block = Rectangle.between(vi.text(), vi.columns(), selection.anchor(), cursor);
        Columns columns = vi.columns();
        boolean toLeft = columns.offsetAt(vi.text(), cursor, block.right()) == cursor;
        long goal = toLeft ? block.left() : block.right();
        vi.window()
                .select(new Selection(
                        Shape.BLOCK,
                        columns.offsetAt(vi.text(), selection.anchor(), toLeft ? block.right() : block.left())));
        vi.moveTo(columns.offsetAt(vi.text(), cursor, goal));
        vi.window().setGoalColumn(goal);
    }

    private static void selectObject(Request request, Selection selection, String keys) {
        Vi vi = request.vi();
        // Even if it fails, the goal column is forgotten.
        vi.forgetGoal();
        Bounds bounds = TextObjects.find(Move.fromCursor(request, ""), keys.charAt(0) == 'a', keys.codePointAt(1))
                .orElseThrow(EditorException::silent);
        Target end = bounds.end();
        boolean keepsBlock = selection.shape() == Shape.BLOCK && "wW\"'`".indexOf(keys.charAt(1)) >= 0;
        Shape shape = end.kind() == Target.Kind.LINES
                ? Shape.LINES
                : keepsBlock || end.is(Target.Trait.EXTENDS) ? selection.shape() : Shape.CHARACTERS;
        boolean keepsAnchor =
                shape == Shape.LINES && bounds.start() == vi.text().lineStart(selection.anchor());
        vi.window().select(new Selection(shape, keepsAnchor ? selection.anchor() : bounds.start()));
        vi.moveTo(
                end.kind() == Target.Kind.EXCLUSIVE && end.offset() > bounds.start()
                        ? Chars.previous(vi.text(), end.offset())
                        : end.offset());
    }

    private static boolean operate(Request request, Selection selected, String keys) {
        Operator operator = operator(request, selected, keys);
        if (operator != null) {
            operate(request, selected, keys, operator);
        }
        return operator != null;
    }

    static void operate(Request request, Selection selected, String keys, Operator operator) {
        Vi vi = request.vi();
        boolean block = selected.shape() == Shape.BLOCK && !keys.equals("S") && !keys.equals("R");
        Selection selection = !block && (LINEWISE.containsKey(keys) || keys.equals("I") || keys.equals("A"))
                ? new Selection(Shape.LINES, selected.anchor())
                : selected;
        if (block && (keys.equals("D") || keys.equals("C"))) {
            vi.window().setGoalColumn(Window.LINE_END);
        }
        Region region = new ShownLines(vi).widen(regionOf(request, selection));
        long column = vi.settings().get(OptionKeys.STARTOFLINE) ? -1 : vi.goalColumn();
        if (!keys.matches("z?y|Y")) {
            request.markAsChange();
            request.setSelected(SelectionSize.of(vi, selection));
        }
        if (selection.shape() == Shape.CHARACTERS
                && vi.virtual().isOn()
                && SYNONYMS.getOrDefault(keys, keys).matches("[dcrpP]")) {
            region = vi.virtual().cutSelected(region, selection.anchor());
        }
        if (request.isRepeated()) {
            vi.window().select(null);
        } else {
            vi.get(Memory.class).setLastOperated(SelectionSize.of(vi, selection));
            vi.get(Memory.class).endSelection(vi);
        }
        vi.moveTo(region.start());
        Rectangle rectangle = region.block();
        if (rectangle != null && vi.virtual().squaresBlocks()) {
            vi.virtual().moveTo(region.start(), rectangle.left());
        }
        operator.apply(request, region);
        if (column >= 0
                && KeptColumn.isKeptBy(SYNONYMS.getOrDefault(keys, LINEWISE.getOrDefault(keys, keys)), region)) {
            KeptColumn.restore(vi, column);
        }
    }

    private static @Nullable Operator operator(Request request, Selection selection, String keys) {
        long count = request.count();
        boolean toEnd = request.vi().window().goalColumn().orElse(0) == Window.LINE_END;
        return switch (keys) {
            case ">", "<" -> (given, region) -> Reshaping.shift(given, region, keys.equals(">") ? count : -count);
            case "J", "gJ" ->
                (given, region) -> Reshaping.join(
                        given,
                        Lines.between(
                                given.vi().text(),
                                region.lines().from(),
                                region.lines().to()),
                        keys.equals("J"));
            case "r", "gr", "g=" -> Retyping.overwriting(request.readCharacter());
            case "p", "P" ->
                (given, region) -> {
                    given.replaceKeys("d");
                    try {
                        Putting.putOver(given, region, keys.equals("p"));
                    } finally {
                        // What was put is what gv selects.
                        Marks marks = given.vi().buffer().marks();
                        marks.get('[').ifPresent(first -> marks.set('<', first));
                        marks.get(']').ifPresent(last -> marks.set('>', last));
                    }
                };
            case "\001", "\030", "g\001", "g\030" ->
                (given, region) -> Numbers.addInEachLine(
                        given, region, keys.endsWith("\001") ? count : -count, keys.startsWith("g"));
            case "I", "A" -> (given, region) -> insert(given, region, keys.equals("A"), selection.anchor(), toEnd);
            default ->
                keys.codePointAt(0) != Keys.PASTE
                        ? Operators.named(SYNONYMS.getOrDefault(keys, LINEWISE.getOrDefault(keys, keys)))
                                .orElse(null)
                        : (given, region) -> {
                            Operators.named("d").orElseThrow().apply(given, region);
                            Putting.paste(given);
                        };
        };
    }

    private static void insert(Request request, Region region, boolean after, long anchor, boolean toEnd) {
        Rectangle block = region.block();
        Text text = request.vi().text();
        if (block != null) {
            Blocks.insert(request, block, after);
            return;
        }
        long last = Math.max(linewiseAnchor(request, anchor), request.origin());
        Memory memory = request.vi().get(Memory.class);
        if (!request.isRepeated()) {
            memory.setLastAppend(
                    toEnd
                            ? Memory.Append.BEFORE_LAST_IN_LINE
                            : request.vi().columns().lastOf(text, last) > 0
                                    ? Memory.Append.AFTER
                                    : Memory.Append.BEFORE);
        }
        long end = Lines.onCharacter(
                text, memory.lastAppend() == Memory.Append.BEFORE_LAST_IN_LINE ? text.lineEnd(last) : last);
        boolean passes = memory.lastAppend() == Memory.Append.AFTER && text.byteAt(end) != '\n';
        request.vi().moveTo(!after ? region.start() : passes ? Chars.next(text, end) : end);
        Insert.run(request, Insert.Style.PLAIN, request.count());
    }

    /** A selection of lines is anchored at its line's start, but a repeat of one where the cursor was. */
    private static long linewiseAnchor(Request request, long anchor) {
        return request.isRepeated() ? anchor : request.vi().text().lineStart(anchor);
    }

    static Region regionOf(Request request, Selection selection) {
        Vi vi = request.vi();
        Text text = vi.text();
        long first = Math.min(selection.anchor(), vi.cursor());
        long last = Math.max(selection.anchor(), vi.cursor());
        return switch (selection.shape()) {
            case LINES ->
                Region.ofLines(text, Math.min(linewiseAnchor(request, selection.anchor()), vi.cursor()), last);
            case CHARACTERS ->
                Region.ofCharacters(text, first, Math.min(Chars.next(text, last), text.length() - 1), last, false);
            case BLOCK -> {
                Rectangle block = Rectangle.selectedIn(vi.window(), selection.anchor());
                long goal = vi.window().goalColumn().orElse(0);
                // A repeat keeps its width even where the last line is too short to reach it.
                yield Region.ofBlock(
                        text,
                        request.isRepeated()
                                ? block.withColumns(
                                        vi.columns().of(text, selection.anchor())
                                                + vi.window()
                                                        .anchorVirtualColumns()
                                                        .orElse(0),
                                        goal)
                                : goal == Window.LINE_END ? block.withColumns(block.left(), goal) : block);
            }
        };
    }
}
