package org.vireo.vi;

import static org.vireo.vi.core.KeyTable.keys;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.script.CommandCall;
import org.vireo.api.script.Commands;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Selection;
import org.vireo.vi.core.Memory;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;
import org.vireo.vi.motion.ShownLines;

/** The keys for folds, whichever feature made them, and what other commands do about a closed fold. */
final class FoldKeys {
    /** These change one line, so the user has to see it. */
    private static final Set<String> OPEN_BEFORE = keys("i <Insert> a I gI A R gR gr r ~ <C-A> <C-X>");
    /** These take the cursor to something in particular. */
    private static final Set<String> OPEN_AFTER =
            keys("h l <Left> <Right> <Space> <BS> w b e W B E f F t T ; , % ( ) { } [[ ]] "
                    + "/ ? n N * # g* g# gd gD ' ` g; g, u <C-R> U <C-]> <C-T> <C-O> <Tab>");

    private static final Set<String> BELOW = keys("o p gp ]p");
    private static final Set<String> ABOVE = keys("O P gP [p");

    /** With no argument at all, the command would close a fold rather than make one. */
    private static final String NO_NAME = "(\"\")";

    private FoldKeys() {}

    /** Returns false if the keys are not for folds. */
    static boolean run(Request request, String name) {
        Vi vi = request.vi();

        switch (name) {
            case "zo" -> refold(request, Decorator.Folding.OPEN);
            case "zc" -> refold(request, Decorator.Folding.CLOSE);
            case "zO" -> refold(request, Decorator.Folding.OPEN_ALL);
            case "zC" -> refold(request, Decorator.Folding.CLOSE_ALL);
            case "za" -> refold(request, isFolded(vi) ? Decorator.Folding.OPEN : Decorator.Folding.CLOSE);
            case "zA" -> refold(request, isFolded(vi) ? Decorator.Folding.OPEN_ALL : Decorator.Folding.CLOSE_ALL);
            case "zR" -> refoldAll(vi, Decorator.Folding.OPEN_ALL, deepest(vi));
            case "zM" -> refoldAll(vi, Decorator.Folding.CLOSE_ALL, 0);
            case "zr" ->
                openLevels(vi, Math.min(deepest(vi), vi.settings().get(OptionKeys.FOLDLEVEL) + request.count()));
            case "zm" -> {
                vi.settings().set(OptionKeys.FOLDING, true);
                openLevels(vi, Math.max(0, vi.settings().get(OptionKeys.FOLDLEVEL) - request.count()));
            }
            case "zx", "zX" -> {
                vi.settings().set(OptionKeys.FOLDING, true);
                openLevels(vi, vi.settings().get(OptionKeys.FOLDLEVEL));
                if (name.equals("zx")) {
                    showCursor(vi);
                }
            }
            case "zv" -> showCursor(vi);
            case "zf" ->
                create(vi, vi.window().selection().isPresent() ? takeLines(vi) : Operation.readLines(request, name));
            case "zF" ->
                create(vi, vi.window().selection().isPresent() ? takeLines(vi) : Operation.linesOf(request, name, "_"));
            case "zd", "zD" -> forget(vi, takeLines(vi), name.equals("zD"));
            case "zE" -> vi.run(Commands.NO_FOLD.on(1, CommandCall.LAST).forced());
            case "zn", "zN", "zi" ->
                vi.settings()
                        .set(
                                OptionKeys.FOLDING,
                                name.equals("zi") ? !vi.settings().get(OptionKeys.FOLDING) : name.equals("zN"));
            case "\t" -> {
                return tab(request);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Readies a closed fold at the cursor for a command of normal mode. */
    static void before(Vi vi, String name) {
        if (!isFolded(vi)) {
            return;
        }
        ShownLines lines = new ShownLines(vi);
        if (OPEN_BEFORE.contains(name)) {
            showCursor(vi);
        } else if (BELOW.contains(name) || ABOVE.contains(name)) {
            vi.moveToLine(BELOW.contains(name) ? lines.next(vi.cursor()) - 1 : lines.start(vi.cursor()));
        }
    }

    static void after(Vi vi, String name) {
        if (isFolded(vi) && OPEN_AFTER.contains(name)) {
            showCursor(vi);
        }
    }

    /** In elvis Tab opens or closes a fold, and in Vim it goes back where ^O came from. That comes first, if it can. */
    private static boolean tab(Request request) {
        Vi vi = request.vi();
        Decorations decorations = vi.get(Decorations.class);
        if (decorations.isEmpty()
                || vi.window().selection().isPresent()
                || vi.window().viewport().isRendered()) {
            return false;
        }
        if (isFolded(vi)) {
            refold(request, Decorator.Folding.OPEN);
        } else if (vi.window().followJumps(request.count())) {
            after(vi, "\t");
        } else {
            Vi.require(decorations.refold(vi.window(), takeLines(vi), Decorator.Folding.CLOSE));
        }
        return true;
    }

    /** A name that comes out empty has the fold go by its size and first line. */
    private static void create(Vi vi, Span lines) {
        ShownLines shown = new ShownLines(vi);
        Span whole = new Span(shown.start(lines.from()), shown.next(lines.to() - 1));
        vi.run(over(vi, whole, Commands.FOLD).with(NO_NAME));
        vi.moveToLine(whole.from());
    }

    private static void forget(Vi vi, Span lines, boolean nested) {
        long cursor = vi.cursor();
        ShownLines shown = new ShownLines(vi);
        Span whole = nested ? new Span(shown.start(lines.from()), shown.next(lines.to() - 1)) : lines;
        vi.run(over(vi, whole, nested ? Commands.NO_FOLD.forced() : Commands.NO_FOLD));
        vi.moveTo(cursor);
    }

    private static CommandCall over(Vi vi, Span lines, CommandCall command) {
        Vi.require(!vi.buffer().text().isEmpty());
        return command.on(vi.text().lineOf(lines.from()), vi.text().lineOf(lines.to() - 1));
    }

    private static void refold(Request request, Decorator.Folding how) {
        Vi vi = request.vi();
        Span lines = takeLines(vi);
        if (how == Decorator.Folding.OPEN_ALL) {
            ShownLines shown = new ShownLines(vi);
            lines = new Span(shown.start(lines.from()), shown.next(lines.to() - 1));
        }
        for (long left = Math.min(request.count(), 100); left > 0; left--) {
            if (!vi.get(Decorations.class).refold(vi.window(), lines, how)) {
                throw new EditorException("There is no fold here");
            }
        }
    }

    /** It reaches the folds of a comparison too, which have no levels. */
    private static void refoldAll(Vi vi, Decorator.Folding how, long level) {
        vi.settings().set(OptionKeys.FOLDLEVEL, level);
        if (how == Decorator.Folding.CLOSE_ALL) {
            vi.settings().set(OptionKeys.FOLDING, true);
        }
        vi.get(Decorations.class).refold(vi.window(), new Span(0, vi.text().length()), how);
    }

    private static void openLevels(Vi vi, long level) {
        vi.settings().set(OptionKeys.FOLDLEVEL, level);
        vi.get(Decorations.class).openLevels(vi.window(), level);
    }

    private static long deepest(Vi vi) {
        Deque<Long> ends = new ArrayDeque<>();
        int deepest = 0;
        for (Span fold : vi.get(Decorations.class)
                .folds(vi.window(), new Span(0, vi.text().length()))) {
            while (!ends.isEmpty() && ends.element() <= fold.from()) {
                ends.pop();
            }
            ends.push(fold.to());
            deepest = Math.max(deepest, ends.size());
        }
        return deepest;
    }

    /** The cursor's line, or those of the selection, which ends. */
    private static Span takeLines(Vi vi) {
        long anchor = vi.window().selection().map(Selection::anchor).orElse(vi.cursor());
        if (vi.window().selection().isPresent()) {
            vi.get(Memory.class).endSelection(vi);
        }
        Text text = vi.text();
        return new Span(text.lineStart(Math.min(anchor, vi.cursor())), Lines.next(text, Math.max(anchor, vi.cursor())));
    }

    private static void showCursor(Vi vi) {
        vi.get(Decorations.class)
                .refold(vi.window(), new Span(vi.cursor(), vi.cursor() + 1), Decorator.Folding.OPEN_ALL);
    }

    private static boolean isFolded(Vi vi) {
        return vi.window().viewport().foldAt(vi.cursor()).isPresent();
    }
}
