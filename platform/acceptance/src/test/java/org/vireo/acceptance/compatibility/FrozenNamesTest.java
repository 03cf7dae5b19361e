package org.vireo.acceptance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.input.Personality;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Extensions;
import org.vireo.api.print.Printer;
import org.vireo.testkit.product.Product;

/**
 * Holds the names that scripts and command lines use to {@code released-names.txt}. After an addition, run it with
 * {@code -Dvireo.rewrite=true}: that records it, and still refuses a loss.
 */
class FrozenNamesTest {
    private static final Path RECORD = Product.HOME.resolve("platform/acceptance/released-names.txt");

    @Test
    void noNameIsLostAndEachIsRecorded() throws IOException {
        SortedSet<String> present = new TreeSet<>();
        Extensions extensions = Product.PLATFORM.extensions();
        for (ExCommand command : extensions.all(ExCommand.class)) {
            present.add("command " + command.name() + " " + command.shortest());
        }
        for (Class<? extends Extension> kind :
                List.of(Option.class, ExFunction.class, DisplayMode.class, Personality.class, Printer.class)) {
            for (Extension extension : extensions.all(kind)) {
                Stream.concat(Stream.of(extension.name()), extension.aliases().stream())
                        .forEach(name -> present.add(kind.getSimpleName().toLowerCase(Locale.ROOT) + " " + name));
            }
        }
        Events.NAMES.forEach(name -> present.add("event " + name));
        flags().forEach(flag -> present.add("flag " + flag));

        assertThat(Files.readAllLines(RECORD).stream().filter(name -> !present.contains(name)))
                .as("names that a released script may use")
                .isEmpty();
        if (Boolean.getBoolean("vireo.rewrite")) {
            Files.write(RECORD, present);
        }
        assertThat(Files.readAllLines(RECORD)).containsExactlyElementsOf(present);
    }

    private static Stream<String> flags() {
        String usage = Product.PLATFORM
                .run(Product.HOME, Map.of(), List.of("-h"), new byte[0])
                .out();
        return Pattern.compile("(?<=\\s)--?[A-Za-z][\\w-]*")
                .matcher(usage)
                .results()
                .map(MatchResult::group);
    }
}
