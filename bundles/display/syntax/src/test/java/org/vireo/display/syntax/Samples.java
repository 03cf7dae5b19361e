package org.vireo.display.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;
import org.vireo.display.syntax.description.Catalogue;
import org.vireo.display.syntax.description.Language;
import org.vireo.display.syntax.lexer.Checkpoint;
import org.vireo.display.syntax.lexer.Lexer;
import org.vireo.display.syntax.lexer.Painting;
import org.vireo.display.syntax.lexer.State;

/** The product's descriptions, and ways to check faces. */
final class Samples {
    static final Path HOME = Path.of(System.getProperty("vireo.home", "."));
    static final Path INDEX = HOME.resolve("lib/syntax/index.syn");
    static final Path CASES = HOME.resolve("bundles/display/syntax/src/test/resources/languages.txt");
    static final Catalogue OWN = new Catalogue(List.of(INDEX), complaint -> {
        throw new AssertionError(complaint);
    });

    private static final Pattern MARK = Pattern.compile("«(\\S+) ([^»]*)»");

    private Samples() {}

    static List<String> names() throws IOException {
        return Files.readAllLines(INDEX).stream()
                .filter(line -> line.startsWith("language "))
                .map(line -> line.split(" ", -1)[1])
                .toList();
    }

    static Language language(String name) {
        return OWN.language(name).orElseThrow();
    }

    /** The text of a case, without its marks. */
    static String unmarked(String marked) {
        return MARK.matcher(marked).replaceAll("$2").replace('¶', '\n').replace('→', '\t');
    }

    static Text apply(Change change, Text text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        text.slice(0, change.at()).forEachRun(out::write);
        change.inserted().forEachRun(out::write);
        text.slice(change.oldEnd(), text.length()).forEachRun(out::write);
        return Text.of(out.toByteArray());
    }

    /** The faces of a text, read in one go. */
    static Painting paint(Language language, Text text) {
        Painting painting = new Painting(0);
        new Lexer().advance(text, new Checkpoint(0, language.ofFile()), text.length(), painting);
        return painting;
    }

    static void assertFaces(Language language, String marked) {
        Text text = Text.of(unmarked(marked) + "\n");
        Painting painting = new Painting(0);
        State end = new Lexer()
                .advance(text, new Checkpoint(0, language.ofFile()), text.length(), painting)
                .state();
        for (Matcher mark = MARK.matcher(marked); mark.find(); ) {
            long to = Text.of(unmarked(marked.substring(0, mark.end()))).length();
            for (long at = to - Text.of(unmarked(mark.group())).length(); at < to; at++) {
                if (text.byteAt(at) != '\n') {
                    assertThat(painting.faceAt(at))
                            .as("byte %d, in %s", at, mark.group())
                            .isEqualTo(mark.group(1));
                }
            }
        }
        assertThat(end.isOutside()).as("it ends outside all regions").isTrue();
    }
}
