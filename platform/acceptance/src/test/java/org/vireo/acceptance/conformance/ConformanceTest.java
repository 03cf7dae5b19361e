package org.vireo.acceptance.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Runs the recorded cases, except those that {@code exclusions.txt} lists. */
class ConformanceTest {
    private static final Path CASES = Product.HOME.resolve("platform/acceptance/src/test/resources/conformance");

    /** With {@code -Dvireo.only=PATTERN}, the cases whose ids start so are run, excluded or not. */
    private static final String ONLY = System.getProperty("vireo.only");

    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        List<String> excluded = Files.readAllLines(CASES.resolve("exclusions.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("\\s+")[0])
                .toList();
        List<DynamicTest> tests = new ArrayList<>();
        try (DirectoryStream<Path> suites = Files.newDirectoryStream(CASES, "*.jsonl")) {
            for (Path suite : suites) {
                for (String line : Files.readAllLines(suite)) {
                    JsonObject recorded = JsonParser.parseString(line).getAsJsonObject();
                    String id = recorded.get("id").getAsString();
                    if (ONLY == null ? excluded.stream().noneMatch(id::startsWith) : id.matches("(" + ONLY + ").*")) {
                        tests.add(DynamicTest.dynamicTest(id, () -> check(id, recorded)));
                    }
                }
            }
        }
        return tests.stream();
    }

    private void check(String id, JsonObject recorded) throws IOException {
        Path work = Files.createDirectories(scratch.resolve(id).resolve("work"));
        Platform.Outcome outcome = run(recorded, work, Files.createDirectory(work.resolveSibling("home")));
        JsonObject expect = recorded.getAsJsonObject("expect");
        String what =
                id + " " + (recorded.has("keys") ? recorded.get("keys") : recorded.get("stdin")) + " " + outcome.err();
        if (expect.has("succeeds")) {
            assertThat(outcome.status() == 0)
                    .as(what)
                    .isEqualTo(expect.get("succeeds").getAsBoolean());
        }
        if (expect.has("status")) {
            assertThat(outcome.status()).as(what).isEqualTo(expect.get("status").getAsInt());
        }
        if (expect.has("stdout")) {
            assertThat(outcome.out()).as(what).isEqualTo(Utf8.decode(bytes(expect.get("stdout"))));
        }
        for (Map.Entry<String, JsonElement> file : entries(expect, "files")) {
            if (file.getValue().isJsonNull()) {
                assertThat(work.resolve(file.getKey())).as(what).doesNotExist();
            } else {
                assertThat(Product.read(work.resolve(file.getKey())))
                        .as(what)
                        .isEqualTo(Utf8.decode(bytes(file.getValue())));
            }
        }
        for (Map.Entry<String, JsonElement> file : entries(expect, "words")) {
            assertThat(Product.read(work.resolve(file.getKey())))
                    .as(what)
                    .isEqualToNormalizingWhitespace(file.getValue().getAsString());
        }
    }

    private static Platform.Outcome run(JsonObject recorded, Path work, Path home) throws IOException {
        for (Map.Entry<String, JsonElement> file : entries(recorded, "files")) {
            Path path = file.getKey().startsWith("~/")
                    ? home.resolve(file.getKey().substring(2))
                    : work.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, bytes(file.getValue()));
        }
        List<String> arguments = new ArrayList<>();
        if (recorded.has("keys")) {
            arguments.addAll(List.of(
                    "--not-a-term",
                    "-s",
                    Files.write(work.resolveSibling("keys"), bytes(recorded.get("keys")))
                            .toString()));
        }
        recorded.getAsJsonArray("args").forEach(argument -> arguments.add(argument.getAsString()));
        Map<String, String> environment =
                new HashMap<>(Map.of("HOME", home.toString(), "LANG", "C.UTF-8", "SHELL", "/bin/sh"));
        entries(recorded, "env")
                .forEach(variable ->
                        environment.put(variable.getKey(), variable.getValue().getAsString()));
        return Product.PLATFORM.run(
                work, environment, arguments, recorded.has("stdin") ? bytes(recorded.get("stdin")) : new byte[0]);
    }

    private static Set<Map.Entry<String, JsonElement>> entries(JsonObject parent, String name) {
        return parent.has(name) ? parent.getAsJsonObject(name).entrySet() : Set.of();
    }

    private static byte[] bytes(JsonElement content) {
        return content.isJsonObject()
                ? HexFormat.of().parseHex(content.getAsJsonObject().get("hex").getAsString())
                : content.getAsString().getBytes(UTF_8);
    }
}
