package org.vireo.evaluator.expr;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.LINE;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.display.LanguageDetector;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.script.ExpressionEvaluator;

/** Offers expressions, {@code :calculate}, {@code :let}, {@code :eval} and the variables {@code a} to {@code z}. */
public final class ExprServices {
    private ExprServices() {}

    public static void offerTo(Registry registry) {
        registry.add(
                ExFunction.class,
                new ExFunction(
                        "knownsyntax",
                        "The language of a file name or of a #! line; empty if none is known.",
                        (editor, clue) -> editor.extensions()
                                .find(LanguageDetector.class)
                                .flatMap(detector -> detector.languageOf(editor, clue))
                                .orElse(""),
                        Risk.HARMLESS));
        registry.add(
                ExpressionEvaluator.class,
                (editor, expression) -> editor.get(Expressions.class).evaluate(expression));
        registry.add(Part.class, Part.of(Expressions.class, Evaluator::new));
        registry.addAll(
                ExCommand.class,
                Risk.HARMLESS.of(List.of(
                        Execute.COMMAND,
                        ExCommand.of(
                                "ca[lculate]",
                                NONE,
                                "Print an expression's value.",
                                call -> List.of(call.get(Expressions.class)
                                                .evaluate(call.argument())
                                                .split("\n", -1))
                                        .forEach(call.get(Messages.class)::print),
                                LINE),
                        ExCommand.of(
                                "le[t]",
                                NONE,
                                "Assign an expression to an option, or to a part of one. With !, also for later buffers.",
                                call -> call.parsedBy(Assignment::parse).run(call),
                                BANG,
                                LINE),
                        ExCommand.of(
                                "ev[al]",
                                NONE,
                                "Run a command line after replacing each (expression) in it.",
                                call -> call.get(Ex.class)
                                        .run(call.get(Expressions.class).expand(call.argument())),
                                LINE))));
        registry.add(
                Option.class,
                Option.string("true True", GLOBAL, "True", "The value of a test that holds.")
                        .rated(Risk.CONTAINED));
        registry.add(
                Option.class,
                Option.string("false False", GLOBAL, "False", "The value of a test that fails.")
                        .rated(Risk.CONTAINED));
        for (char name = 'a'; name <= 'z'; name++) {
            registry.add(
                    Option.class,
                    Option.string(String.valueOf(name), GLOBAL, "", "A variable for scripts.")
                            .in("user")
                            .rated(Risk.HARMLESS));
        }
        registry.addAll(ExFunction.class, Risk.HARMLESS.of(TextFunctions.ALL));
        registry.addAll(ExFunction.class, Risk.HARMLESS.of(FileFunctions.ALL));
        registry.addAll(ExFunction.class, Risk.HARMLESS.of(StateFunctions.ALL));
        registry.add(ExFunction.class, CursorFacts.FUNCTION);
    }
}
