package org.vireo.keys.lv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** Starts one of LV's emulations on a text in which {@code ‸} marks the cursor and {@code ¶} a line break. */
final class LvEditor {
    private LvEditor() {}

    static Headless open(Path folder, String personality, String marked, String... more) throws IOException {
        String text = marked.replace('¶', '\n').replace('→', '\t');
        Files.writeString(folder.resolve("f.txt"), text.isEmpty() ? "" : text.replace("‸", "") + "\n");
        List<String> arguments = new ArrayList<>(List.of("--personality", personality, "f.txt"));
        arguments.addAll(List.of(more));
        Headless editor = Product.PLATFORM.open(folder, arguments.toArray(new String[0]));
        int cursor = text.indexOf('‸');
        return cursor > 0 ? editor.type("<Right>".repeat(cursor) + "<Cmd><CR>") : editor;
    }

    /** The current buffer, in the same notation. The cursor is found by pasting its mark. */
    static String marked(Headless editor, Path folder) throws IOException {
        editor.paste("‸").type("<Cmd>write! result<CR>");
        String text = Product.read(folder.resolve("result"));
        return text.substring(0, text.length() - 1).replace('\n', '¶').replace('\t', '→');
    }

    /** Lines that hold their own numbers, from 1. */
    static String numbers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(String::valueOf).collect(Collectors.joining("¶"));
    }

    /** Checks {@code name=text} pairs, in which a text of {@code -} means that there is no such file. */
    static void assertFiles(Path folder, String expected) throws IOException {
        for (String pair : expected.split(";", -1)) {
            String[] sides = pair.strip().split("=", 2);
            Path file = folder.resolve(sides[0]);
            assertThat(Files.exists(file) ? Product.read(file).replace('\n', '¶') : "-")
                    .as(sides[0])
                    .isEqualTo(sides[1]);
        }
    }
}
