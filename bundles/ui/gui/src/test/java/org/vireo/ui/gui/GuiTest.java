package org.vireo.ui.gui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.window.Area;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.Tmux;

/** The window, under an X server. One editor serves each test's many steps, since each start takes seconds. */
class GuiTest {
    private static final int CURSOR = 0x8fc97a;

    @TempDir
    Path folder;

    private Desktop open() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "red fox ran\n" + "more\n".repeat(99));
        return new Desktop(folder, "f.txt");
    }

    @Test
    void theOptionsShapeTheWindow() throws IOException {
        try (Desktop desktop = open()) {
            desktop.ex("set firstx=30 firsty=20");
            desktop.await(
                    () -> desktop.bounds().left() == 30 && desktop.bounds().top() == 20, "the move");
            desktop.ex("set firstx=0 firsty=0");
            for (String smaller : List.of(
                    "xrows=11",
                    "xcolumns=60",
                    "scrollbarwidth=9",
                    "borderwidth=0",
                    "aasqueeze=5",
                    "font=*10",
                    "controlfont=*7",
                    "nostatusbar",
                    "notoolbar",
                    "nomenubar")) {
                shrinks(desktop, smaller);
            }
            assertThat(desktop.evaluate("gui ttyrows ttycolumns")).isEqualTo("gui 11 60");
            assertThat(desktop.ex("set columns=50 wrapmargin=10 columns=60").evaluate("textwidth"))
                    .isEqualTo("40");
            Area corner = new Area(0, 0, 90, 14);
            desktop.await(() -> cursorPixels(desktop) > 0, "the cursor");
            int reversed = cursorPixels(desktop);
            desktop.ex("set textcursor=opaque").await(() -> cursorPixels(desktop) > reversed, "a solid cursor");
            desktop.ex("set textcursor=hollow")
                    .await(() -> cursorPixels(desktop) < reversed && cursorPixels(desktop) > 0, "an outline");
            desktop.ex("set blinktime=1").await(() -> cursorPixels(desktop) == 0, "a blink");
            desktop.ex("set blinktime=0 noantialias")
                    .await(() -> Set.copyOf(desktop.pixels(corner)).size() == 3, "ink, paper and cursor alone");
            for (String change : List.of(
                    "color normal bold",
                    "set boldfont=*7",
                    "color normal italic",
                    "set italicfont=*7",
                    "color normal underlined",
                    "set scrollbarleft",
                    "set background=light")) {
                List<Integer> before = desktop.pixels(corner);
                desktop.ex(change).await(() -> !desktop.pixels(corner).equals(before), change);
            }
            shrinks(desktop, "noscrollbar");
            Area menus = new Area(0, 0, 450, 20);
            desktop.ex("set menubar").await(() -> !desktop.pixels(menus).contains(0x2f7d32), "the menu bar");
            desktop.await(
                    () -> Set.copyOf(desktop.pixels(new Area(0, 2, 40, 16))).size() > 3, "the menus' labels");
            Area beyond = new Area(330, 2, 60, 16);
            assertThat(Set.copyOf(desktop.pixels(beyond))).hasSize(1);
            desktop.ex("set help=" + "Help".repeat(9))
                    .await(() -> Set.copyOf(desktop.pixels(beyond)).size() > 1, "a longer label");
            desktop.input("windowsize " + desktop.window + " 900 700");
            desktop.await(() -> Integer.parseInt(desktop.evaluate("ttycolumns")) > 90, "more columns");
        }
    }

    private static int cursorPixels(Desktop desktop) {
        return Collections.frequency(desktop.pixels(new Area(0, 0, 30, 24)), CURSOR);
    }

    private static void shrinks(Desktop desktop, String setting) {
        Area before = desktop.bounds();
        desktop.ex("set " + setting)
                .await(
                        () -> {
                            Area now = desktop.bounds();
                            return now.width() * now.height() < before.width() * before.height();
                        },
                        setting);
    }

    @Test
    void keysMouseClipboardAndButtonsReachTheText() throws IOException {
        try (Desktop desktop = open()) {
            keys(desktop);
            mouse(desktop);
            assertThat(askWindowId()).contains("\"result\":" + desktop.window);
            desktop.ex("1yank +\nset stopshell=\"touch opened\"\nshell");
            assertThat(desktop.run("xclip", "-out", "-selection", "clipboard")).isEqualTo("red fox ran\n");
            desktop.await(() -> Files.exists(folder.resolve("opened")), "stopshell");
            desktop.run("sh", "-c", "printf hen | xclip -in >/dev/null");
            desktop.await(() -> desktop.run("xclip", "-out").equals("hen"), "xclip");
            assertThat(desktop.ex("1").input("key shift+Insert").evaluate("line(1)"))
                    .isEqualTo("henred fox ran");
            buttons(desktop);
            desktop.ex("set menubar").input("mousemove 18 11 sleep 0.2 click 1 sleep 0.2 key Up Return");
            desktop.await(() -> !desktop.find("Quit Vireo").isEmpty(), "the question");
            desktop.await(() -> !desktop.input("key Return").editor.isAlive(), "the end");
            assertThat(desktop.editor.exitValue()).isZero();
            assertThat(Product.read(folder.resolve("f.txt"))).startsWith("henred fox ran\n");
            assertThat(folder.resolve("log")).isEmptyFile();
        }
    }

    private String askWindowId() throws IOException {
        try (Stream<Path> sockets = Files.list(folder.resolve(".local/state/vireo/servers"));
                SocketChannel server =
                        SocketChannel.open(UnixDomainSocketAddress.of(sockets.filter(file -> !Files.isRegularFile(file))
                                .findFirst()
                                .orElseThrow()))) {
            server.write(UTF_8.encode("{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"v1.windowId\"}\n"));
            return new BufferedReader(Channels.newReader(server, UTF_8)).readLine();
        }
    }

    private static void keys(Desktop desktop) {
        desktop.ex("map! <kPlus> plus\nmap! <M-m> mapped\nmap! <C-_> minus").type("Ab<");
        desktop.input("key BackSpace KP_Add KP_Subtract ctrl+minus alt+m alt+i");
        desktop.ex("set altkey=ignore")
                .input("key alt+i")
                .ex("set altkey=control-O")
                .input("key alt+0")
                .type("X");
        assertThat(desktop.input("key Escape").evaluate("line(1)")).isEqualTo("Xred fox ranbplus-minusmapped\u00e9i");
        desktop.ex("1s/.*/red fox ran");
    }

    private static void mouse(Desktop desktop) {
        desktop.ex("set nomenubar notoolbar dblclicktime=100")
                .await(() -> cursorPixels(desktop) > 0, "the text at the top");
        desktop.input("mousemove 12 8 click 1 sleep 0.4 click 1").type("d");
        assertThat(desktop.evaluate("line(1)")).isEqualTo(" fox ran");
        desktop.type("u").ex("set scrollwheelspeed=7").input("click 5");
        assertThat(desktop.evaluate("current(\"line\")")).isEqualTo("8");
        desktop.input("mousemove " + (desktop.bounds().width() - 7) + " 150 click 1");
        desktop.await(() -> Integer.parseInt(desktop.evaluate("current(\"line\")")) > 15, "a page further");
    }

    private static void buttons(Desktop desktop) {
        desktop.ex("set toolbar\ngui newtoolbar\ngui Go:let b = a \"!\"\ngui Go;\"Name\"(string)a=\"\"");
        String main = desktop.focus();
        Area narrow = dialog(desktop, main);
        desktop.type("wren\n").await(() -> desktop.focus().equals(main), "the dialog to go");
        desktop.await(() -> desktop.evaluate("b").equals("wren !"), "the button's command");
        int width = narrow.width();
        for (String label : List.of("submit=" + "Yes".repeat(12), "cancel=" + "No".repeat(24))) {
            int wider = dialog(desktop.ex("set " + label), main).width();
            assertThat(wider).as(label).isGreaterThan(width);
            width = wider;
            desktop.input("key Escape").await(() -> desktop.focus().equals(main), "the dialog to go");
        }
        desktop.ex("gui newtoolbar\ngui [Go]\nmap [Go] :let b=7<CR>");
        desktop.await(() -> desktop.input("click 1").evaluate("b").equals("7"), "the button's keys");
    }

    private static Area dialog(Desktop desktop, String main) {
        desktop.await(() -> cursorPixels(desktop) == 0, "the toolbar");
        desktop.input("mousemove 15 15 sleep 0.2 click 1")
                .await(() -> !desktop.find("Go").isEmpty(), "the dialog");
        desktop.await(() -> !desktop.focus().equals(main), "the dialog's turn");
        desktop.input("sleep 0.3");
        return desktop.bounds(desktop.find("Go"));
    }

    @Test
    void withNoDisplayItSaysSoAndUsesTheTerminal() throws IOException {
        Files.writeString(folder.resolve("f.txt"), "red fox ran\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("vireo -g f.txt<CR>")
                    .await("there is no display")
                    .type("<CR>")
                    .await("red fox ran")
                    .type(":q<CR>")
                    .awaitShell();
        }
    }

    @Test
    void buttonsAreDefinedListedAndRemovedUnderAnyInterface() {
        Platform.Outcome outcome = Product.batch(folder, """
                set font=courier*14 notoolbar
                gui newtoolbar
                gui Quit:q
                gui Quit ? !modified
                gui gap
                gui Display Options; list; "Width" (number 1:9) sw = 2; ="a;b"
                gui [Bold] c<b>
                gui <<:previous
                gui ~<<
                gui
                gui Quit
                gui Nothing
                """, "-u", "NONE");
        assertThat(outcome.out().lines())
                .containsExactly(
                        "gui Quit:q",
                        "gui Quit?!modified",
                        "gui gap",
                        "gui Display Options;list; \"Width\" (number 1:9) sw = 2; =\"a;b\"",
                        "gui [Bold] c<b>",
                        "gui Quit:q",
                        "gui Quit?!modified");
        assertThat(outcome.err()).contains("No such button: Nothing");
        assertThat(Product.batch(folder, "gui A;(colour)x\n").err()).contains("No such type of field: colour");
    }
}
