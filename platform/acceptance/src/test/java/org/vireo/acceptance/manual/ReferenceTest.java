package org.vireo.acceptance.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Extensions;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Keeps the command and option references true. Run it with {@code -Dvireo.rewrite=true} to write them afresh. */
class ReferenceTest {
    private static final String TABLE = "\n| ";

    @Test
    void commandsAreDocumented() throws IOException {
        check(
                "commands.md",
                "Command | Lines | Does |\n|---|---|---|\n",
                Product.PLATFORM.extensions().all(ExCommand.class).stream().map(command -> {
                    String optional =
                            command.name().substring(command.shortest().length());
                    String spelling = command.shortest()
                            + (optional.isEmpty() ? "" : "[" + optional + "]")
                            + (command.takes().contains(ExCommand.Takes.BANG) ? "[!]" : "");
                    return row(
                            "`" + spelling + "`",
                            command.range() == ExCommand.Range.NONE ? "" : words(command.range()),
                            escaped(command.help()));
                }));
    }

    @Test
    void optionsAreDocumented() throws IOException {
        check(
                "options.md",
                "Option | Scope | Default | Meaning |\n|---|---|---|---|\n",
                Product.PLATFORM.extensions().all(Option.class).stream().map(option -> {
                    String names = Stream.concat(Stream.of(option.name()), option.aliases().stream())
                            .map(name -> "`" + name + "`")
                            .collect(Collectors.joining(" "));
                    String initial = option.initial() instanceof Boolean on
                            ? (on ? "on" : "off")
                            : option.initial().equals("") ? "" : "`" + option.initial() + "`";
                    String values = option.type().words().isEmpty()
                            ? ""
                            : " Values: `" + String.join(" ", option.type().words()) + "`.";
                    // One long default would widen its column in every row, and squeeze the meanings on a screen.
                    boolean wide = initial.length() > 10;
                    String meaning = escaped(option.help()) + values + (wide ? " Default: " + initial + "." : "");
                    return row(names, words(option.scope()), wide ? "→" : initial, meaning);
                }));
    }

    @Test
    void flagsAreDocumented() throws IOException {
        String help = Product.PLATFORM
                .run(Product.HOME, Map.of(), List.of("-h"), new byte[0])
                .out();
        assertThat(Product.HOME.resolve("docs/starting.md")).content(UTF_8).contains(help);
    }

    @Test
    void functionsAreDocumented() throws IOException {
        Extensions extensions = Product.PLATFORM.extensions();
        extensions.start(ExCommand.class, "calculate"::equals);
        check(
                "functions.md",
                "Function | Gives |\n|---|---|\n",
                extensions.all(ExFunction.class).stream()
                        .map(function -> row("`" + function.name() + "`", escaped(function.help()))));
    }

    @Test
    void eventsAreDocumented() {
        assertThat(Product.HOME.resolve("docs/events.md"))
                .content(UTF_8)
                .contains(Events.NAMES.stream().map(name -> "`" + name + "`").toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"scripting.md", "events.md"})
    void theExamplesPrintWhatTheySay(String page, @TempDir Path folder) throws IOException {
        List<String> parts = List.of(
                Files.readString(Product.HOME.resolve("docs").resolve(page)).split("```ex\n"));
        assertThat(parts).hasSizeGreaterThan(1);
        for (String part : parts.subList(1, parts.size())) {
            int output = part.indexOf("=> ");
            assertThat(Product.batch(folder, part.substring(0, output)))
                    .isEqualTo(new Platform.Outcome(
                            0, part.substring(output, part.indexOf("```")).replace("=> ", ""), ""));
        }
    }

    private static void check(String page, String heading, Stream<String> rows) throws IOException {
        Path file = Product.HOME.resolve("docs").resolve(page);
        String present = Files.readString(file);
        String wanted = present.substring(0, present.lastIndexOf("\n" + TABLE)) + "\n" + TABLE + heading
                + rows.collect(Collectors.joining());
        if (Boolean.getBoolean("vireo.rewrite")) {
            Files.writeString(file, wanted);
        }
        assertThat(file).content(UTF_8).isEqualTo(wanted);
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String words(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String escaped(String help) {
        return help.replaceAll("[*<|$\\[~]", "\\\\$0");
    }
}
