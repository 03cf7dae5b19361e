package org.vireo.display.tex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.LaidOut;
import org.vireo.testkit.product.Product;

/** What the mode tex shows. In the tables, ⏎ is a newline. */
class TexTest {
    private static LaidOut page(String source) {
        return LaidOut.of("tex", 40, source.replace('⏎', '\n') + "\n");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            \\documentclass{article} rest⏎a                          → a
            \\newcommand{\\x}{%⏎ body}⏎\\def\\y{z} rest⏎a            → a
            \\parindent=0pt rest⏎a                                   → a
            a\\footnote{b {c} \\} d} e\\unknown[f]{g} \\bare h       → a e h
            \\href{http://a}{text} \\url{http://b/~c%20}             → text http://b/~c%20
            \\vireo, \\vireo\\ and \\LaTeX{}                         → vireo, vireo and LaTeX
            G\\"odel \\'{e} \\c{c} \\ss{} \\{a\\_b\\}                → Gödel é ç ß {a_b}
            \\verb|\\x{%| a~b [c]                                    → \\x{% a b [c]
            $x^{2} \\leq \\alpha \\foo{y}$ \\(z\\)                   → x^{2} ≤ α \\foo{y} z
            \\begin{comment}a\\end{comment}\\begin{new}b\\end{new}   → b
            a } b \\end{quote} {c                                    → a b c
            """)
    void readsTex(String source, String words) {
        assertThat(page(source).words()).isEqualTo(words);
    }

    @Test
    void fontsNestAndEndWithTheirGroups() {
        LaidOut page = page("{\\bf a {\\it b} c} d \\emph{e \\texttt{f}} $g$ h $i⏎⏎j");
        assertThat(List.of(page.inFace("bold"), page.inFace("italic"), page.inFace("fixed"), page.inFace("formatted")))
                .containsExactly("ac", "be", "fgi", "dhj");
    }

    @Test
    void laysOutHeadingsListsAndTables() {
        assertThat(page("""
                \\title{Tides}
                \\section{One}
                Text
                % a remark parts no paragraph
                goes on.
                \\begin{itemize}
                \\item Outer
                  \\begin{enumerate}
                  \\item Inner
                  \\end{enumerate}
                \\end{itemize}
                \\begin{description}
                \\item[Ebb] Out
                \\end{description}
                \\subsection*{Two}
                \\begin{tabular}{lr}
                \\multicolumn{2}{r}{all} \\\\ \\hline
                high & 12 \\\\
                low & 3 \\\\
                \\end{tabular}
                \\begin{table}
                a & b \\cr
                ccc \\hfil d
                \\end{table}
                \\begin{verbatim}
                x  % \\y
                \\end{verbatim}
                $$
                ls  -l
                $$""").text()).isEqualTo("""
                                 Tides

                One
                    Text goes on.

                    * Outer
                      1)  Inner

                    Ebb Out

                  Two

                         all
                    ────────
                    high  12
                    low    3

                    a    b
                    ccc  d

                    x  % \\y

                        ls  -l
                """);
    }

    @Test
    void listRevealsMarkup(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("p.tex"), "{\\bf 5\\%} more % why\n");
        try (Headless editor = Product.PLATFORM.open(folder, "p.tex")) {
            assertThat(editor.screen()).startsWith("    5% more");
            assertThat(editor.type(":set list<CR>").screen()).startsWith("    {\\bf 5\\%} more % why");
        }
    }

    @Test
    void aCharacterKeepsItsOffset() {
        LaidOut page = page("é {\\bf x} \\% \\alpha");
        assertThat(List.of(page.offsetOf("x"), page.offsetOf("%"), page.offsetOf("α")))
                .containsExactly(8L, 11L, 14L);
    }
}
