package org.vireo.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.testkit.product.Contrast;
import org.vireo.testkit.product.Product;

/** How commands are put to the shell. In a script, {@code ¶} is a newline. */
class ShellOptionsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        Contrast.furnishBarely(folder);
    }

    private String run(String script) {
        return Product.printed(folder, script);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', quoteCharacter = '»', textBlock = """
        set shell=cmd.exe¶set shcf? sxq? shellpipe? srr? │ shellcmdflag=/c shellxquote=" shellpipe=>%s 2>&1 shellredir=>%s 2>&1
        set shell=powershell¶set shcf? srr?           │ shellcmdflag=-Command shellredir=2>&1 | Out-File -Encoding default
        set shell=/bin/tcsh¶set shellpipe? srr?       │ shellpipe=|& tee shellredir=>&
        set shcf=-x shell=cmd¶set shcf?¶set shcf&¶set shcf? │ shellcmdflag=-x¶shellcmdflag=/c
        set shellcmdflag=-e\\ -c¶!false; echo on      │ »»
        set shell=/bin/sh\\ -e¶!false; echo on        │ »»
        set shell=echo shellquote=' shellxquote=(¶!a b │ -c ('a b')
        set shell=echo shcf=¶f a&b¶!type %            │ type 'a&b'
        1!echo out; echo err >&2¶1,2p                 │ out¶err
        set shellredir=2>/dev/null\\ >%s¶1!cat; echo err >&2¶1,2p │ one-two one¶Birch aab
        set srr=>¶0r !echo out; echo err >&2¶1,2p     │ err¶out¶one-two one
        set srr=> directory=sub/deep¶0r !ls sub/deep | wc -l¶1p¶!ls sub/deep │ 1
        set shellpipe=\\|sed\\ s/:1:/:2:/\\ >¶set mp=echo\\ f.txt:1:bad¶make¶.p │ Birch aab
        try %!no-such-program¶1p                      │ one-two one
        %!echo lost; exit 127                         │ The text is unchanged: lost
        set shell=/no/such¶!ls                        │ Cannot run "/no/such": No such file or directory
        ! start 2>/dev/null || echo looked for        │ looked for
        !start                                        │ Start which program?
        """)
    void onTheShell(String script, String printed) {
        assertThat(run(script)).isEqualTo(printed);
    }

    /** The program waits on a pipe that only the editor's next command writes to. */
    @Test
    void startDoesNotWait() {
        assertThat(run("!mkfifo go done¶!start /b cat <go >done¶!echo went >go; cat done"))
                .isEqualTo("went");
    }
}
