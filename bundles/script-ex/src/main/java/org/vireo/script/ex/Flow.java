package org.vireo.script.ex;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.LINE;

import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Options;

/** Elvis's control flow: one command stores a test, and later ones use it. A body cannot disturb what is stored outside it. */
final class Flow {
    static final List<ExCommand> COMMANDS = List.of(
            command(
                    "if",
                    "Store an expression's truth, for :then and :else.",
                    (flow, call) -> flow.stored.flag = isTrue(call, call.argument())),
            command(
                    "th[en]",
                    "Run commands if the last :if or :try succeeded.",
                    (flow, call) -> flow.runIf(call, flow.stored.flag, call.argument())),
            command(
                    "el[se]",
                    "Run commands if the last :if or :try failed.",
                    (flow, call) -> flow.runIf(call, !flow.stored.flag, call.argument())),
            command("try", "Run commands without failing, and store whether they succeeded.", Flow::attempt),
            command(
                    "wh[ile]",
                    "Store a test, for :do.",
                    (flow, call) -> flow.stored.loop = () -> isTrue(call, call.argument())),
            command(
                    "for[each]",
                    "Store an option and an expression's words, or \"in\" and files, for :do.",
                    Flow::each),
            command("do[loop]", "Run commands for as long as the last :while or :for says.", Flow::loop),
            command("sw[itch]", "Store a value, for :case and :default.", Flow::choose),
            command(
                    "cas[e]",
                    "Run commands if a word is the stored value. With none, it shares those of the next :case.",
                    Flow::branch),
            command(
                    "def[ault]",
                    "Run commands if no :case matched.",
                    (flow, call) -> flow.runIf(call, !flow.stored.matched || flow.stored.sharing, call.argument())));

    private final Ex ex;
    private Stored stored = new Stored(0);
    private int attempts;

    private static final class Stored {
        final int scope;
        boolean flag;

        @Nullable
        BooleanSupplier loop;

        @Nullable
        String value;

        boolean matched;
        boolean sharing;

        Stored(int scope) {
            this.scope = scope;
        }
    }

    Flow(Editor editor) {
        ex = editor.get(Ex.class);
    }

    /** Whether a {@code :try} is running, which hides warnings. */
    boolean isTrying() {
        return attempts > 0;
    }

    /** A script, hook or alias gets tests of its own when it first wants any. */
    private Flow inCurrentScope() {
        if (stored.scope != ex.scopeDepth()) {
            Stored outer = stored;
            stored = new Stored(ex.scopeDepth());
            ex.atEndOfScope(() -> stored = outer);
        }
        return this;
    }

    /** Runs a body with stored tests of its own. */
    void nested(Runnable body) {
        Stored outer = stored;
        stored = new Stored(ex.scopeDepth());
        try {
            body.run();
        } finally {
            stored = outer;
        }
    }

    private static ExCommand command(String spelling, String help, BiConsumer<Flow, ExCall> body) {
        return ExCommand.of(
                spelling, NONE, help, call -> body.accept(call.get(Flow.class).inCurrentScope(), call), LINE);
    }

    private static boolean isTrue(ExCall call, String expression) {
        return call.get(Expressions.class).isTrue(call.get(Expressions.class).evaluate(expression));
    }

    /** The block is read whether or not it runs, or its lines would be taken for commands. */
    private void runIf(ExCall call, boolean wanted, String start) {
        String commands = call.block(start);
        if (wanted) {
            nested(() -> call.get(Ex.class).run(commands));
        }
    }

    private void attempt(ExCall call) {
        attempts++;
        try {
            runIf(call, true, call.argument());
            stored.flag = true;
        } catch (Cancelled e) {
            throw e;
        } catch (EditorException failed) {
            stored.flag = false;
        } finally {
            attempts--;
        }
    }

    private void each(ExCall call) {
        String[] parts = (call.argument() + " ").split("\\s+", 2);
        Iterator<String> items = parts[1].startsWith("in ")
                ? call.get(FileNames.class).expand(parts[1].substring("in ".length())).stream()
                        .map(call.editor()::nameOf)
                        .iterator()
                : Stream.of(call.get(Expressions.class).evaluate(parts[1]).split("\\s+", -1))
                        .filter(word -> !word.isEmpty())
                        .iterator();
        stored.loop = () -> {
            boolean more = items.hasNext();
            if (more) {
                call.get(Options.class).assign(call.window().settings(), parts[0], items.next(), false);
            }
            return more;
        };
    }

    private void loop(ExCall call) {
        String commands = call.block(call.argument());
        BooleanSupplier again = stored.loop;
        if (again == null) {
            throw new EditorException(":do needs a :while or :for before it");
        }
        stored.loop = null;
        while (again.getAsBoolean()) {
            call.editor().cancellation().check();
            nested(() -> call.get(Ex.class).run(commands));
        }
    }

    private void choose(ExCall call) {
        stored.value = call.get(Expressions.class).evaluate(call.argument());
        stored.matched = false;
        stored.sharing = false;
    }

    private void branch(ExCall call) {
        if (stored.value == null) {
            throw new EditorException(":case needs a :switch before it");
        }
        String[] parts = (call.argument() + " ").split("\\s+", 2);
        boolean chosen = stored.sharing || (!stored.matched && parts[0].equals(stored.value));
        stored.matched |= chosen;
        stored.sharing = chosen && parts[1].isEmpty();
        runIf(call, chosen, parts[1].stripTrailing());
    }
}
