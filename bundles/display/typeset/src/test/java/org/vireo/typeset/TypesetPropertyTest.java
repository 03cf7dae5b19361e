package org.vireo.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.Cell;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.display.Row;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Document;
import org.vireo.api.typeset.Typesetter;
import org.vireo.api.window.Windows;
import org.vireo.testkit.product.Product;

/** Whatever the input, a formatted layout ends, fits its page, and points only into the source. */
class TypesetPropertyTest {
    private static final AtomicInteger PROBES = new AtomicInteger();
    private static final List<String> COMMON = List.of(
            " ",
            "\n",
            "\n\n",
            "\t",
            "\r",
            "word",
            "東京",
            "e\u0301",
            "\u0301",
            "🚀",
            "\0",
            "\033",
            "\udcff",
            "\udce6",
            "\u200b",
            "x".repeat(90));
    private static final List<String> HTML =
            List.of(("<p>,</p>,<b>,</b>,<a href=x>,</a>,<ul>,<ol start=999999999 type=i>,<li>,</ul>,<dd>,<pre>,"
                            + "<pre graphic>,.-|^,</pre>,<xmp>,<table border>,<table>,<caption>,<tr>,<td>,<td colspan=99999 rowspan=0>,<th rowspan=2>,"
                            + "<td colspan=2>,</table>,<br>,<hr>,<center>,<img>,<input size=-4>,<select>,<textarea>,<svg>,<math>,<![CDATA[,]]>,<!--,-->,"
                            + "<script>,<frameset>,<frame src=x>,<template>,<q>,<button>,&amp;,&#0;,&#x110000;,&,<,>,<a href=\"")
                    .split(","));
    private static final List<String> MARKDOWN =
            List.of(("# ,> ,- ,1. ,    ,```,```c\n,`,``,*,**,~~,[,](x),![,],<,>,<br>,<div>,<!--,\\,\\|,|,"
                            + "a|b\n-|:-:\n,|-|\n,---,===,  \n,&amp;,&#10;,&#0;,[a]: b\n,[a],<http://a>,---\na: b\n---\n")
                    .split(","));

    @Provide
    Arbitrary<String> html() {
        return soup(HTML);
    }

    @Provide
    Arbitrary<String> markdown() {
        return soup(MARKDOWN);
    }

    private static Arbitrary<String> soup(List<String> markup) {
        return Arbitraries.oneOf(Arbitraries.of(markup), Arbitraries.of(markup), Arbitraries.of(COMMON))
                .list()
                .ofMaxSize(60)
                .map(parts -> String.join("", parts));
    }

    @Property(tries = 150)
    void anyTags(@ForAll("html") String source) {
        try {
            assertSound("html", Text.of(source + "\n"));
        } catch (CompletionException refused) {
            assertThat(refused).cause().hasMessageStartingWith("This page has nothing to show");
        }
    }

    @Property(tries = 150)
    void anyMarkdown(@ForAll("markdown") String source) {
        assertSound("markdown", Text.of(source + "\n"));
    }

    @Property(tries = 30)
    void anyBytes(@ForAll byte[] bytes) {
        assertSound("html", Text.of(bytes));
        assertSound("markdown", Text.of(bytes));
    }

    @ParameterizedTest
    @CsvSource({
        "html, <div>", "html, <blockquote>", "html, <ul><li>", "html, <table border><tr><td>", "html, <b>x",
        "html, <td rowspan=9999 colspan=9999>", "markdown, >", "markdown, '- '", "markdown, '*a '", "markdown, [",
        "markdown, ![", "markdown, **_", "markdown, <a "
    })
    void asDeepAsAModeTakes(String mode, String opener) {
        int depth = mode.equals("html") && !opener.startsWith("<td") ? 120 : 10_000;
        String closers = opener.contains("*") ? "a* _**" : opener.contains("[") ? "](b)" : "";
        assertSound(mode, Text.of(opener.repeat(depth) + "end" + closers.repeat(depth) + "\n"));
    }

    @Property(tries = 100)
    void anyCalls(@ForAll long seed) {
        assertSound(Text.of("one two\n\tthree 東京 \udcff four\n"), (text, document) -> {
            Random random = new Random(seed);
            for (int call = 0; call < 120; call++) {
                callAnything(document, random);
            }
        });
    }

    @Test
    void tenThousandTablesAndIndents() {
        assertSound(Text.of("x\n"), (text, document) -> {
            for (int depth = 0; depth < 10_000; depth++) {
                document.indent(depth * 4, depth * 4);
                document.beginTable(true);
                document.beginCell(Integer.MAX_VALUE, Integer.MAX_VALUE, depth);
                document.text(0, 1, "bold");
            }
        });
    }

    private static void callAnything(Document document, Random random) {
        int[] numbers = {0, 1, 1, 2, 3, 5, 9, 16, 20, 30, -1, 1000, Integer.MAX_VALUE, Integer.MIN_VALUE};
        int one = numbers[random.nextInt(numbers.length)];
        int other = numbers[random.nextInt(numbers.length)];
        switch (random.nextInt(18)) {
            case 0, 1, 2 -> document.text(one, other, "bold");
            case 3 -> document.insert(COMMON.get(random.nextInt(COMMON.size())), one, "italic");
            case 4 -> document.markup(one, other);
            case 5 -> document.endRow();
            case 6 -> document.breakRow(one);
            case 7 -> document.gap();
            case 8 -> document.rule(one);
            case 9 -> document.indent(one, other);
            case 10 -> document.endLabel();
            case 11 -> document.setting(List.of(Document.Setting.values()).get(random.nextInt(4)));
            case 12 -> document.link(random.nextBoolean() ? "x" : "");
            case 13 -> document.beginTable(random.nextBoolean());
            case 14 -> document.beginTableRow();
            case 15 -> document.endTable();
            default -> document.beginCell(one, other, random.nextLong());
        }
    }

    private static void assertSound(String mode, Text text) {
        DisplayMode found =
                Product.PLATFORM.extensions().find(DisplayMode.class, mode).orElseThrow();
        assertSoundLayouts(text, found::layout);
    }

    private static void assertSound(Text text, BiConsumer<Text, Document> reader) {
        assertSoundLayouts(text, page -> page.editor().get(Typesetter.class).layout(page, reader));
    }

    private static void assertSoundLayouts(Text text, Function<Page, Layout> layouts) {
        inEditor(editor -> {
            Settings settings = editor.get(Windows.class).current().settings();
            for (int width : List.of(80, 23, 2)) {
                settings.set("list", width == 23);
                walk(layouts.apply(new Page(editor, settings, "", width, true, () -> 0, () -> -1)), text, width);
            }
        });
    }

    private static void walk(Layout layout, Text text, int width) {
        long last = Math.max(0, text.length() - 1);
        for (long place = 0; place < layout.end(text); ) {
            Row row = layout.row(text, place);
            assertThat(row.start()).isEqualTo(place);
            assertThat(row.next()).isGreaterThan(place);
            assertThat(layout.rowStart(text, row.next() - 1)).isEqualTo(place);
            assertThat(layout.offsetOf(text, place)).isBetween(0L, last);
            assertThat(row.cells().stream().mapToInt(Cell::width).sum()).isLessThanOrEqualTo(width + 1);
            assertThat(row.cells().stream()
                            .filter(cell -> cell.offset() < 0
                                    || cell.offset() > last
                                    || !Glyphs.printable(cell.glyph()).equals(cell.glyph())))
                    .isEmpty();
            place = row.next();
        }
        for (long offset = 0; offset <= text.length(); offset += 1 + text.length() / 20) {
            assertThat(layout.placeOf(text, offset)).isBetween(0L, layout.end(text) - 1);
        }
    }

    /** Runs work on the thread of a fresh editor, and passes on its failure. */
    private static void inEditor(Consumer<Editor> work) {
        String name = "probe"
                + Integer.toString(PROBES.incrementAndGet())
                        .chars()
                        .mapToObj(digit -> Character.toString(digit + 'a' - '0'))
                        .collect(Collectors.joining());
        CompletableFuture<Void> done = new CompletableFuture<>();
        ExCommand probe = ExCommand.of(name, ExCommand.Range.NONE, "", call -> {
            try {
                work.accept(call.editor());
                done.complete(null);
            } catch (RuntimeException | AssertionError | StackOverflowError failure) {
                done.completeExceptionally(failure);
            }
        });
        Subscription offered = Product.PLATFORM.offer(ExCommand.class, probe);
        try {
            Product.batch(Product.SCRATCH, name + "\nq\n", "-u", "NONE");
        } finally {
            offered.close();
        }
        assertThat(done).isDone();
        done.join();
    }
}
