package org.vireo.desugar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** A lambda of each kind, and what each gives. */
public final class Specimens implements Supplier<List<Object>> {
    private final String own = "own";

    interface Greeter {
        String name();

        default Supplier<String> greeting() {
            return () -> "hello " + name();
        }
    }

    private record Box<T>(T held) {
        Supplier<String> later() {
            return () -> secret() + held;
        }
    }

    @Override
    public List<Object> get() {
        long wide = 1L << 40;
        double half = 0.5;
        List<Object> seen = new ArrayList<>();
        Consumer<Object> dropsItsResult = seen::add;
        LongBinaryOperator capturesWide = (a, b) -> (long) (a + b + wide + half);
        LongUnaryOperator unbound = Math::abs;
        ToLongFunction<String> widensResult = String::length;
        ToIntFunction<Character> unboxesAndWidens = Integer::bitCount;
        ToDoubleFunction<Box<Integer>> unboxesGeneric = Box::held;
        Function<String, Object> boxes = String::isEmpty;
        IntFunction<Box<Object>> constructs = Box::new;
        IntFunction<String[]> array = String[]::new;
        Function<List<String>, Integer> ofInterface = List::size;
        Greeter greeter = () -> own;
        List<Supplier<String>> sameShape =
                List.of(() -> "one", () -> "two", Specimens::secret, this::hidden, () -> own + "!");

        dropsItsResult.accept(capturesWide.applyAsLong(1, 2));
        seen.addAll(List.of(
                unbound.applyAsLong(-3),
                widensResult.applyAsLong("four"),
                unboxesAndWidens.applyAsInt('a'),
                unboxesGeneric.applyAsDouble(new Box<>(5)),
                boxes.apply(""),
                constructs.apply(6).held(),
                array.apply(7).length,
                ofInterface.apply(List.of()),
                greeter.greeting().get(),
                new Box<>(8).later().get()));
        sameShape.forEach(each -> seen.add(each.get()));
        return seen;
    }

    private String hidden() {
        return own;
    }

    private static String secret() {
        return "secret";
    }
}
