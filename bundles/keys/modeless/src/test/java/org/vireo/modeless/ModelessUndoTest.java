package org.vireo.modeless;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.vireo.api.text.Words;
import org.vireo.testkit.Headless;
import org.vireo.testkit.product.Product;

/** In AEDIT, Brief and easy mode, no run of commands crashes, and undo takes every one back. */
class ModelessUndoTest {
    private static final List<String> TEXTS = List.of("", "a\n", "one a, a1\n\n  thrée a 漢\n\tfour a\n.PP\nlast a\n");

    private static final String MOVES =
            "<Left> <Right> <Up> <Down> <Home> <End> <PageUp> <PageDown> <BS> <Del> <CR> <Tab> <C-Z> <C-Y> ";

    /** Each ends with no question open, whether or not it fails. */
    private static final Map<String, List<String>> COMMANDS = Map.of(
            "aedit", Words.of(MOVES + """
    bje<Del> b<Down>c b<Right>d b<Up>b b<Down><Tab><Esc> bjsd g<CR> ia<Space>b<CR><Esc> xé<CR>z<Esc> hi41<CR> ho
    fa<CR> -a<CR> ra<CR><CR> /ra<CR>aa<CR> /2-a<CR> pf pj sm2,1,7<CR> sky ta ja jl3<CR> jp4<CR> js je
    """),
            "brief", Words.of(MOVES + """
    a é <Space> <A-m> <A-d> <A-i> <C-X> <A-c> <C-V> <C-Left> <C-Right> <C-Home> <C-End> <C-PageUp> <C-PageDown>
    <F5>a<CR> <A-F5>a<CR> <S-F5> <F6>a<CR><CR> <S-F6> <A-1> <A-j>1 <A-g>2<CR> <C-R>
    """),
            "easy", Words.of(MOVES + """
    a é <Space> <S-Left> <S-Right> <S-Up> <S-Down> <S-End> <C-S-Home> <C-Up> <C-Down> <C-A> <C-X> <C-Insert> <C-V>
    <C-W> <C-Del> <S-Tab> <Insert> <C-F>a<CR> <F3> <S-F3> <C-R>a<CR><CR>ya<Esc> <C-R>a<CR>aa<CR>ny<Esc>
    """));

    private record Session(String personality, String text, List<String> commands) {}

    @Provide
    Arbitrary<Session> sessions() {
        return Arbitraries.of("aedit", "brief", "easy")
                .flatMap(personality -> Arbitraries.of(TEXTS)
                        .flatMap(text -> Arbitraries.of(COMMANDS.get(personality))
                                .list()
                                .ofSize(50)
                                .map(commands -> new Session(personality, text, commands))));
    }

    @Property(tries = 30, shrinking = ShrinkingMode.OFF)
    void undoGivesBackTheText(@ForAll("sessions") Session session) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Product.SCRATCH), "undo");
        Files.writeString(folder.resolve("f.txt"), session.text());
        try (Headless editor = Product.PLATFORM.open(folder, "--personality", session.personality(), "-n", "f.txt")) {
            session.commands().forEach(editor::type);
            editor.type("<Esc>").type("<C-Z>".repeat(200) + "<Cmd>write! undone<CR>");
        }
        assertThat(folder.resolve(".local/state/vireo/errors.log"))
                .as("%s", session)
                .doesNotExist();
        assertThat(Product.read(folder.resolve("undone"))).as("%s", session).isEqualTo(session.text());
    }
}
