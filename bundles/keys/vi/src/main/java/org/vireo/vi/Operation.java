package org.vireo.vi;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Mark;
import org.vireo.api.buffer.Registers;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Extent;
import org.vireo.api.edit.Rectangle;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Modes;
import org.vireo.vi.core.Region;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;
import org.vireo.vi.motion.Bounds;
import org.vireo.vi.motion.Motions;
import org.vireo.vi.motion.Move;
import org.vireo.vi.motion.PatternSearch;
import org.vireo.vi.motion.ShownLines;
import org.vireo.vi.motion.Target;
import org.vireo.vi.motion.TextObjects;
import org.vireo.vi.operator.Operator;
import org.vireo.vi.operator.Operators;
import org.vireo.vi.operator.Retyping;

/** An operator and the motion or text object after it. */
final class Operation {
    /** The keys that are only the first of a motion's or an object's. */
    private static final String PREFIXES = "gz[]ia";

    /** Commands that are short for an operator and a motion. */
    private static final Map<String, String> SHORTHANDS = Map.ofEntries(
            Map.entry("x", "dl"),
            Map.entry(Character.toString(Keys.DELETE), "dl"),
            Map.entry("X", "dh"),
            Map.entry("D", "d$"),
            Map.entry("C", "c$"),
            Map.entry("s", "cl"),
            Map.entry("S", "c_"),
            Map.entry("Y", "y_"));

    /** The name that an extension's operator goes by here, so that no rule for a built-in one applies. */
    static final String OFFERED = "g@";

    private final Request request;
    private final Vi vi;
    private final String name;
    /** {@code v}, {@code V} or ^V, if one was typed to force the kind of the motion. */
    private int forced;

    /** The keys that stand for whole lines after an extension's operator. */
    private Set<String> doubled = Set.of();

    /** Whether the motion went to the end of an empty line. Deleting that, unlike going nowhere, is no step to undo. */
    private boolean takesEmptyLine;

    /** How far into a tab, or beyond a line's end, the region starts and ends. */
    private long intoStart;

    private long intoEnd;

    private Operation(Request request, String name) {
        this.request = request;
        this.name = name;
        vi = request.vi();
    }

    /** Returns false if the keys name no operator. */
    static boolean run(Request request, String keys) {
        String shorthand = SHORTHANDS.get(keys);
        String name = shorthand != null ? shorthand.substring(0, 1) : keys;
        boolean tilde = name.equals("~") && request.vi().settings().flag("tildeop");
        Optional<Operator> operator = name.equals("g=")
                ? Optional.of(Retyping.overwriting(request.readCharacter()))
                : Operators.named(tilde ? "g~" : name);
        if (operator.isPresent()) {
            Operation operation = new Operation(request, name);
            long column = request.vi().settings().get(OptionKeys.STARTOFLINE)
                    ? -1
                    : request.vi().goalColumn();
            Region region = new ShownLines(request.vi())
                    .widen(shorthand != null ? operation.regionOf(shorthand.substring(1)) : operation.readRegion());
            if (!name.endsWith("y") || request.vi().settings().get(OptionKeys.COMPATIBLE)) {
                request.markAsChange();
            }
            if (region.shape() == Shape.CHARACTERS && !name.endsWith("y")) {
                region = request.vi().virtual().cut(region, operation.intoStart, operation.intoEnd);
            }
            request.vi().moveTo(region.start());
            if (operation.intoStart > 0) {
                request.vi().window().setVirtualColumns(operation.intoStart);
            }
            if (!name.equals("d") || !operation.takesEmptyLine) {
                operator.get().apply(request, region);
            }
            if (column >= 0 && KeptColumn.isKeptBy(name, region)) {
                KeptColumn.restore(request.vi(), column);
            }
        }
        return operator.isPresent();
    }

    static void runOffered(Request request, String keys, Operator operator) {
        Operation operation = new Operation(request, OFFERED);
        operation.doubled = Set.copyOf(List.of(keys, Character.toString(keys.codePointBefore(keys.length()))));
        Region region = new ShownLines(request.vi()).widen(operation.readRegion());
        request.markAsChange();
        request.vi().moveTo(region.start());
        operator.apply(request, region);
    }

    /** The lines of the motion or object that is typed next, for a command that is no operator but reads one. */
    static Span readLines(Request request, String name) {
        return new Operation(request, name).readRegion().lines();
    }

    static Span linesOf(Request request, String name, String motion) {
        return new Operation(request, name).regionOf(motion).lines();
    }

    private Region readRegion() {
        vi.get(Modes.class).enter("no");
        while (true) {
            String keys = readMotion();
            if (vi.get(OfferedKeys.class).objectKeys().contains(keys)) {
                return regionOf(vi.get(OfferedKeys.class).locate(request, keys));
            }
            if (name.equals("d") && ToolKeys.run(request, name + keys)) {
                throw new Request.Abandoned();
            }
            if (ToolKeys.isMove(keys)) {
                long origin = vi.cursor();
                ToolKeys.run(request, keys);
                return between(origin, Target.exclusive(vi.cursor()).orElseThrow());
            }
            Optional<Region> region =
                    keys.codePointAt(0) == Keys.ACTION ? regionOfAction() : Optional.of(regionOf(keys));
            if (region.isPresent()) {
                return region.get();
            }
        }
    }

    /** What an action selects or moves over. If it does neither, the operator goes on waiting. */
    private Optional<Region> regionOfAction() {
        Buffer buffer = vi.buffer();
        try (Mark origin = buffer.marks().track(vi.cursor())) {
            request.runAnswering(vi::runAction);
            Vi.require(buffer.equals(vi.buffer()));
            Optional<Region> selected =
                    vi.window().selection().map(selection -> VisualMode.regionOf(request, selection));
            vi.window().select(null);
            return selected.isPresent() || origin.offset() == vi.cursor()
                    ? selected
                    : Target.exclusive(vi.cursor()).map(target -> between(origin.offset(), target));
        }
    }

    private String readMotion() {
        while (true) {
            int key = request.readPrefix(MapMode.MOTION);
            if (key == Keys.ESCAPE || key == Keys.INTERRUPT) {
                throw new Request.Abandoned();
            }
            Set<String> offered = new HashSet<>(vi.get(OfferedKeys.class).objectKeys());
            offered.addAll(doubled);
            Optional<String> found =
                    offered.isEmpty() ? Optional.empty() : request.readOneOf(key, offered, PREFIXES.indexOf(key) >= 0);
            if (found.isPresent()) {
                return doubled.contains(found.get()) ? "_" : found.get();
            }
            String keys = request.readName(key, PREFIXES);
            if (key != 'v' && key != 'V' && key != Keys.control('V')) {
                return keys.equals(name)
                                || (keys.equals(name.substring(name.length() - 1))
                                        && !name.equals("zf")
                                        && doubled.isEmpty())
                        ? "_"
                        : keys;
            }
            forced = key;
        }
    }

    private Region regionOf(Extent extent) {
        Text text = vi.text();
        long last = OfferedKeys.lastOf(text, extent);
        long start = Math.min(extent.span().from(), last);
        if (forced == Keys.control('V') || (forced == 0 && extent.shape() == Shape.BLOCK)) {
            return Region.ofBlock(text, Rectangle.between(text, vi.columns(), start, last));
        }
        return forced == 'V' || (forced == 0 && extent.shape() == Shape.LINES)
                ? Region.ofLines(text, start, last)
                : Region.ofCharacters(text, start, Math.min(extent.span().to(), text.length() - 1), last, false);
    }

    private Region regionOf(String keys) {
        Move move = Move.fromCursor(request, name);
        if (keys.charAt(0) == 'i' || keys.charAt(0) == 'a') {
            Optional<Bounds> found = TextObjects.find(move, keys.charAt(0) == 'a', keys.codePointAt(1));
            // Even if it fails, the goal column is forgotten.
            vi.forgetGoal();
            if (found.isEmpty() && keys.substring(1).equalsIgnoreCase("w")) {
                // Counting words ran off the end, and Vim leaves the cursor there.
                vi.moveTo(move.text().length());
            }
            Bounds bounds = found.orElseThrow(EditorException::silent);
            return between(bounds.start(), bounds.end());
        }
        if (keys.equals("gn") || keys.equals("gN")) {
            Span match = PatternSearch.matchFrom(move, keys.equals("gn"));
            long end = match.isEmpty()
                    ? Math.min(
                            Chars.next(move.text(), match.from()), move.text().length() - 1)
                    : match.to();
            return Region.ofCharacters(move.text(), match.from(), end, Math.max(match.from(), end - 1), false);
        }
        Target target = Motions.named(keys).flatMap(motion -> motion.from(move)).orElseThrow(EditorException::silent);
        if (keys.equals("$") && target.offset() < move.at() && vi.virtual().isOn()) {
            // From beyond the line's end, there is nothing up to it.
            target = Target.exclusive(move.at())
                    .orElseThrow()
                    .atColumn(vi.virtual().column());
        }
        if (target.is(Target.Trait.FELL_SHORT)) {
            vi.moveTo(target.offset());
            throw EditorException.silent();
        }
        if (target.is(Target.Trait.JUMP)) {
            vi.window().noteJump();
        }
        if (!vi.settings().get(OptionKeys.STARTOFLINE) && KeptColumn.isKeptBy(request, keys)) {
            long kept = Lines.onCharacter(
                    move.text(), vi.columns().offsetAt(move.text(), target.offset(), vi.goalColumn()));
            return between(move.at(), new Target(kept, target.kind(), target.goal(), target.traits()));
        }
        if (vi.virtual().isOn()) {
            measureVirtualColumns(move.at(), target);
        }
        return between(move.at(), target);
    }

    private void measureVirtualColumns(long origin, Target target) {
        long here = vi.virtual().extra();
        long there = target.is(Target.Trait.BY_COLUMN)
                ? vi.virtual().extraAt(target.offset(), target.goal().orElseThrow())
                : 0;
        boolean forward = target.offset() > origin
                || (target.offset() == origin && (there >= here || target.kind() == Target.Kind.INCLUSIVE));
        intoStart = forward ? here : there;
        intoEnd = target.kind() != Target.Kind.EXCLUSIVE ? 0 : forward ? there : here;
    }

    private Region between(long origin, Target target) {
        Text text = vi.text();
        long start = Math.min(origin, target.offset());
        long last = Math.max(origin, target.offset());
        if (forced == Keys.control('V')) {
            return Region.ofBlock(text, Rectangle.between(vi.text(), vi.columns(), start, last));
        }
        if (forced == 'V' || (target.kind() == Target.Kind.LINES && forced == 0)) {
            return Region.ofLines(text, start, last);
        }
        boolean inclusive = target.kind() == (forced == 'v' ? Target.Kind.EXCLUSIVE : Target.Kind.INCLUSIVE);
        long end = inclusive && text.byteAt(last) != '\n' ? Chars.next(text, last) : last;
        takesEmptyLine = inclusive && end == start;
        if (takesEmptyLine
                && name.equals("c")
                && Registers.isWritable(request.register())
                && !vi.buffer().text().isEmpty()) {
            // To Vim, changing to the end of an empty line takes empty text, rather than none.
            vi.get(Registers.class).deleted(request.register(), Clip.characters(Text.EMPTY), false);
        }
        boolean fromIndent = start <= Lines.indentEnd(text, start);
        // A motion that ends at the start of a line takes nothing of it, and from an indent it takes whole lines.
        if (!inclusive && !target.is(Target.Trait.EXACT) && text.byteAt(last - 1) == '\n' && last > start) {
            return (fromIndent
                            ? Region.ofLines(text, start, last - 1)
                            : Region.ofCharacters(text, start, last - 1, last - 1, target.is(Target.Trait.JUMP)))
                    .endingBeforeLine();
        }
        // Deleting all but the blanks of several lines deletes the lines.
        if (name.equals("d")
                && forced == 0
                && fromIndent
                && text.lineStart(last) > start
                && text.byteAt(Chars.skipBlanks(text, end)) == '\n') {
            return Region.ofLines(text, start, last);
        }
        return Region.ofCharacters(text, start, end, last, target.is(Target.Trait.JUMP));
    }
}
