package org.vireo.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.platform.Provides;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.TestJar;

/** Installing, updating and removing bundles, each test in a platform of its own. */
class BundleTest extends OwnPlatform {

    /** A lazy bundle whose command {@code :greet} prints a word. */
    private static TestJar greeter(String word) {
        return TestJar.running("test.greeter", """
                registry.add(ExCommand.class, ExCommand.of("greet", ExCommand.Range.NONE, "",
                        call -> call.get(Messages.class).print("%s")));""".formatted(word)).with(Provides.HEADER, "ExCommand/greet");
    }

    private Path faulty(String fault, Path jar) throws IOException {
        TestJar sound = greeter("faulty");
        switch (fault) {
            case "truncated" -> Files.write(jar, Arrays.copyOf(Files.readAllBytes(sound.write(jar)), 300));
            case "manifest" -> sound.with("Bundle-Version", "one").write(jar);
            case "plain" ->
                sound.without("Bundle-ManifestVersion")
                        .without("Bundle-SymbolicName")
                        .write(jar);
            case "package" -> sound.with("Import-Package", "com.absent").write(jar);
            case "api" ->
                sound.with("Import-Package", "org.vireo.api.ex;version=\"[9,10)\"")
                        .write(jar);
            case "java" ->
                sound.with("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
                        .write(jar);
            case "throws" ->
                TestJar.running("test.greeter", "throw new IllegalStateException(\"two\\nlines\");")
                        .write(jar);
            case "nameless" ->
                TestJar.running("test.greeter", "registry.add(Listener.class, new Listener(null, null, null));")
                        .write(jar);
            case "hangs" ->
                TestJar.running("test.greeter", "new java.util.concurrent.Semaphore(0).acquireUninterruptibly();")
                        .write(jar);
            default -> throw new IllegalArgumentException(fault);
        }
        return jar;
    }

    @Test
    void anInstallTakesEffectAtOnceAndLastsUntilItIsUndone() throws IOException {
        greeter("hello").write(folder.resolve("my bundle.jar"));
        assertThat(ex("bundle install my bundle.jar\ngreet")).isEqualTo(new Platform.Outcome(0, "hello\n", ""));
        Files.delete(folder.resolve("my bundle.jar"));
        restart();
        assertThat(ex("greet").out()).isEqualTo("hello\n");
        assertThat(ex("bundle list").out()).containsPattern("test.greeter +1.0.0 +running +installed\n");
        assertThat(ex("bundle info greeter").out()).contains("ExCommand/greet", "my bundle.jar", shelf.toString());
        assertThat(ex("bundle uninstall test.greeter\ngreet").err()).contains("Not an editor command");
        assertThat(shelf).isEmptyDirectory();
    }

    @Test
    void theCommandLineInstalls() {
        assertThat(platform.run(folder, Map.of(), List.of("--install-bundle", Product.EXAMPLE.toString()), new byte[0]))
                .isEqualTo(new Platform.Outcome(0, "Installed org.vireo.example.csv 1.0.0\n", ""));
        assertThat(shelf.resolve("org.vireo.example.csv.jar")).hasSameBinaryContentAs(Product.EXAMPLE);
        Platform.Outcome missing = platform.run(folder, Map.of(), List.of("--install-bundle", "no.jar"), new byte[0]);
        assertThat(missing.status()).isOne();
        assertThat(missing.err()).endsWith("no.jar: no such file\n");
    }

    @Test
    void aLazyBundleStaysLazyAndAStoppedOneStaysStopped() throws IOException {
        platform.install(greeter("hello").write(folder.resolve("g.jar")));
        assertThat(stateOf("test.greeter")).isEqualTo(Bundles.State.WAITING);
        restart();
        ex("bundle list");
        assertThat(stateOf("test.greeter")).isEqualTo(Bundles.State.WAITING);
        assertThat(ex("bundle stop greeter\ngreet").err()).contains("Not an editor command");
        assertThat(ex("bundle start greeter\ngreet\nbundle stop greeter").out()).isEqualTo("hello\n");
        restart();
        assertThat(ex("bundle uninstall greeter\ngreet").err()).contains("Not an editor command");
    }

    @ParameterizedTest
    @ValueSource(strings = {"update", "update greeter", "update g.jar", "update test.greeter g.jar", "install g.jar"})
    void anUpdateReplacesTheRunningVersion(String action) throws IOException {
        platform.install(greeter("old").write(folder.resolve("g.jar")));
        greeter("new").write(folder.resolve("g.jar"));
        assertThat(ex("greet\nbundle " + action + "\ngreet").out()).isEqualTo("old\nnew\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        truncated | it is damaged, or not a jar
        manifest  | its manifest is faulty
        plain     | Bundle-SymbolicName
        package   | it needs the missing package com.absent
        api       | it needs API version 9.0.0, and this is 1.1.0
        java      | it needs JavaSE 99, and this is Java
        throws    | IllegalStateException: two lines
        nameless  | a service has no name
        hangs     | did not return within 1000 ms
        """)
    void aFaultyJarIsExplainedAndHarmsNothing(String fault, String explanation) throws IOException {
        platform.install(greeter("old").write(folder.resolve("g.jar")));
        Path jar = faulty(fault, folder.resolve("bad.jar"));
        assertThat(ex("bundle update bad.jar").err())
                .startsWith("Cannot install bad.jar: ")
                .contains(explanation)
                .hasLineCount(1);
        assertThat(ex("greet")).isEqualTo(new Platform.Outcome(0, "old\n", ""));
        assertThat(shelf.toFile().list()).containsExactlyInAnyOrder("test.greeter.jar", "test.greeter.origin");

        Files.copy(jar, shelf.resolve("bad.jar"));
        restart();
        try (Headless editor = platform.open(folder)) {
            assertThat(String.join("", editor.screen())).contains("Cannot load bad.jar: ", explanation);
            assertThat(editor.type("<Esc>:greet<CR>").messageLine()).startsWith("old");
        }
        assertThat(ex("bundle list bad\nbundle uninstall bad").out()).contains("failed", explanation);
        assertThat(shelf.resolve("bad.jar")).doesNotExist();
        assertThat(ex("greet").out()).isEqualTo("old\n");
    }

    @ParameterizedTest
    @CsvSource({"api, it needs API version", "hangs, did not return"})
    void aJarNamedInTheSettingsIsGuardedToo(String fault, String explanation) throws IOException {
        String extra = faulty(fault, folder.resolve("bad.jar")) + "," + Product.EXAMPLE;
        stop();
        platform = new Platform(
                Product.HOME, folder, Map.of("vireo.bundles.extra", extra, "vireo.bundles.timeout", "1000"));
        assertThat(ex("bundle uninstall csv").err()).contains(explanation, "the platform settings load it");
        assertThat(Product.EXAMPLE).exists();
    }

    @Test
    void aLazyBundleThatFailsAtFirstUseDoesNotKeepAFileFromOpening() throws IOException {
        TestJar.running("test.late", "throw new IllegalStateException(\"late\");")
                .with(Provides.HEADER, "DisplayMode/late,DisplayMode/.late")
                .write(shelf.resolve("late.jar"));
        Files.writeString(folder.resolve("f.late"), "text\n");
        try (Headless editor = platform.open(folder, "f.late")) {
            assertThat(editor.screen())
                    .anyMatch(row -> row.startsWith("Cannot start test.late: IllegalStateException: late"));
            assertThat(editor.type("<Esc>x").screen()).startsWith("ext");
        }
    }

    @Test
    void aDroppedJarIsFoundByARunningEditorAndMayBeOverwritten() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "a,b\n");
        try (Headless editor = platform.open(folder)) {
            Files.copy(Product.EXAMPLE, Files.createDirectories(shelf).resolve("any name.jar"));
            greeter("hello").write(shelf.resolve("g.jar"));
            assertThat(editor.type(":e t.csv<CR>").screen()).startsWith("a \u2502 b");
            Files.writeString(shelf.resolve("g.jar"), "half copied");
            assertThat(editor.type(":greet<CR>").messageLine()).startsWith("hello");
        }
    }

    @Test
    void anotherPlatformKeepsItsVersionUntilItLooksAgain() throws IOException {
        platform.install(greeter("old").write(folder.resolve("g.jar")));
        restart();
        try (Platform other = new Platform(Product.HOME, folder, Map.of())) {
            other.install(greeter("newer").write(folder.resolve("g.jar")));
        }
        assertThat(ex("greet\nbundle list none\ngreet").out()).isEqualTo("old\nnewer\n");
    }

    @Test
    void aBundleMayNeedAnotherThatComesLater() throws IOException {
        greeter("hello").with("Require-Bundle", "test.library").write(shelf.resolve("a.jar"));
        assertThat(ex("bundle list a").out()).contains("it needs the missing bundle test.library");
        TestJar.running("test.library", "").write(folder.resolve("l.jar"));
        assertThat(ex("bundle install l.jar\ngreet").out()).isEqualTo("hello\n");
        restart();
        assertThat(ex("greet")).isEqualTo(new Platform.Outcome(0, "hello\n", ""));
    }

    @Test
    void aPartIsMadeAnewAfterAnUpdateAndTheOldOneIsClosed() throws IOException {
        String statements = """
                registry.add(Part.class, Part.of(AutoCloseable.class, editor ->
                        editor.get(Events.class).subscribe("Ping", event -> editor.get(Messages.class).print("%s"))));
                registry.add(ExCommand.class, ExCommand.of("ping", ExCommand.Range.NONE, "", call -> {
                    call.get(AutoCloseable.class);
                    call.get(Events.class).fire("Ping", "");
                }));""";
        for (String word : List.of("old", "new")) {
            TestJar.running("test.part", statements.formatted(word)).write(folder.resolve(word + ".jar"));
        }
        assertThat(ex("bundle install old.jar\nping\nbundle update new.jar\nping")
                        .out())
                .isEqualTo("old\nnew\n");
    }

    @Test
    void stoppingWhatAModeNeedsCostsOnlyThatMode() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "<b>bold</b>\n");
        try (Headless editor = platform.open(folder, "f.txt")) {
            assertThat(editor.type(":display html<CR>").screen()).startsWith("bold");
            assertThat(editor.type(":bundle stop typeset<CR>").screen())
                    .anyMatch(row -> row.contains("No running bundle provides"));
            assertThat(editor.type("<Esc>").screen()).startsWith("<b>bold</b>");
        }
    }

    @Test
    void everyBundleIsEitherRefusedOrCanBeDoneWithout() throws IOException {
        for (Bundles.Info bundle : platform.bundles().list()) {
            assertThat(ex("bundle stop " + bundle.name()).err().contains("cannot run without it"))
                    .isEqualTo(bundle.essential());
        }
        assertThat(List.of("text", "ex", "vi", "display.normal", "installer", "editor", "ui.termcap"))
                .noneMatch(name -> stateOf("org.vireo." + name) == Bundles.State.STOPPED);
        try (Headless editor = platform.open(folder, "f.c")) {
            editor.type("<Esc>iint<Esc>:wq<CR>");
        }
        assertThat(folder.resolve("f.c")).hasContent("int");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        set safer|bundle list         ; not allowed under safer
        set secure|bundle install x   ; not allowed in restricted mode
        bundle uninstall print        ; the platform settings load it
        bundle update script.js       ; the platform settings load it
        bundle stop nothing           ; No such bundle: nothing
        bundle stop twin               ; could be test.a.twin or test.b.twin
        bundle install                ; Give the path of a jar
        bundle install .              ; it is not a jar
        bundle remove x               ; Unknown action remove
        """)
    void aRefusalSaysWhy(String script, String reason) throws IOException {
        for (String name : script.contains("twin") ? List.of("test.a.twin", "test.b.twin") : List.<String>of()) {
            platform.install(TestJar.running(name, "").write(folder.resolve("twin.jar")));
        }
        assertThat(ex(script).err()).contains(reason).hasLineCount(1);
    }

    @Test
    void aJarCannotTakeTheNameOfABundleOfTheProduct() throws IOException {
        TestJar.running("org.vireo.script.js", "").write(folder.resolve("js.jar"));
        assertThat(ex("bundle install js.jar").err())
                .contains("the platform settings already load org.vireo.script.js");
    }

    @Test
    void actionsNamesAndJarsAreCompleted() throws IOException {
        platform.install(greeter("hello").write(folder.resolve("good.jar")));
        Files.writeString(folder.resolve("good.txt"), "");
        try (Headless editor = platform.open(folder)) {
            assertThat(editor.type(":bundle uni<Tab> <Tab>").messageLine()).isEqualTo(":bundle uninstall test.greeter");
            assertThat(editor.type("<C-U>bundle install go<Tab>").messageLine()).isEqualTo(":bundle install good.jar");
        }
    }
}
