package org.vireo.folds;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The commands and functions for folds. */
final class FoldCommands {
    static final List<ExCommand> COMMANDS = List.of(
            ExCommand.of(
                    "fo[ld]",
                    ExCommand.Range.CURRENT_LINE,
                    "With lines and a name, make a closed fold; with either alone, close folds. ! closes all levels.",
                    call -> fold(call, true),
                    ExCommand.Takes.BANG,
                    ExCommand.Takes.KEYS),
            ExCommand.of(
                    "unf[old]",
                    ExCommand.Range.CURRENT_LINE,
                    "With lines and a name, make an open fold; with either alone, open folds. ! opens all levels.",
                    call -> fold(call, false),
                    ExCommand.Takes.BANG,
                    ExCommand.Takes.KEYS),
            ExCommand.of(
                    "nof[old]",
                    ExCommand.Range.CURRENT_LINE,
                    "Forget one level of the folds that touch these lines; with !, all.",
                    FoldCommands::forget,
                    ExCommand.Takes.BANG),
            ExCommand.of(
                    "foldo[pen]",
                    ExCommand.Range.CURRENT_LINE,
                    "Open one level of the folds that touch these lines; with !, all.",
                    call -> refold(call, false),
                    ExCommand.Takes.BANG),
            ExCommand.of(
                    "foldc[lose]",
                    ExCommand.Range.CURRENT_LINE,
                    "Close one level of the folds that touch these lines; with !, all.",
                    call -> refold(call, true),
                    ExCommand.Takes.BANG),
            ExCommand.of(
                    "foldd[oopen]",
                    ExCommand.Range.ALL_LINES,
                    "Run commands on each line that is not in a closed fold.",
                    call -> onEachLine(call, false),
                    ExCommand.Takes.LINE),
            ExCommand.of(
                    "folddoc[losed]",
                    ExCommand.Range.ALL_LINES,
                    "Run commands on each line that is in a closed fold.",
                    call -> onEachLine(call, true),
                    ExCommand.Takes.LINE));

    static final List<ExFunction> FUNCTIONS = List.of(
            new ExFunction(
                    "folded",
                    "The name of the closed fold at the current line, line (n), or line (buffer, n).",
                    (editor, arguments) -> nameAt(editor, arguments, Folds::closedAt)),
            new ExFunction(
                    "unfolded",
                    "The name of the open fold at the current line, line (n), or line (buffer, n).",
                    (editor, arguments) -> nameAt(editor, arguments, Folds::openAt)));

    private FoldCommands() {}

    private static void forget(ExCall call) {
        Optional<FoldMethod> method = FoldMethod.of(call.window().settings());
        call.get(Outlines.class).foldsOf(call.window()).ifPresent(folds -> {
            if (method.isPresent()) {
                FoldMarkers.of(call.window(), method.get()).remove(folds.toDelete(call.lines(), call.bang()));
            } else {
                folds.remove(call.lines(), call.bang());
            }
        });
    }

    private static void refold(ExCall call, boolean closed) {
        Decorator.Folding how = closed
                ? call.bang() ? Decorator.Folding.CLOSE_ALL : Decorator.Folding.CLOSE
                : call.bang() ? Decorator.Folding.OPEN_ALL : Decorator.Folding.OPEN;
        if (!call.get(Decorations.class).refold(call.window(), call.lines(), how)) {
            throw new EditorException("There is no fold here: to make one, give lines and a name");
        }
    }

    /** The lines are chosen first, and the commands see no folds. */
    private static void onEachLine(ExCall call, boolean closed) {
        String commands = call.commands();
        Window window = call.window();
        Text text = call.buffer().text();
        LongStream.Builder lines = LongStream.builder();
        for (long line = call.lines().from(); line < call.lines().to(); ) {
            call.editor().cancellation().check();
            Optional<Span> fold = window.viewport().foldAt(line);
            long end = Math.min(call.lines().to(), fold.map(Span::to).orElse(line + 1));
            for (; line < end; line = Lines.next(text, line)) {
                if (fold.isPresent() == closed) {
                    lines.add(line);
                }
            }
        }
        boolean folding = window.settings().get(OptionKeys.FOLDING);
        window.settings().set(OptionKeys.FOLDING, false);
        try {
            call.get(Ex.class).runOnLines(call, lines.build().toArray(), commands);
        } finally {
            window.settings().set(OptionKeys.FOLDING, folding);
        }
    }

    private static void fold(ExCall call, boolean closed) {
        Outlines outlines = call.get(Outlines.class);
        Optional<Folds> folds = outlines.find(call.buffer()).map(Outlines.Outline::folds);
        Optional<FoldMethod> method = FoldMethod.of(call.window().settings());
        if (call.argument().isBlank()) {
            refold(call, closed);
            return;
        }
        if (method.isPresent() && call.addresses() > 0) {
            FoldMarkers.of(call.window(), method.get()).add(call.lines());
            call.get(Decorations.class)
                    .refold(
                            call.window(),
                            new Span(call.lines().from(), call.lines().from() + 1),
                            closed ? Decorator.Folding.CLOSE : Decorator.Folding.OPEN);
            return;
        }
        String size = Long.toString(Lines.between(
                call.buffer().text(), call.lines().from(), call.lines().to()));
        String name = call.get(Expressions.class)
                .expand(call.argument().strip().replaceAll("(?<!\\\\)\\$1", size))
                .replace('\n', ' ')
                .strip();
        if (call.addresses() > 0) {
            outlines.of(call.buffer()).folds().add(call.lines(), name, closed);
        } else if (folds.isEmpty() || !folds.get().refold(name, closed, call.bang())) {
            throw new EditorException("No such fold: " + name);
        }
    }

    private static String nameAt(
            Editor editor, String arguments, BiFunction<Folds, Long, Optional<Stretch<Folds.State>>> finder) {
        Window window = editor.get(Windows.class).current();
        int comma = arguments.lastIndexOf(',');
        Buffer buffer = comma < 0 ? window.buffer() : editor.get(Buffers.class).require(arguments.substring(0, comma));
        long offset = arguments.isEmpty()
                ? window.cursor()
                : startOfLine(buffer.text(), arguments.substring(comma + 1).strip());
        Outlines outlines = editor.get(Outlines.class);
        return (buffer.equals(window.buffer())
                        ? outlines.foldsOf(window)
                        : outlines.find(buffer).map(Outlines.Outline::folds))
                .flatMap(folds -> finder.apply(folds, offset).map(folds::label))
                .orElse("");
    }

    private static long startOfLine(Text text, String number) {
        long start = number.matches("0*[1-9]\\d{0,17}") ? text.startOfLine(Long.parseLong(number)) : text.length();
        if (start == text.length()) {
            throw new EditorException("There is no line " + number);
        }
        return start;
    }
}
