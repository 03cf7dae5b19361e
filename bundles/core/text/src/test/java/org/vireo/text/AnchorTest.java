package org.vireo.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.buffer.Anchor;
import org.vireo.api.buffer.AnchorSet;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Gravity;
import org.vireo.api.core.Editor;
import org.vireo.api.ex.Ex;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.text.Words;
import org.vireo.api.window.Windows;
import org.vireo.testkit.product.Product;

/** In these texts, « and » stand round an anchor, and ¶ between lines. */
class AnchorTest {
    @ParameterizedTest(name = "{2} on {0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a«»b            | RIGHT RIGHT | s/a/ax/                | ax«»b
            a«»b            | LEFT LEFT   | normal! ax             | a«»xb
            a«»b            | RIGHT RIGHT | normal! ax             | ax«»b
            a«b»c           | RIGHT LEFT  | normal! ax;normal! lay | ax«b»yc
            a«b»c           | LEFT RIGHT  | normal! ax;normal! lay | a«xby»c
            a«bc»d          | LEFT RIGHT  | s/bc//                 | a«»d
            a«bc»d          | RIGHT LEFT  | s/bc//                 | ad
            a«bc»d          | RIGHT LEFT  | s/bc//;undo            | a«bc»d
            a«bc»d          | RIGHT LEFT  | s/bc//;undo;redo       | ad
            a«bc»d          | RIGHT LEFT  | s/cd//                 | a«b»
            a«bc»d          | RIGHT LEFT  | s/ab//;undo            | a«bc»d
            a«bc»d          | RIGHT LEFT  | s/c/XY/                | a«bXY»d
            a«bc»d          | RIGHT LEFT  | s/b/XY/                | a«XYc»d
            a¶«»b¶c         | LEFT LEFT   | 2d                     | a¶c
            a¶«»b¶c         | LEFT LEFT   | 1d                     | «»b¶c
            a¶«»b¶c         | LEFT LEFT   | 2d;undo                | a¶«»b¶c
            a¶«»b           | LEFT LEFT   | normal! jOx;undo       | a¶«»b
            a¶b«c»¶d        | RIGHT LEFT  | 2m0                    | b«c»¶a¶d
            a¶b«c»¶d        | RIGHT LEFT  | 2m$;undo               | a¶b«c»¶d
            a¶b«c»¶d        | RIGHT LEFT  | 1join                  | a b«c»¶d
            x¶x «x» x¶x     | RIGHT LEFT  | %s/^x/long/            | long¶long «x» x¶long
            1¶2¶«a»¶3¶4     | RIGHT LEFT  | g/[0-9]/d              | «a»
            1¶2¶«a»¶3¶4     | RIGHT LEFT  | g/[0-9]/d;undo         | 1¶2¶«a»¶3¶4
            a1¶a«2»¶a3      | RIGHT LEFT  | %!sed s/a/bb/          | bb1¶bb«2»¶bb3
            a¶«b»¶c         | RIGHT LEFT  | %!sed 1d               | «b»¶c
            é«»è            | RIGHT RIGHT | s/.*/èè/               | è«»è
            """)
    void anAnchorFollowsItsText(String marked, String gravities, String commands, String expected) {
        assertThat(Product.PLATFORM.<String>inEditor(editor -> {
                    Buffer buffer = fill(editor, marked.replaceAll("[«»]", ""));
                    Span span = new Span(
                            Utf8.encode(marked.replace('¶', '\n').split("«", -1)[0]).length,
                            Utf8.encode(marked.replace('¶', '\n')
                                            .replace("«", "")
                                            .split("»", -1)[0])
                                    .length);
                    Anchor<String> anchor = buffer.<String>anchors(editor.scopeOf(this))
                            .add(
                                    span,
                                    Gravity.valueOf(Words.first(gravities)),
                                    Gravity.valueOf(Words.rest(gravities)),
                                    "");
                    for (String command : commands.split(";", -1)) {
                        editor.get(Ex.class).run(command);
                        buffer.history().endStep();
                    }
                    Text text = buffer.text();
                    return anchor.span()
                            .map(now -> text.string(0, now.from()) + "«" + text.string(now.from(), now.to()) + "»"
                                    + text.string(now.to(), text.length()))
                            .orElse(text.string())
                            .stripTrailing()
                            .replace('\n', '¶');
                }))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void undoAndRedoBringEveryAnchorBack(long seed) {
        Product.PLATFORM.inEditor(editor -> {
            Random random = new Random(seed);
            Buffer buffer = fill(editor, "one two¶three¶¶four five six¶".repeat(5));
            AnchorSet<Integer> set = buffer.anchors(editor.scopeOf(this));
            List<Anchor<Integer>> anchors = IntStream.range(0, 80)
                    .mapToObj(index -> set.add(
                            anySpan(random, buffer),
                            Gravity.values()[random.nextInt(2)],
                            Gravity.values()[random.nextInt(2)],
                            index))
                    .toList();
            Supplier<List<Optional<Span>>> spans =
                    () -> anchors.stream().map(Anchor::span).toList();
            List<List<Optional<Span>>> states = new ArrayList<>(List.of(spans.get()));
            for (int step = 0; step < 20; step++) {
                Span span = anySpan(random, buffer);
                buffer.replace(span.from(), span.to(), Text.of("e\nto ".substring(random.nextInt(6))));
                buffer.history().touch();
                buffer.history().endStep();
                states.add(spans.get());
            }
            for (int step = 19; step >= 0; step--) {
                buffer.history().undo();
                assertThat(spans.get()).isEqualTo(states.get(step));
            }
            for (int step = 1; step <= 20; step++) {
                buffer.history().redo();
                assertThat(spans.get()).isEqualTo(states.get(step));
            }
            return true;
        });
    }

    @Test
    void undoLeavesAloneAnAnchorThatWasMovedOrClosedSince() {
        Product.PLATFORM.inEditor(editor -> {
            Buffer buffer = fill(editor, "abc¶def");
            AnchorSet<String> set = buffer.anchors(editor.scopeOf(this));
            Anchor<String> moved = set.add(1, Gravity.RIGHT, "moved");
            Anchor<String> closed = set.add(2, Gravity.RIGHT, "closed");
            buffer.delete(0, 4);
            moved.moveTo(new Span(1, 1));
            closed.close();
            buffer.history().undo();
            assertThat(moved.span()).contains(new Span(5, 5));
            assertThat(set.touching(new Span(0, 8))).containsExactly(moved);
            set.close();
            assertThat(moved.span()).isEmpty();
            return true;
        });
    }

    private static Span anySpan(Random random, Buffer buffer) {
        int length = (int) buffer.text().length();
        int from = random.nextInt(length - 1);
        return new Span(from, Math.min(length - 1, from + random.nextInt(3) * random.nextInt(5)));
    }

    private static Buffer fill(Editor editor, String text) {
        Buffer buffer = editor.get(Windows.class).current().buffer();
        buffer.settings().set(OptionKeys.UNDOLEVELS, 100L);
        buffer.insert(0, Text.of(text.replace('¶', '\n')));
        buffer.history().forget();
        editor.get(Windows.class).current().moveTo(0);
        return buffer;
    }
}
