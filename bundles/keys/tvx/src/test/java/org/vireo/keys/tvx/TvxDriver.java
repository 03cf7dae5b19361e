package org.vireo.keys.tvx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Drives TVX, VIX and EMAX. In a text, ¶ is a newline and ‸ the cursor. */
final class TvxDriver {
    private TvxDriver() {}

    static Headless open(Path folder, String dialect, String text, String... more) throws IOException {
        Files.write(folder.resolve("f.txt"), Utf8.encode(text));
        List<String> arguments = new ArrayList<>(List.of("--personality", dialect, "-u", "NONE", "-N", "-n", "f.txt"));
        arguments.addAll(List.of(more));
        return Product.PLATFORM.open(folder, arguments.toArray(new String[0]));
    }

    /** Lines of their own numbers. */
    static String numbers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(line -> line + "\n").collect(Collectors.joining());
    }

    /** A ^C goes by itself, as from a person: the editor hears of it at once, and may be idle on either side of it. */
    static Headless type(Headless editor, String keys) {
        for (String part : keys.split("(?=<C-C>)|(?<=<C-C>)(?=.)", -1)) {
            editor.type(part);
        }
        return editor;
    }

    /** The text on the screen, with the cursor. */
    static String shown(Headless editor) {
        List<String> rows =
                new ArrayList<>(editor.screen().subList(0, editor.screen().indexOf("~")));
        int column = editor.grid().cursorColumn();
        String row = rows.get(editor.grid().cursorRow());
        rows.set(
                editor.grid().cursorRow(),
                new StringBuilder(row + " ".repeat(Math.max(0, column - row.length())))
                        .insert(column, '‸')
                        .toString());
        return String.join("¶", rows);
    }

    static String cursorLine(Headless editor) {
        return editor.screen().get(editor.grid().cursorRow());
    }

    /** Checks a row of a table. Without a message, there must be none. */
    static void check(Path folder, String dialect, String before, String keys, String after, @Nullable String message)
            throws IOException {
        String text = before.replace("‸", "").replace('¶', '\n');
        try (Headless editor = open(folder, dialect, text.isEmpty() ? "" : text + "\n")) {
            editor.type("<Home>" + "<Right>".repeat(before.indexOf('‸')));
            assertThat(shown(type(editor, keys))).isEqualTo(after);
            if (message == null) {
                assertThat(editor.messageLine()).isEmpty();
            } else {
                assertThat(editor.messageLine()).contains(message);
            }
        }
    }
}
