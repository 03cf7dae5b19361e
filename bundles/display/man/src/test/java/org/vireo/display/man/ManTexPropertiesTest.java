package org.vireo.display.man;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vireo.api.text.Text;
import org.vireo.testkit.product.LaidOut;

/** Whatever the text, the modes man and tex come to an end, and every cell stands for a part of it. */
class ManTexPropertiesTest {
    private static final String REQUESTS = "de am ds as nr rr rm rn als if ie el while break continue return shift ig"
            + " tr char di da chop substring length so nf fi in ti sp br ce ul ft ta tl ev it em eo ec cc do nop af ."
            + " TH SH SS TP TQ IP HP RS RE B BR SY OP UR UE MR EX TS T& TE a b Dd Sh Bl It El Bd Ed Op Xo Xc Sm Nm Fo"
            + " Fc Fn Rs %A Re Ex Lb St Ta Sx Lk";
    private static final String ROFF_WORDS = "a b n 1 -1 99999999999 .5i ( ) [ ] ' \" ! + * / | ; : . , é 😀 ls(1) \t"
            + " \\ \\\\ \\{ \\} \\*a \\*[ \\*( \\\\*a \\\\$1 \\\\$@ \\na \\n+ \\n[ \\w' \\h' \\l' \\o' \\N' \\f \\fB \\s"
            + " \\( \\[ \\[u \\z \\c \\k \\E \\: \\R' \\^ \n\n \nT} T{ l s ^ _ box; -tag -column -width Op Fl Xo Xc Ta Ns";
    private static final String TEX_WORDS = "a é 😀 { } [ ] $ $$ & % ~ * = | \n \n\n \\ \\\\ \\[ \\] \\( \\' \\c \\bf"
            + " \\emph \\item \\verb \\url \\section \\title \\def \\x \\hline \\multicolumn{2} \\begin \\end {itemize}"
            + " {verbatim} {tabular} {table} {quote} {equation} {comment} \\begin{tabular}{l|r} \\end{tabular}";

    @Provide
    Arbitrary<String> roff() {
        Arbitrary<String> request = Arbitraries.of(REQUESTS.split(" ")).map(name -> "\n." + name + " ");
        return soup(Arbitraries.frequencyOf(Tuple.of(2, request), Tuple.of(3, Arbitraries.of(ROFF_WORDS.split(" ")))));
    }

    @Provide
    Arbitrary<String> tex() {
        return soup(Arbitraries.of(TEX_WORDS.split(" ")));
    }

    @Property(tries = 50)
    void anyBytesAreLaidOut(@ForAll byte[] bytes) {
        check("man", 40, Text.of(bytes));
        check("tex", 40, Text.of(bytes));
    }

    @Property(tries = 300)
    void anyRoffIsLaidOut(@ForAll("roff") String source, @ForAll boolean mdoc, @ForAll boolean narrow) {
        check("man", narrow ? 3 : 80, Text.of((mdoc ? ".Dd\n" : "") + source + "\n"));
    }

    @Property(tries = 300)
    void anyTexIsLaidOut(@ForAll("tex") String source, @ForAll boolean narrow) {
        check("tex", narrow ? 3 : 80, Text.of(source + "\n"));
    }

    static Stream<Arguments> runaways() {
        int many = 10_000;
        return Stream.of(
                Arguments.of("man", "a macro that calls itself", ".de a\nx\n.a\n.a\n..\n.a"),
                Arguments.of("man", "a string that holds itself", ".ds a x\\\\*a\\\\*a\n\\*a"),
                Arguments.of("man", "a string that doubles", ".ds a x\n" + ".as a \\*a\n".repeat(200) + "\\*a"),
                Arguments.of("man", "arguments that double", ".de a\n.a \\\\$@ \\\\$@\n..\n.a x"),
                Arguments.of("man", "endless loops", ".while 1 .while 1 .nr a +1\n".repeat(50)),
                Arguments.of("man", "a trap that sets itself", ".de a\n.it 1 a\nx\n..\n.a"),
                Arguments.of("man", "a character that holds itself", ".char x xx\\w'x'\nx"),
                Arguments.of("man", "a diversion into itself", ".da a\nx\n.while 1 \\{.da\n.da a\n.a\n.\\}\n.da"),
                Arguments.of("man", "huge numbers", ".in 9999999999i\n.sp 999999999\n\\h'99999999i'\\l'9999999i'"),
                Arguments.of("man", "nested conditions", ".if n ".repeat(many)),
                Arguments.of("man", "nested escapes", "\\w'\\n[".repeat(many) + "\n" + "\\o'\\Z\"".repeat(many)),
                Arguments.of("man", "nested parentheses", ".nr a " + "(".repeat(many)),
                Arguments.of("man", "nested insets", ".RS\nx\n".repeat(many)),
                Arguments.of("man", "nested tables", ".TS\nl.\nT{\n".repeat(many) + ".TE"),
                Arguments.of("man", "nested enclosures", ".Dd\n.Op" + " Op".repeat(many)),
                Arguments.of("man", "nested lists", ".Dd\n" + ".Bl -column\n.It x\n".repeat(many) + ".Sh"),
                Arguments.of("man", "a long name, often", ".Dd\n.Nm " + "x".repeat(many) + "\n.Nm".repeat(many)),
                Arguments.of("tex", "nested groups", "{\\bf ".repeat(many)),
                Arguments.of("tex", "nested lists", "\\begin{itemize}\\item x".repeat(many)),
                Arguments.of("tex", "unmatched ends", "{".repeat(many) + "\\end{a}".repeat(many)));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("runaways")
    void theRestIsShownAfter(String mode, String what, String source) {
        assertThat(check(mode, 80, Text.of(source + "\n\nEnd.\n")).text()).endsWith("End.\n");
    }

    private static LaidOut check(String mode, int width, Text source) {
        LaidOut page = LaidOut.of(mode, width, source);
        assertThat(page.cells().stream().filter(cell -> cell.offset() < 0 || cell.offset() >= source.length()))
                .isEmpty();
        return page;
    }

    private static Arbitrary<String> soup(Arbitrary<String> token) {
        return Arbitraries.frequencyOf(Tuple.of(4, token), Tuple.of(1, Arbitraries.just(" ")))
                .list()
                .ofMaxSize(200)
                .map(tokens -> String.join("", tokens));
    }
}
