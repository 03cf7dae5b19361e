package org.vireo.display.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.text.Text;
import org.vireo.display.syntax.description.Catalogue;
import org.vireo.display.syntax.description.Language;
import org.vireo.display.syntax.lexer.Painting;

/** The directives of {@code elvis.syn}, and what becomes of unsound ones. */
class FormatTest {
    @TempDir
    Path folder;

    private final List<String> complaints = new ArrayList<>();

    private Catalogue read(String content) throws IOException {
        return new Catalogue(
                List.of(Files.writeString(folder.resolve("elvis.syn"), content), Samples.INDEX), complaints::add);
    }

    private Language describe(String lines) throws IOException {
        return read("language x\n" + lines.replace('¶', '\n')).language("x").orElseThrow();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '§', quoteCharacter = '¤', textBlock = """
        keyword if a= $#¶comment #         § «keyword if» «variable iffy» «variable a» «keyword a=» «keyword $#» «number 1x» «comment # if»
        keyword if¶ignorecase true         § «keyword IF»
        font loud a -> >¶comment >         § «loud a» «loud ->» «variable b» «loud > c»
        anchor 1 a¶anchor ^ b¶anchor 9 c   § «keyword a» «variable a b»¶ «keyword b» «variable c»¶→«keyword c»
        comment + ++ -¶anchor 1 + -¶anchor ~1 ++¶font new + § «new +a»¶«comment ++a»¶«normal  +»
        font a -¶font b --¶anchor ~1 -     § «a -»¶ «b --»
        prefix \\fB¶keyword b              § «keyword \\fB»«keyword b» «keyword \\fB»«variable c»
        comment rem¶anchor ^ rem           § «comment rem a»¶«variable remark rem»
        comment c *¶anchor 1 c *           § «comment c a»¶«variable b» «normal *»¶«comment * d»
        comment (* *)¶comment { }          § «comment (* a¶*)» «variable b» «comment {c}»
        string ( )¶string "¶character &;   § «string (a\\))» «string "b»¶«char &c;» «variable d» «char &e»¶«variable f»
        string "¶backslash none            § «string "\\"» «variable a»
        string "¶backslash ^               § «string "^"^¶"» «variable a»
        string "¶strnewline allowed        § «string "a¶¶ b"» «variable c»
        string "¶strnewline empty          § «string "a¶ b»¶¶«variable c»
        string "¶strnewline indent         § «string "a¶¶b»¶ «variable c»
        regexp /#¶useregexp (, if¶comment # § «regexp /a/» / «variable b» / («regexp /\\//» «keyword if» «regexp /c/», «comment # d#e»
        regexp /#¶useregsub s¶comment #    § «keyword s»«regexp #a»«regsub #b#»«variable g» / «variable c»
        preprocessor %¶prepquote "         § «prep % use» «prepquote "a"»¶«variable b» «normal %»
        function :                         § «function a» : «variable b»(
        startword $¶inword - .¶other initialpunct § «other $a-b.c» «normal -»«variable d»
        other allcaps final_t¶inword _      § «other AB» «variable A Ab aB» «other a_t»
        other initialcaps mixedcaps        § «other Ab» «other aB» «variable AB»
        mostly prose¶foreign .c            § «prose a»
        operator op +-¶function (          § «function op +-»(
        documentation =cut                 § «docmarkup =a»¶«doc b»¶«docindent  c»¶«docmarkup =cut»¶«variable d»
        keyword zig¶include c.syn          § «keyword zig» «keyword int»
        token a,b (x)-(y)?z¶token c é+     § «a x»«normal -»«b y»«normal z» «c é»
        region a (?:) (?=.) then=main      § «variable x»
        """)
    void directive(String lines, String marked) throws IOException {
        // Blanks within a mark are not what these cases are about.
        Samples.assertFaces(describe(lines), marked.replaceAll("(?<=«variable [^»]{1,20}) ", "» «variable "));
        assertThat(complaints).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '§', textBlock = """
        keywrod a                  § Unknown directive: keywrod
        string                     § Unknown directive, or one that lacks its value: string
        anchor x a                 § anchor takes a column or ^, and then words
        ignorecase yes             § ignorecase takes true or false
        strnewline never           § strnewline takes backslash, allowed, indent or empty
        other odd                  § other takes allcaps, initialcaps, mixedcaps, initialpunct or final_t
        token a (                  § Unclosed group in the pattern (
        token a,b (x)              § There are more faces than groups
        token a b nests=c          § Unknown option: nests
        region a b                 § A region needs a face, an opening pattern and a closing one
        region a b \\1             § The opening pattern has no group 1
        region a b c mirror        § The opening pattern has no group to mirror
        region a b c inside        § inside needs a value
        region a b c inside=d      § No such context: d
        include elvis.syn          § No such file, or it is included already: elvis.syn
        """)
    void aBadLineIsOneComplaintAndTheRestWorks(String line, String complaint) throws IOException {
        Samples.assertFaces(describe("keyword one¶" + line + "¶keyword two"), "«keyword one» «keyword two»");
        assertThat(complaints).containsExactly(folder.resolve("elvis.syn") + ", line 3: " + complaint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileMayHaveAByteOrderMarkAndDosLineEnds(String encoding) throws IOException {
        Path file = Files.write(folder.resolve("x.syn"), "\uFEFFlanguage x\r\nkeyword café\r\n".getBytes(encoding));
        Samples.assertFaces(
                new Catalogue(List.of(file), complaints::add).language("x").orElseThrow(), "«keyword café»");
        assertThat(complaints).isEmpty();
    }

    @Test
    void aLaterVersionIsNotMisread() throws IOException {
        assertThat(read("version 2\nlanguage x\n").language("x")).isEmpty();
        assertThat(complaints).singleElement().asString().endsWith("line 1: Only version 1 of the format is known");
    }

    @Test
    void noPatternMakesReadingEndless() throws IOException {
        Language language = describe("token slow (a*)*\\1b¶token deep (?:a|c)*d¶token fine z");
        Text text = Text.of("a".repeat(4000) + "\nz\n");
        assertThat(Samples.paint(language, text).faceAt(4001)).isEqualTo("fine");
    }

    @Test
    void commentsNestToAnyDepth() {
        Text text = Text.of("/* ".repeat(10_000) + "*/ ".repeat(9_999) + "a */ b\n");
        Painting painting = Samples.paint(Samples.language("rust"), text);
        assertThat(painting.faceAt(text.length() - 7)).isEqualTo("comment");
        assertThat(painting.faceAt(text.length() - 2)).isEqualTo("variable");
    }
}
