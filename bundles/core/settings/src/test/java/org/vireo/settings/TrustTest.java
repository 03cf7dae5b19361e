package org.vireo.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Subscription;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.option.Option;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** What a file that the user does not trust can and cannot do. */
class TrustTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "!touch made",
                "r !touch made",
                "r `touch made`",
                "w made",
                "w !touch made",
                "1,$!touch made",
                "source !touch made",
                "calc shell(\"touch made\")",
                "r (shell(\"touch made\"))",
                "eval !touch made",
                "g/./w made",
                "s/.*/w made/x",
                "normal !!touch made",
                "map x :!touch made",
                "inoremap x y",
                "abbreviate x y",
                "alias w !touch made",
                "au VimLeave * !touch made",
                "set shell=touch",
                "let shell = \"touch\"",
                "local shell=touch",
                "set nosafer",
                "set equalprg=touch",
                "set makeprg=touch",
                "set elvispath=/tmp",
                "set readfilter=touch",
                "set historyfile=made",
                "set autowrite",
                "set true=x",
                "mkexrc made",
                "backup",
                "cd /",
                "js print(1)",
                "source s.js",
                "load gzip",
                "bundle list",
                "lpr made",
                "make made",
                "file made",
                "(f.txt)w made",
                "all w made",
                "for shell 1\ndo echo"
            })
    void saferBars(String command) throws IOException {
        Files.writeString(folder.resolve("f.txt"), "text\n");
        Files.writeString(folder.resolve("s.js"), "print(1)\n");
        Files.writeString(folder.resolve("untrusted.ex"), command + "\n");
        Platform.Outcome outcome = Product.batch(folder, "safer untrusted.ex\n", "f.txt");
        assertThat(outcome.err()).containsPattern("not allowed under safer|cannot be turned off");
        assertThat(outcome.out()).isEmpty();
        assertThat(folder.resolve("made")).doesNotExist();
    }

    @Test
    void whatHasNotDeclaredItselfIsBarred() {
        ExCommand command = ExCommand.of("novel", ExCommand.Range.NONE, "Is new.", call -> {});
        try (Subscription one = Product.PLATFORM.offer(ExCommand.class, command);
                Subscription two = Product.PLATFORM.offer(
                        ExFunction.class, new ExFunction("novel", "Is new.", (editor, text) -> ""));
                Subscription three = Product.PLATFORM.offer(
                        Option.class, Option.flag("novel", Option.Scope.GLOBAL, false, "Is new."))) {
            for (String use : List.of("novel", "if novel(1)", "set novel")) {
                assertThat(Product.batch(folder, use + "\n").status()).isZero();
                assertThat(Product.batch(folder, "safely " + use + "\n").err()).contains("not allowed under safer");
                assertThat(Product.batch(folder, use + "\n", "-Z").err()).contains("not allowed in restricted mode");
                assertThat(Product.batch(folder, "set secure\n" + use + "\n").status())
                        .isOne();
            }
        }
    }

    @Test
    void secureStillEditsAndWrites() {
        assertThat(Product.batch(folder, "set secure\nalias put1 a one\nput1\nw made\ntry set nosecure\n!true\n")
                        .err())
                .contains("restricted mode");
        assertThat(folder.resolve("made")).hasContent("one");
    }

    @Test
    void aLocalExrcRunsOnlyIfWantedAndThenUnderSafer() throws IOException {
        Path local = Files.writeString(folder.resolve(".exrc"), "set sw=3\n!touch made\nset a=planted ts=5\n");
        Files.setPosixFilePermissions(local, PosixFilePermissions.fromString("rw-r--r--"));
        assertThat(start("set ruler").out()).contains("8 8 False<>");
        Platform.Outcome wanted = start("set exrc");
        assertThat(wanted.out()).contains("3 5 False<>");
        assertThat(wanted.err()).contains(".exrc:2: :! is not allowed under safer");
        Files.setPosixFilePermissions(local, PosixFilePermissions.fromString("rw-rw-r--"));
        Platform.Outcome shared = start("set exrc");
        assertThat(shared.out()).contains("8 8 False<>");
        assertThat(shared.err()).contains(".exrc was not run: others can write it");
    }

    @Test
    void anotherUsersExrcIsNotRun() throws IOException {
        Assumptions.assumeTrue(Files.getAttribute(folder, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(Files.writeString(folder.resolve(".exrc"), "set sw=3\n"), "unix:uid", 4321);
        assertThat(start("set exrc").err()).contains(".exrc was not run: it is not yours");
    }

    @Test
    void modelinesSetOnlyHarmlessOptionsOfTheBuffer() throws IOException {
        Files.writeString(
                folder.resolve("f.txt"),
                "/* vim: set sw=3 et equalprg=touch ic a=x |!touch made: */\n# vi: ts=2:nowrap\n");
        Platform.Outcome outcome = Product.batch(folder, "set modeline\ne f.txt\ncalc sw et ts wrap equalprg ic ; a\n");
        assertThat(outcome.out()).isEqualTo("3 True 2 False fmt False\n");
        assertThat(outcome.err()).isEqualTo("f.txt: a modeline cannot set equalprg=touch ic a=x |!touch made\n");
    }

    @Test
    void hooksAreNeverTakenFromTheWorkingDirectory() throws IOException {
        Files.writeString(folder.resolve("after-read.ex"), "echo planted\n");
        assertThat(Product.batch(folder, "set elvispath=.::nowhere\ne new.txt\n"))
                .isEqualTo(new Platform.Outcome(0, "", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b",
                "it's",
                "a\"b",
                "$(touch made)",
                "`touch made`",
                "a;touch made",
                "x|!touch made",
                "50%#!",
                "a\\%b",
                "-n",
                "(1+1)",
                "a\\@"
            })
    void aFileNameStaysOneWord(String name) throws IOException {
        Files.writeString(folder.resolve(name), "content\n");
        String script =
                "!cat %\n!cat \"%\"\neval !cat (shellquote(filename))\ncalc shell(\"cat\" shellquote(filename))\nr (filename)\ncalc buflines\nq!\n";
        assertThat(Product.batch(folder, script, "--", name))
                .isEqualTo(new Platform.Outcome(0, "content\n".repeat(4) + "2\n", ""));
        assertThat(folder.resolve("made")).doesNotExist();
    }

    private Platform.Outcome start(String exinit) {
        return Product.PLATFORM.run(
                folder,
                Map.of("HOME", folder.resolve("home").toString(), "EXINIT", exinit),
                List.of("-e"),
                "calc sw ts safer ; \"<\" ; a ; \">\"\nq\n".getBytes(UTF_8));
    }
}
