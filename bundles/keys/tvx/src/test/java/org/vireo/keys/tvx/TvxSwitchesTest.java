package org.vireo.keys.tvx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.input.KeyNames;
import org.vireo.api.text.Utf8;
import org.vireo.api.text.Words;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** The program {@code tvx}: its switches, and tty mode on the standard streams. */
class TvxSwitchesTest {
    private static final Platform TVX =
            new Platform(Product.HOME, Product.SCRATCH.resolve("tvx"), Map.of("vireo.program", "tvx"));

    @TempDir
    Path folder;

    @AfterAll
    static void stop() {
        TVX.close();
    }

    private Platform.Outcome run(String switches, String lines) throws IOException {
        Files.writeString(folder.resolve("f.txt"), "one\n\ttwo\nthree\n");
        Files.writeString(folder.resolve("my.tvx"), "version 1\nsynonym x k\n");
        return TVX.run(folder, Map.of(), Words.of("f.txt -t " + switches), Utf8.encode(KeyNames.parse(lines + "<NL>")));
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            -b         | k<C-X>          | f.txt.bak  | one¶→two¶three¶
            -nob       | k<C-X>          | f.txt.bak  |
            -I         | d.i<NL>x<Esc><C-X> | f.txt   | one¶→two¶→x¶three¶
            -i -noi    | d.i<NL>x<Esc><C-X> | f.txt   | one¶→two¶x¶three¶
            -nol       | k<C-X>          | backup.log |
            -o=A%b     | k<C-X>          | A%b        | ne¶→two¶three¶
            -o=new     | k<C-X>          | f.txt      | one¶→two¶three¶
            -r         | k<C-X>          | f.txt      | one¶→two¶three¶
            -c=my.tvx  | x<C-X>          | f.txt      | ne¶→two¶three¶
            -3         | ei<NL>4<Esc>bpk<C-X> | f.txt | one¶→two¶three¶¶
            """)
    void obeysASwitch(String switches, String lines, String file, @Nullable String content) throws IOException {
        run(switches, lines);
        if (content == null) {
            assertThat(folder.resolve(file)).doesNotExist();
        } else {
            assertThat(Product.read(folder.resolve(file)))
                    .isEqualTo(content.replace('¶', '\n').replace('→', '\t'));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            -w   | w=70
            -now | w=0
            -s   | -s has no effect
            -z   | -z has no effect
            -c   | Cannot read .config/vireo/config.tvx
            -q   | Bad switch -q
            -o=  | Bad switch -o=
            """)
    void tellsOfASwitch(String switches, String told) throws IOException {
        Platform.Outcome outcome = run(switches, "?");
        assertThat(outcome.out() + outcome.err()).contains(told);
    }

    @Test
    void theLogOfOneRunMendsTheNext() throws IOException {
        assertThat(run("-l", "dk2~").status()).isEqualTo(1);
        run("-l", "@backup.log.bak<NL><C-X>");
        assertThat(folder.resolve("f.txt")).hasContent("one\nTWo\nthree\n");
    }

    @Test
    void worksByLinesWithNoEscapeSequences() throws IOException {
        Platform.Outcome outcome = run("", "1000<lt>ft<Esc>vd><Esc><Esc><NL>qk<NL>-2v<NL>ia<NL>b<Esc>v<NL><C-T><NL>y");
        assertThat(outcome.out()).endsWith("""
                tvx>        two
                three
                <> not complete after 1: End of buffer
                tvx>tvx>one
                        two
                tvx>+bhree
                tvx>Abort, are you sure? (y/n)\s""");
        assertThat(outcome.err()).isEqualTo("Bad command: q\n");
        assertThat(outcome.status()).isZero();
    }
}
