package org.vireo.evaluator.script;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.LINE;

import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Options;
import org.vireo.api.text.Words;

/**
 * Elvis's control flow: one command stores a test, and later ones use it. A body cannot disturb what is stored outside
 * it.
 */
final class Flow {
    static final List<ExCommand> COMMANDS = List.of(
            command(
                    "if",
                    "Store an expression's truth, for :then and :else.",
                    (flow, call) -> flow.stored.flag = flow.isTrue(call.argument())),
            command(
                    "th[en]",
                    "Run commands if the last :if or :try succeeded.",
                    (flow, call) -> flow.runIf(call, flow.stored.flag, call.argument())),
            command(
                    "el[se]",
                    "Run commands if the last :if or :try failed.",
                    (flow, call) -> flow.runIf(call, !flow.stored.flag, call.argument())),
            command("try", "Run commands without failing, and store whether they succeeded.", Flow::attempt),
            command("wh[ile]", "Store a test, for :do.", Flow::storeTest),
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
    private final Expressions expressions;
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
        Authority author = Authority.USER;
        boolean sharing;

        Stored(int scope) {
            this.scope = scope;
        }
    }

    Flow(Editor editor) {
        ex = editor.get(Ex.class);
        expressions = editor.get(Expressions.class);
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

    private boolean isTrue(String expression) {
        return expressions.isTrue(expressions.evaluate(expression));
    }

    /** The block is read whether or not it runs, or its lines would be taken for commands. */
    private void runIf(ExCall call, boolean wanted, String start) {
        String commands = call.block(start);
        if (wanted) {
            nested(() -> ex.run(commands));
        }
    }

    private void attempt(ExCall call) {
        attempts++;
        try {
            ex.trying(() -> runIf(call, true, call.argument()));
            stored.flag = true;
        } catch (Cancelled e) {
            throw e;
        } catch (EditorException failed) {
            stored.flag = false;
        } finally {
            attempts--;
        }
    }

    /** The :do may be another's. */
    private void storeTest(ExCall call) {
        stored.author = call.editor().actors().authority();
        stored.loop = () -> isTrue(call.argument());
    }

    private void each(ExCall call) {
        String name = Words.first(call.argument());
        String source = Words.rest(call.argument() + " ");
        Iterator<String> items = source.startsWith("in ")
                ? call.get(FileNames.class).expand(source.substring("in ".length())).stream()
                        .map(call.editor()::nameOf)
                        .iterator()
                : Words.of(expressions.evaluate(source)).iterator();
        stored.author = call.editor().actors().authority();
        stored.loop = () -> {
            boolean more = items.hasNext();
            if (more) {
                call.get(Options.class).assign(call.window().settings(), name, items.next(), false);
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
        Runnable body = () -> ex.run(commands);
        call.editor().actors().also(stored.author, () -> {
            while (again.getAsBoolean()) {
                call.editor().cancellation().check();
                nested(body);
            }
        });
    }

    private void choose(ExCall call) {
        stored.value = expressions.evaluate(call.argument());
        stored.matched = false;
        stored.sharing = false;
    }

    private void branch(ExCall call) {
        if (stored.value == null) {
            throw new EditorException(":case needs a :switch before it");
        }
        String commands = Words.rest(call.argument()).stripTrailing();
        boolean chosen = stored.sharing
                || (!stored.matched && Words.first(call.argument()).equals(stored.value));
        stored.matched |= chosen;
        stored.sharing = chosen && commands.isEmpty();
        runIf(call, chosen, commands);
    }
}
