package org.vireo.evaluator.expr;

import org.vireo.api.core.EditorException;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.Expressions;

/** {@code :execute}, in the forms that other programs write for Vim. */
final class Execute {
    static final ExCommand COMMAND = ExCommand.of(
            "exe[cute]",
            ExCommand.Range.NONE,
            "Run the commands in single quotes, or those that an expression gives.",
            Execute::run,
            ExCommand.Takes.LINE);

    private Execute() {}

    private static void run(ExCall call) {
        String argument = call.argument().strip();
        if (!argument.startsWith("'")) {
            call.get(Ex.class).run(call.get(Expressions.class).evaluate(argument));
            return;
        }
        int close = argument.indexOf('\'', 1);
        while (close > 0 && argument.startsWith("''", close)) {
            close = argument.indexOf('\'', close + 2);
        }
        String rest = argument.substring(close + 1).stripLeading();
        if (close < 0 || !(rest.isEmpty() || rest.startsWith("|"))) {
            throw new EditorException(close < 0 ? "Missing '" : "Only | may follow the quoted commands");
        }
        call.get(Ex.class).run(argument.substring(1, close).replace("''", "'"));
        if (!rest.isEmpty()) {
            call.continueWith(rest.substring(1));
        }
    }
}
