package org.vireo.display.man;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.LaidOut;
import org.vireo.testkit.product.Product;

/** What the mode man shows. In the tables, ⏎ is a newline. */
class ManTest {
    private static LaidOut page(String source) {
        return LaidOut.of("man", 50, source.replace('⏎', '\n') + "\n");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            .ds a one⏎.as a " two⏎\\*a                                    → one two
            .ds long x\\\\$1y⏎\\*[long arg]                               → xargy
            .ds a1 deep⏎.nr i 1⏎\\*[a\\n[i]]                              → deep
            .ds a abcde⏎.substring a 1 -2⏎.chop a⏎.length n \\*a⏎\\*a \\nn → bc 2
            .nr a 2+3*4⏎.nr a -5⏎\\na                                     → 15
            .nr a 1i+(2n * 2)⏎.nr b (n;2)>?7⏎\\na \\nb                    → 336 48
            .nr a 7⏎.nr a 1/0⏎\\na                                        → 7
            .nr a 99999999999*99999999999⏎\\na                            → 2147483647
            .nr a 3 2⏎.af a I⏎\\n+a \\n+a \\n-a                           → V VII V
            .nr a 1⏎.rr a⏎.if !r a gone                                   → gone
            .nr w \\w'\\fBab\\(em'⏎\\nw                                   → 72
            .de m⏎\\\\$2 \\\\$1 \\\\n(.$⏎..⏎.m "a ""b" c                  → c a "b 2
            .de1 m⏎a⏎..⏎.am m⏎b⏎..⏎.als n m⏎.rn m o⏎.m⏎.n⏎.rm n⏎.n⏎.o     → a b a b
            .de m end⏎a⏎.end⏎.m                                           → a
            .de m⏎.shift⏎\\\\$*⏎.return⏎no⏎..⏎.m a b c⏎d                  → b c d
            .de m⏎.de n⏎inner⏎\\\\..⏎..⏎.m⏎.n                             → inner
            .am B⏎after⏎..⏎.B x                                           → x after
            .ds m B⏎.\\*m bold                                            → bold
            .ig⏎hidden⏎..⏎shown                                           → shown
            .ie t troff⏎.el nroff                                         → nroff
            .if t \\{\\⏎a⏎.if n \\{ b⏎.\\}⏎c \\}⏎d                        → d
            .ie n \\{\\⏎a⏎'br\\}⏎.el\\{\\⏎b⏎.\\}⏎c                        → a c
            .ds q it's⏎.if '\\*q'\\*q' same⏎.if !"a"b" other              → same other
            .if (1=1)&(2>1) yes⏎.if d TH macro⏎.if c \\(zz no             → yes macro
            .while \\ni<5 \\{\\⏎.nr i +1⏎.if \\ni=2 .continue⏎.if \\ni=4 .break⏎\\ni⏎.\\} → 1 3
            .tr \\(*W-ab⏎\\(*Wa                                           → -b
            .char \\[me] myself⏎\\[me]                                    → myself
            .di d⏎kept⏎.di⏎first⏎.d                                       → first kept
            .de m⏎trap⏎..⏎.it 2 m⏎a⏎b⏎c                                   → a b trap c
            .cc #⏎#B x⏎.y⏎#cc⏎.ec @⏎@(co\\z⏎.ec                           → x .y ©\\z
            a\\c⏎b c\\⏎d \\" remark⏎e\\#remark⏎f                          → ab cd ef
            \\s-2a\\s0\\s12b\\m[red]c\\m[]\\v'1'\\X'tty: x'\\%d\\|\\q     → abcdq
            \\('e\\[u00E9]\\[u0065_0301]\\C'bu'\\N'65'\\(*a\\(<=\\(zz     → ééé•Aα≤
            \\*(lqa\\*(rq\\*R                                             → "a"®
            .UR http://a⏎text⏎.UE ,⏎.MT b@c⏎.ME                           → text <http://a>, <b@c>
            .mso www.tmac⏎.URL http://a "b c" .⏎.MTO d@e "" ,             → b c <http://a>. d@e,
            .MR ls 1 ,⏎.OP \\-f file                                      → ls(1), [-f file]
            .so man1/ls.1⏎.so /etc/passwd                                 → See ls(1) See /etc/passwd
            .sy echo run⏎.pso echo run⏎.open s f⏎.cf f⏎\\V[HOME]end       → end
            """)
    void interpretsRoff(String source, String words) {
        assertThat(page(source).words()).isEqualTo(words);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            .Op Fl a Ar b | Fl c ,                     → [-a b | -c],
            .Fl Fl long Ns = Ns Ar                     → --long=file ...
            .Oo⏎text⏎.Oc Pq Dq a .                     → [text] ("a").
            .Sm off⏎.Ar a : Ar b⏎.Op / Ar c⏎.Sm on⏎d   → a:b[/c] d
            .Nm cat⏎.Nd join⏎.Nm ,⏎.Xr ls 1 .          → cat — join cat, ls(1).
            .Fn f "int a" b ,⏎.In x.h                  → f(int a, b), <x.h>
            .Ex -std cat                               → The cat utility exits 0 on success, and >0 if an error occurs.
            .St -isoC-99 ,⏎.Bx 4.4 ,⏎.At v7 ,⏎.Ox 7.0  → ISO/IEC 9899:1999 ("ISO C99"), 4.4BSD, Version 7 AT&T UNIX, OpenBSD 7.0
            .Rs⏎.%D 1999⏎.%T Tea⏎.%A Ann⏎.%A Bo⏎.Re    → Ann and Bo, Tea, 1999.
            .Ql "a " ,⏎.Pf $ Ar x Ap s                 → ‘a ’, $x's
            """)
    void interpretsMdoc(String source, String words) {
        assertThat(page(".Dd today⏎" + source).words()).isEqualTo(words);
    }

    @Test
    void laysOutParagraphsAsManDoes() {
        assertThat(page("""
                .TH A 1
                .SH ONE
                .sp
                .SY cmd
                .OP \\-a first
                .OP \\-b second
                .OP \\-c third
                .OP \\-d fourth
                .YS
                .SS Two
                .TP
                .B \\-a
                Short.
                .TP 4
                .B \\-b
                .TQ
                .B \\-\\-long
                Long.
                .RS
                .PD 0
                .IP \\(bu 2
                Inner.
                .RE
                .PD
                .PP
                .in +4n
                .EX
                .ta 4n +6n
                a\tb\tc

                  d
                .EE
                .in
                .ti -2
                Out
                .br
                \\h'-4'1.\\h'+2'\\c
                Item
                .ce
                Middle""").text()).isEqualTo("""
                ONE
                       cmd [-a first] [-b second] [-c third]
                           [-d fourth]

                   Two
                       -a     Short.

                       -b
                       --long
                           Long.
                           • Inner.

                           a   b     c

                             d
                     Out
                   1.  Item
                                         Middle
                """);
    }

    @Test
    void laysOutMdocsSynopsesAndLists() {
        assertThat(page("""
                .Dd today
                .Sh SYNOPSIS
                .In a.h
                .Ft int
                .Fo f
                .Fa a b
                .Fc
                .Sh LISTS
                .Bl -tag -width Ds
                .It Fl a
                Short.
                .It Xo Ic go
                .Op Fl b
                .Ar far
                .Xc
                Long.
                .Bl -enum -compact
                .It
                One.
                .El
                .El
                .Bl -column a b -offset indent
                .It Sy Key Ta Value
                .It x\ty
                .El
                .Bd -literal
                a  b
                .Ed""").text()).isEqualTo("""
                SYNOPSIS
                     #include <a.h>

                     int
                     f(a, b);

                LISTS
                     -a      Short.

                     go [-b] far
                             Long.
                             1.   One.

                           Key  Value
                           x    y

                     a  b
                """);
    }

    @Test
    void setsTablesInColumns() {
        assertThat(page("""
                .TS
                allbox tab(:);
                cb s
                l r.
                Heading
                a:1
                \\^:T{
                .B two
                words
                T}
                .TE
                .TS
                l l.
                x\ty
                _
                .T&
                r l.
                long\tz
                .TE
                after""").text()).isEqualTo("""
                ┌───────────────┐
                │    Heading    │
                ├───┬───────────┤
                │ a │         1 │
                │   ├───────────┤
                │   │ two words │
                └───┴───────────┘

                x     y
                ───────
                long  z
                after
                """);
    }

    @Test
    void givesEachFontItsFace() {
        LaidOut page = page("\\fBa\\fIb\\fPc\\fRd⏎.BI e f⏎.I⏎g⏎h⏎.ft CW⏎i⏎.ftr V B⏎\\f[V]j");
        assertThat(List.of(page.inFace("bold"), page.inFace("italic"), page.inFace("formatted"), page.inFace("fixed")))
                .containsExactly("acej", "bfg", "dh", "i");
    }

    @ParameterizedTest(name = "{1} in {0}")
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            é \\fB‸x                              → x
            .BR a "b ‸x"                          → x
            .de m⏎\\\\$2\\\\$1⏎..⏎.m ‸x y         → x
            .de m⏎x⏎..⏎a⏎‸.m                      → x
            .ds s x⏎a ‸\\*s                       → x
            a ‸\\(co                              → ©
            .if n \\{\\⏎‸x⏎.\\}                   → x
            .di d⏎‸x⏎.di⏎a⏎.d                     → x
            .TS⏎l l.⏎a\t‸x⏎.TE                    → x
            .Dd⏎.Op Fl ‸x                         → x
            """)
    void aCharacterKeepsItsOffset(String marked, String glyph) {
        String before = marked.substring(0, marked.indexOf('‸')).replace('⏎', '\n');
        assertThat(page(marked.replace("‸", "")).offsetOf(glyph)).isEqualTo(Utf8.encode(before).length);
    }

    @Test
    void listRevealsRequestsAndEscapes(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("p.1"), ".SH NAME\nan \\fIodd\\fP \\-word\n");
        try (Headless editor = Product.PLATFORM.open(folder, "p.1")) {
            assertThat(editor.screen()).startsWith("NAME", "       an odd -word");
            assertThat(editor.type(":set list<CR>").screen()).startsWith(".SH NAME", "       an \\fIodd\\fP \\-word");
        }
    }
}
