package org.vireo.ex;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Quit;
import org.vireo.api.core.Subscription;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.Expressions;
import org.vireo.testkit.product.Product;

/** Any input gives a value or one clean line. A crash would be logged, and reported as "failed:". */
class ParserPropertiesTest {
    private static final Path FOLDER = Product.SCRATCH;
    private static final String SIGNS =
            "( ) [ ] { } \" ' \\ $ _ . .. , ; : ? ! ~ * / % + - << >> < >= == = & ^ | && 0 1 2 -1 0x 08 99999999999999999999 a ts é 😀 \t";

    @Provide
    Arbitrary<List<String>> expressions() {
        return soup(
                SIGNS
                        + " strlen( char( hex( rand( quote( unquote( line( current( dirext( basename( time( absolute( newbuffer( knownmode( feature( \"a\" \"\\0\"");
    }

    @Provide
    Arbitrary<List<String>> commands() {
        return soup(SIGNS
                + " \n \n p d m t s g v j k y pu a z u @ # let if then else try for switch case calc eval echo set local"
                + " alias au doau all r so (\"a) (#1) =a 'a /a/ \\( \\) \\{ \\@ x");
    }

    @Property(tries = 100)
    void anyExpressionGivesAValueOrACleanError(@ForAll("expressions") List<String> inputs) {
        check(inputs, (editor, input) -> editor.get(Expressions.class).evaluate(input));
        check(inputs, (editor, input) -> editor.get(Expressions.class).expand(input));
    }

    @Property(tries = 100)
    void anyCommandLineRunsOrGivesACleanError(@ForAll("commands") List<String> inputs) {
        check(inputs, (editor, input) -> editor.get(Ex.class).run(input));
    }

    /** Under safer, so that no input writes a file or starts a program. */
    private static void check(List<String> inputs, BiConsumer<Editor, String> parse) {
        List<String> unclean = new CopyOnWriteArrayList<>();
        ExCommand exercise = ExCommand.of(
                "parseall",
                ExCommand.Range.NONE,
                "Parses.",
                call -> call.get(Trust.class).safely(() -> {
                    for (String input : inputs) {
                        // Some inputs ask for years of work, such as an undo with a huge count.
                        CompletableFuture<Void> interrupt = CompletableFuture.runAsync(
                                call.editor().cancellation()::request,
                                CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS));
                        try {
                            parse.accept(call.editor(), input);
                        } catch (EditorException clean) {
                            unclean.addAll(
                                    clean.getMessage().contains(" failed: ")
                                            ? List.of(input + " => " + clean.getMessage())
                                            : List.of());
                        } catch (RuntimeException crash) {
                            unclean.addAll(crash instanceof Quit ? List.of() : List.of(input + " => " + crash));
                        }
                        interrupt.cancel(false);
                        call.editor().cancellation().clear();
                    }
                }));
        try (Subscription offered = Product.PLATFORM.offer(ExCommand.class, exercise)) {
            assertThat(Product.batch(FOLDER, "a\na b\n\nc\n.\nparseall\n", "-n").err())
                    .doesNotContain("failed", "Not an editor command");
        }
        assertThat(unclean).isEmpty();
    }

    private static Arbitrary<List<String>> soup(String tokens) {
        Arbitrary<String> token = Arbitraries.frequencyOf(
                net.jqwik.api.Tuple.of(20, Arbitraries.of(tokens.split(" "))),
                net.jqwik.api.Tuple.of(6, Arbitraries.just(" ")),
                net.jqwik.api.Tuple.of(1, Arbitraries.strings().ofMaxLength(3)));
        return token.list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts))
                .list()
                .ofSize(50);
    }
}
