package org.vireo.editor.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.text.Text;

/** What each shell is given, on Windows and elsewhere. */
class InvocationTest {
    private static Invocation usual(String shell, PathSyntax system) {
        return Invocation.usual(Invocation.words(shell), system);
    }

    private static String line(List<String> arguments) {
        return String.join(" · ", arguments);
    }

    @ParameterizedTest(name = "{1} on {0}")
    @CsvSource(delimiter = '│', quoteCharacter = '`', textBlock = """
        POSIX   │ /bin/bash -l                   │ /bin/bash · -l · -c · sort "a b"
        POSIX   │ pwsh                           │ pwsh · -c · sort "a b"
        WINDOWS │ C:\\Windows\\System32\\CMD.EXE │ C:\\Windows\\System32\\CMD.EXE · /c · "sort "a b""
        WINDOWS │ powershell.exe -NoProfile      │ powershell.exe · -NoProfile · -Command · "sort \\"a b\\""
        WINDOWS │ "C:/Git 2/bash.exe"            │ C:/Git 2/bash.exe · -c · "sort \\"a b\\""
        """)
    void keepsTheCommandWhole(PathSyntax system, String shell, String wanted) {
        assertThat(line(usual(shell, system).of("sort \"a b\""))).isEqualTo(wanted);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '~', textBlock = """
        sh         │ (make) 2>&1| tee 'a b'
        tcsh       │ (make) |& tee 'a b'
        fish       │ begin; make; end 2>&1| tee 'a b'
        cmd        │ (make) >"a b" 2>&1
        powershell │ & { make } 2>&1 | Out-File -Encoding default a` b
        pwsh       │ & { make } >a` b 2>&1
        """)
    void redirects(String shell, String wanted) {
        Invocation invocation = usual(shell, PathSyntax.POSIX);
        assertThat(invocation.redirected("make", invocation.pipe(), "a b")).endsWith(wanted);
    }

    @Test
    void aLastBackslashDoesNotQuoteTheClosingQuote() {
        assertThat(usual("pwsh", PathSyntax.WINDOWS).of("dir c:\\")).endsWith("\"dir c:\\\\\"");
    }

    @Test
    void innerQuotesLeaveTheRedirectionOut() {
        Invocation chosen = new Invocation(List.of("cmd"), PathSyntax.WINDOWS, "/s /c", "'", "\"(", "", "");
        assertThat(line(chosen.redirected("dir", ">", "f"))).isEqualTo("cmd · /s · /c · \"(('dir') > f)\"");
    }

    @Test
    void startsProgramsAndDocuments() {
        assertThat(usual("cmd", PathSyntax.WINDOWS).started("/min \"a b.jpg\""))
                .endsWith("\"start \"\" /min \"a b.jpg\"\"");
        assertThat(usual("sh", PathSyntax.POSIX).started("/b ctags -R .")).endsWith("ctags -R .");
    }

    @Test
    void findsTheShell() {
        assertThat(Invocation.usualShell(Map.of("ComSpec", "4nt"), PathSyntax.WINDOWS))
                .isEqualTo("4nt");
        assertThat(Invocation.usualShell(Map.of("ComSpec", "4nt", "SHELL", "ksh"), PathSyntax.WINDOWS))
                .isEqualTo("ksh");
        assertThat(Invocation.usualShell(Map.of(), PathSyntax.WINDOWS)).isEqualTo("cmd.exe");
        assertThat(Invocation.usualShell(Map.of("COMSPEC", "4nt"), PathSyntax.POSIX))
                .isEqualTo("/bin/sh");
    }

    @Test
    void dosLineEndsAreConvertedAcrossRuns() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Newlines newlines = new Newlines(out::write);
        List.of("a\r", "\nb\r\r\nc\r", "d\r").forEach(run -> Text.of(run).forEachRun(newlines));
        newlines.finish();
        assertThat(out.toString(UTF_8)).isEqualTo("a\nb\r\nc\rd\r");
    }
}
