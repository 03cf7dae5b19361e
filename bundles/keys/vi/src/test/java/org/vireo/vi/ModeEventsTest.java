package org.vireo.vi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.event.Autocommands;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** The events for vi's modes. */
class ModeEventsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
            ia<Left><Esc>  │ InsertEnter n:i i:n InsertLeave
            i<C-C>         │ InsertEnter n:i i:n
            R<Insert><Esc> │ InsertEnter n:R R:i i:n InsertLeave
            i<C-O>l        │ InsertEnter n:i i:niI InsertLeave InsertEnter niI:i
            vVy            │ n:v v:V V:n TextYankPost
            dw             │ n:no no:n TextYankPost
            cw             │ n:no TextYankPost InsertEnter no:i
            :<Esc>/t<CR>   │ n:c c:n n:c c:n
            """)
    void eachChangeOfModeIsAnnounced(String keys, String expected) throws IOException {
        List<String> heard = new CopyOnWriteArrayList<>();
        try (Headless screen = Product.edit(folder, "one two\n")) {
            screen.with(editor -> editor.get(Autocommands.class)
                    .add(
                            "InsertEnter,InsertLeave,ModeChanged,TextYankPost",
                            "*",
                            event -> heard.add(event.name().equals("ModeChanged") ? event.subject() : event.name())));
            screen.type(keys);
            assertThat(String.join(" ", heard)).isEqualTo(expected);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '│', textBlock = """
            InsertLeave * %s/ *$//       │ <C-V>jA! <Esc> │ a!¶b!
            InsertEnter * $              │ ix<Esc>        │ xa¶b
            TextYankPost * '[,']s/^/>/   │ jyy            │ a¶>b
            """)
    void aHookFindsTheCommandInAFitState(String hook, String keys, String after) throws IOException {
        assertThat(Product.afterTyping(folder, "a¶b", ":au " + hook + "<CR>" + keys))
                .isEqualTo(after);
    }
}
