package org.vireo.script.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Keeps the JavaScript manual and the type declarations true. */
class JavaScriptManualTest {
    @TempDir
    Path folder;

    static Stream<String> examples() throws IOException {
        return Stream.of(manual().split("```js\n")).skip(1).map(part -> part.substring(0, part.indexOf("```")));
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("examples")
    void theExamplesPrintWhatTheySay(String example) throws IOException {
        Files.writeString(folder.resolve("colours.txt"), "red\ngreen\nblue\n");
        Files.writeString(folder.resolve("example.js"), example);
        assertThat(Product.batch(folder, "source example.js\n" + linesAfter("// :", example), "colours.txt"))
                .isEqualTo(new Platform.Outcome(0, linesAfter("// => ", example), ""));
    }

    @Test
    void theWholeApiIsDocumentedAndDeclared() throws IOException {
        String declarations = Files.readString(Product.HOME.resolve("scripts/vireo.d.ts"));
        List<String> names = printed("js [vireo, vireo.buffer].flatMap(Object.keys).forEach((name) => print(name))");
        assertThat(names).contains("ex", "setLines");
        for (String name : names) {
            assertThat(manual()).containsPattern("`(vireo\\.)?" + name + "[`(]");
            assertThat(declarations).containsPattern(" " + name + "[:(<]");
        }
    }

    @Test
    void everyScriptLoadsAndIsListed() throws IOException {
        String names = printed("load").get(0);
        assertThat(printed("load " + names + "\nload " + names + "\necho loaded"))
                .containsExactly("loaded");
        for (String name : names.split(" ", -1)) {
            assertThat(manual()).containsPattern("\\| `" + name + "[.`]");
        }
    }

    private List<String> printed(String commands) {
        return Product.batch(folder, commands + "\n").out().lines().toList();
    }

    private static String linesAfter(String mark, String example) {
        return example.lines()
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(mark.length()) + "\n")
                .collect(Collectors.joining());
    }

    private static String manual() throws IOException {
        return Files.readString(Product.HOME.resolve("docs/javascript.md"));
    }
}
