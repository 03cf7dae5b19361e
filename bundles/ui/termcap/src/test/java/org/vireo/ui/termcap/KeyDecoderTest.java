package org.vireo.ui.termcap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vireo.api.core.Editor;
import org.vireo.api.input.KeyNames;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Pointer;
import org.vireo.api.ui.UserInterface;

class KeyDecoderTest implements UserInterface.Input {
    private final StringBuilder heard = new StringBuilder();

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        <Esc>[A<Esc>OB<Esc>[1;5C<Esc>[1;2D | <Up><Down><C-Right><S-Left>
        <Esc>[H<Esc>[1~<Esc>OF<Esc>[4~     | <Home><Home><End><End>
        <Esc>OP<Esc>[[A<Esc>[11~<Esc>[24~  | <F1><F1><F1><F12>
        <Esc>[3~<Esc>[5~<Esc>[Z            | <Del><PageUp><S-Tab>
        <Esc>                              | <Esc>
        <Esc>j<Esc><Esc>Oxy<Esc>[[j<Esc>O  | <Esc>j<Esc><Esc>Oxy<Esc>[[j<Esc>O
            <Esc>Od<Esc>[E<Esc>[c<Esc>[?1;2$y  | (unknown<Esc>Od)(unknown<Esc>[E)(unknown<Esc>[c)(unknown<Esc>[?1;2$y)
            <Esc>[8$x<Esc>[3^<Esc>O2P<Esc>P     | <S-End>x<C-Del>(unknown<Esc>O2P)<Esc>P
            <Esc>]10;dd<C-G>a<Esc>P1$rx<Esc>\\b | (unknown<Esc>]10;dd<C-G>)a(unknown<Esc>P1$rx<Esc>\\)b
            <Esc>_Gi=1;OK<Esc>\\a<Esc>_Gx    | (unknown<Esc>_Gi=1;OK<Esc>\\)a<Esc>_Gx
            <Esc>]lvim:dd<Esc>\\a<Esc>]l<Esc>x | (unknown<Esc>]lvim:dd<Esc>\\)a<Esc>]l<Esc>x
            <Esc>[12;<C-C>x<Esc>[1;            | (unknown<Esc>[12;)<C-C>x(unknown<Esc>[1;)
            <Esc>[13;2u<Esc>[27;6;80~<Esc>[47;5u | <S-CR><C-S-p><C-/>
            <Esc>[99;5u<Esc>[27u<Esc>[97;3u    | <C-C><Esc><Esc>a
            <Esc>[27;2;33~<Esc>[57414u<Esc>[9;2u | !<CR><S-Tab>
        <BS><C-?><NL><CR><C-S><C-Q><Nul>   | <BS><C-?><NL><CR><C-S><C-Q><Nul>
        \u00e9\uD83D\uDE80\uDCFFa\uDCC3     | \u00e9\uD83D\uDE80\uDCFFa\uDCC3
        a<Esc>[Ib<Esc>[O                   | a(focustrue)b(focusfalse)
        a<Esc>]11;rgb:ffff/8080/0<C-G>b    | a(255,128,0)b
        <Esc>]11;rgb:ff/ff/ff<Esc>\\<Esc>]p | (255,255,255)<Esc>]p
        a<Esc>[99;9~b                      | a(unknown<Esc>[99;9~)b
        a<Esc>[200~x<CR><C-C><Esc>[A<Esc>[201~b | a(pastex<NL><C-C><Esc>[A)b
        <Esc>[1;3A<Esc>[15;4~<Esc>[1;7P    | <Esc><Up><Esc><S-F5><Esc><C-F1>
        a<Esc>[<lt>0;3;2M<Esc>[<lt>0;3;2mb | a(CLICK:2,1,1)b
        <Esc>[<lt>0;3;2M<Esc>[<lt>0;3;2M   | (CLICK:2,1,1)(CLICK:2,1,2)
        <Esc>[<lt>32;300;9M<Esc>[<lt>35;1;1M | (DRAG:299,8,1)
        <Esc>[<lt>64;1;1M<Esc>[<lt>67;1;1M | (WHEEL:0,0,-3)(SIDE_WHEEL:0,0,6)
        <Esc>[<lt>16;1;1M<Esc>[<lt>1;1;1M  | (FOLLOW:0,0,1)(PASTE:0,0,1)
        a<Esc>[M#dd<Esc>[M"!!b             | a(EXTEND:0,0,1)b
        a<Esc>]52;c;ZGQ=<C-G>b<Esc>[?1;2cc | abc
        a<Esc>]52;c;dd!<Esc>\\b            | ab
        a<Esc>]52;c;dd                     | a
        <Esc>[200~unended                  | (pasteunended)
        """)
    void decodesHoweverTheBytesAreSplit(String sent, String expected) {
        byte[] bytes = Utf8.encode(KeyNames.parse(sent));
        for (int size = 1; size <= bytes.length; size++) {
            heard.setLength(0);
            KeyDecoder decoder = new KeyDecoder(this, new TerminalClipboard());
            decoder.expectMouse(true);
            for (int at = 0; at < bytes.length; at += size) {
                decoder.accept(Arrays.copyOfRange(bytes, at, at + size), Math.min(size, bytes.length - at));
            }
            decoder.giveUp();
            assertThat(KeyNames.format(heard.toString())).isEqualTo(expected);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            [3~x          | <Esc>x
            OFx           | <Esc>OFx
            OF            | <Esc>
            O             | <Esc>O
            [pj           | <Esc>[pj
            ]]            | <Esc>]]
            [200~dd       | <Esc>(pastedd)
            ]10;dd<C-G>   | <Esc>(unknown<Esc>]10;dd<C-G>)
            """)
    void whatFollowsALoneEscapeRunsOnlyIfItIsCommands(String late, String expected) {
        KeyDecoder decoder = new KeyDecoder(this, new TerminalClipboard(), () -> 0);
        for (String part : List.of("<Esc>", late)) {
            byte[] bytes = Utf8.encode(KeyNames.parse(part));
            decoder.accept(bytes, bytes.length);
            decoder.giveUp();
        }
        assertThat(KeyNames.format(heard.toString())).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"D, <Esc>", "x, <Esc>Ox", "1, <Esc>O1"})
    void aKeyMayTrickleInAByteAtATime(char last, String expected) {
        KeyDecoder decoder = new KeyDecoder(this, new TerminalClipboard(), () -> 0);
        decoder.accept(new byte[] {033}, 1);
        decoder.giveUp();
        decoder.accept(new byte[] {'O'}, 1);
        decoder.accept(new byte[] {(byte) last}, 1);
        decoder.giveUp();
        assertThat(KeyNames.format(heard.toString())).isEqualTo(expected);
    }

    @Override
    public void typedEither(String exact, String plain) {
        heard.append(plain);
    }

    @Override
    public void typed(String keys) {
        heard.append(keys);
    }

    @Override
    public void pasted(String text) {
        heard.append("(paste" + text + ")");
    }

    @Override
    public void pointed(Pointer pointer) {
        heard.append("(" + pointer.kind() + ":" + pointer.column() + "," + pointer.row() + "," + pointer.count() + ")");
    }

    @Override
    public void unknown(String sequence) {
        heard.append("(unknown" + sequence + ")");
    }

    @Override
    public void focusChanged(boolean gained) {
        heard.append("(focus" + gained + ")");
    }

    @Override
    public void backgroundFound(Color.Rgb color) {
        heard.append("(" + color.red() + "," + color.green() + "," + color.blue() + ")");
    }

    @Override
    public Editor editor() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void resized() {
        heard.append("(resized)");
    }

    @Override
    public void ended(String reason) {
        heard.append("(ended)");
    }
}
