package org.vireo.acceptance.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Decryption;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.LanguageDetector;
import org.vireo.api.display.Layout;
import org.vireo.api.display.Page;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FlagHandler;
import org.vireo.api.ex.SavedState;
import org.vireo.api.ex.ScriptEngine;
import org.vireo.api.input.Personality;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Extensions;
import org.vireo.api.platform.Provides;
import org.vireo.api.print.Printer;
import org.vireo.api.script.ExpressionEvaluator;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.LinkScheme;
import org.vireo.api.ui.UserInterface;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Bundles, lazy starts, and what an extension can and cannot do to the editor. */
class PlatformTest {
    private static final List<Class<? extends Extension>> NAMED_KINDS = List.of(
            ExCommand.class,
            Option.class,
            Personality.class,
            DisplayMode.class,
            UserInterface.class,
            Printer.class,
            SavedState.class,
            ScriptEngine.class,
            FileProtocol.class,
            FlagHandler.class,
            LinkScheme.class,
            Decryption.class,
            LanguageDetector.class,
            ExpressionEvaluator.class);

    @TempDir
    Path folder;

    @Test
    void bundlesStartAtFirstUseEachInItsOwnLoader() throws IOException {
        try (Platform platform =
                new Platform(Product.HOME, folder, Map.of("vireo.bundles.apart", "${vireo.bundles}"))) {
            platform.run(folder, Map.of(), List.of("-es"), "a\nx\n.\np\nq!\n".getBytes(UTF_8));
            Extensions extensions = platform.extensions();
            assertThat(extensions.active(Personality.class)).isEmpty();
            assertThat(extensions.active(UserInterface.class)).isEmpty();
            assertThat(extensions.active(ExCommand.class))
                    .extracting(ExCommand::name)
                    .doesNotContain("tag", "make");
            ClassLoader vi = extensions
                    .find(Personality.class, "vi")
                    .orElseThrow()
                    .getClass()
                    .getClassLoader();
            ClassLoader normal = extensions
                    .find(DisplayMode.class, "normal")
                    .orElseThrow()
                    .getClass()
                    .getClassLoader();
            assertThat(List.of(vi, normal, getClass().getClassLoader())).doesNotHaveDuplicates();

            // Each runs on the API alone, and on the libraries that it carries.
            platform.bundles().list().forEach(bundle -> platform.bundles().start(bundle.name()));
            Files.writeString(folder.resolve("f.c"), "int x;\n");
            try (Headless editor = platform.open(folder, "f.c")) {
                for (String mode : List.of("hex", "html", "markdown", "man", "tex", "syntax")) {
                    assertThat(editor.type(":display " + mode + "<CR>").screen())
                            .anyMatch(row -> row.contains("int x;"));
                }
                editor.type(":s/x/y/<CR>:js print(6 * 7)<CR>");
                assertThat(editor.messageLine()).startsWith("42");
                editor.type(":diffsplit g.c<CR>:serve<CR>:personality aedit<CR><Cmd>qall!<CR>");
                assertThat(editor.outcome()).isEqualTo(new Platform.Outcome(0, "", ""));
            }
            assertThat(folder.resolve(".local/state/vireo/errors.log")).doesNotExist();
        }
    }

    @Test
    void everyServiceIsInFelixUnderTheBundleThatOffersIt() throws InvalidSyntaxException {
        Extensions extensions = Product.PLATFORM.extensions();
        List<Option> options = extensions.all(Option.class);
        BundleContext felix = Product.PLATFORM.context();
        assertThat(felix.getServiceReferences(Option.class, null))
                .hasSameSizeAs(options)
                .allMatch(reference -> reference.getBundle().getLocation().startsWith("connect:")
                        && extensions
                                .providerOf(felix.getService(reference))
                                .equals(reference.getBundle().getSymbolicName()));
    }

    @Test
    void aLazyBundleDeclaresEveryNameThatItOffers() {
        Extensions extensions = Product.PLATFORM.extensions();

        Map<String, List<String>> offered = new HashMap<>();
        for (Class<? extends Extension> kind : NAMED_KINDS) {
            for (Extension extension : extensions.all(kind)) {
                List<String> names =
                        offered.computeIfAbsent(extensions.providerOf(extension), bundle -> new ArrayList<>());
                Stream.concat(Stream.of(extension.name()), extension.aliases().stream())
                        .forEach(name -> names.add(kind.getSimpleName() + "/" + name));
            }
        }
        for (Bundle bundle : Product.PLATFORM.context().getBundles()) {
            String declared = bundle.getHeaders().get(Provides.HEADER);
            if (declared == null) {
                continue;
            }
            assertThat(offered.getOrDefault(bundle.getSymbolicName(), List.of()))
                    .containsExactlyInAnyOrder(Stream.of(declared.split(","))
                            .filter(name ->
                                    NAMED_KINDS.stream().anyMatch(kind -> name.startsWith(kind.getSimpleName() + "/")))
                            .toArray(String[]::new));
        }
    }

    @Test
    void aCommandThatCrashesIsReportedAndLoggedAndEditingGoesOn() throws IOException {
        ExCommand crash = ExCommand.of("crash", ExCommand.Range.NONE, "Crashes.", call -> {
            throw new IllegalStateException("on purpose");
        });
        try (Subscription offered = Product.PLATFORM.offer(ExCommand.class, crash);
                Headless editor = Product.edit(folder, "abc\n")) {
            assertThat(editor.type("x:crash<CR>").screen())
                    .anyMatch(
                            row -> row.startsWith("crash (org.apache.felix.framework) failed: IllegalStateException"));
            assertThat(folder.resolve(".local/state/vireo/errors.log"))
                    .content()
                    .contains("on purpose", "\tat ");
            assertThat(editor.type("x").screen().get(0)).isEqualTo("c");
        }
        assertThat(Product.batch(folder, "crash\n").err()).contains("Not an editor command");
    }

    @Test
    void aDisplayModeThatCrashesGivesWayToPlainText() throws IOException {
        DisplayMode broken = new DisplayMode() {
            @Override
            public String name() {
                return "broken";
            }

            @Override
            public String help() {
                return "Crashes.";
            }

            @Override
            public Layout layout(Page page) {
                throw new ArithmeticException();
            }
        };
        try (Subscription offered = Product.PLATFORM.offer(DisplayMode.class, broken);
                Headless editor = Product.edit(folder, "abc\n")) {
            assertThat(editor.type(":set bufdisplay=broken<CR>").screen())
                    .startsWith("abc")
                    .anyMatch(row -> row.contains("failed: ArithmeticException"));
        }
    }

    @Test
    void listenersHearOfReadingEditingAndWriting() throws IOException {
        List<String> heard = new CopyOnWriteArrayList<>();
        Files.writeString(folder.resolve("f.txt"), "a\nb\n");
        Listener listener = new Listener(
                "spy",
                Set.of("BufReadPre", "BufReadPost", "Edit", "BufWritePre", "BufWritePost"),
                (editor, event) -> heard.add(event.name() + " " + event.subject()));
        try (Subscription offered = Product.PLATFORM.offer(Listener.class, listener)) {
            Product.batch(folder, "1d\nwq\n", "f.txt");
        }
        assertThat(heard)
                .containsExactly(
                        "BufReadPre f.txt",
                        "BufReadPost f.txt",
                        "Edit f.txt",
                        "BufWritePre f.txt",
                        "BufWritePost f.txt");
    }

    @Test
    void editorsInOneFrameworkShareNothing() throws IOException {
        try (Headless one = Product.edit(folder, "a\n");
                Headless other = Product.PLATFORM.open(folder, "f.txt")) {
            one.type(":set nu<CR>yyp");
            assertThat(one.screen()).startsWith("  1 a", "  2 a");
            assertThat(other.type("p").screen()).startsWith("a", "~").endsWith(other.messageLine());
            assertThat(other.messageLine()).startsWith("Nothing in register");
        }
    }

    /** Random changes, undos and redos, through the API, against a list of strings. */
    @Property(tries = 100)
    void undoAndRedoAgreeWithAModel(@ForAll long seed) {
        ExCommand exercise = ExCommand.of(
                "exercise",
                ExCommand.Range.NONE,
                "Edits at random.",
                call -> exercise(call.buffer(), new Random(seed)));
        try (Subscription offered = Product.PLATFORM.offer(ExCommand.class, exercise)) {
            assertThat(Product.batch(Product.SCRATCH, "set nocompatible\nexercise\nq!\n"))
                    .isEqualTo(new Platform.Outcome(0, "", ""));
        }
    }

    private static void exercise(Buffer buffer, Random random) {
        List<String> states = new ArrayList<>(List.of(""));
        int now = 0;
        for (int step = 0; step < 80; step++) {
            int choice = random.nextInt(4);
            if (choice < 2) {
                now += (choice == 0 ? buffer.history().undo() : buffer.history().redo()).isEmpty() ? 0 : 2 * choice - 1;
            } else {
                String text = states.get(now);
                for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                    int from = random.nextInt(text.length() + 1);
                    int to = from + random.nextInt(Math.min(6, text.length() - from) + 1);
                    String inserted = "ab\ncd\n\ne".substring(random.nextInt(9));
                    buffer.replace(from, to, Text.of(inserted));
                    text = text.substring(0, from) + inserted + text.substring(to);
                    text += text.isEmpty() || text.endsWith("\n") ? "" : "\n";
                }
                buffer.history().endStep();
                states.subList(++now, states.size()).clear();
                states.add(text);
            }
            assertThat(buffer.text().string()).isEqualTo(states.get(now));
            assertThat(buffer.isModified()).isEqualTo(now > 0);
        }
    }
}
