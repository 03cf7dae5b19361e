package org.vireo.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Servers, and clients of all manners. Each test has a home, and so a folder of sockets, of its own. */
@Timeout(60)
class RemoteTest {
    @TempDir
    Path folder;

    @Test
    void keysAreTypedAndExpressionsEvaluated() {
        try (Headless editor = serve("work")) {
            assertThat(client("--serverlist").out()).isEqualTo("WORK\n");
            assertThat(client(
                            "--servername",
                            "Work",
                            "--remote-send",
                            "ihéllo <lt>b><Esc>",
                            "--remote-expr",
                            "line(1)",
                            "--remote-expr",
                            "6 + 6",
                            "--remote-expr",
                            "servername"))
                    .isEqualTo(new Platform.Outcome(0, "héllo <b>\n12\nWORK\n", ""));
            assertThat(editor.type("0").screen().get(0)).isEqualTo("héllo <b>");
            Platform.Outcome failed = client("--servername", "work", "--remote-expr", "1 / 0");
            assertThat(failed.status()).isEqualTo(1);
            assertThat(failed.err()).startsWith("vireo: ").hasLineCount(1);
            assertThat(client("--servername", "work", "--remote-send", ":q!<CR>")
                            .status())
                    .isZero();
            assertThat(editor.outcome().status()).isZero();
            assertThat(sockets().resolve("WORK")).doesNotExist();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", ":abc", "v", "/x"})
    void keysCanStartFromAnyMode(String entering) {
        try (Headless editor = serve("vireo")) {
            editor.type("ione<Esc>" + entering);
            assertThat(client("--remote-send", "<C-\\><C-N>A!<Esc>", "--remote-expr", "line(1)")
                            .out())
                    .isEqualTo("one!\n");
        }
    }

    @Test
    void aTerminalEditorListensOnlyWhenAsked() {
        try (Headless editor = Product.PLATFORM.open(folder)) {
            assertThat(sockets()).doesNotExist();
            assertThat(client("--remote-expr", "1"))
                    .isEqualTo(new Platform.Outcome(1, "", "vireo: no server is named VIREO\n"));
            editor.type(":serve<CR>");
            assertThat(client("--serverlist").out()).isEqualTo("VIREO\n");
            editor.type(":serve!<CR>");
            assertThat(client("--serverlist").out()).isEmpty();
        }
    }

    @Test
    void aNameThatIsTakenGetsANumber() {
        try (Headless first = serve("vireo");
                Headless second = serve("vireo")) {
            assertThat(client("--serverlist").out()).isEqualTo("VIREO\nVIREO1\n");
            first.type(":q<CR>").outcome();
            second.type("isecond<Esc>");
            assertThat(client("--remote-expr", "line(1)").out()).isEqualTo("second\n");
        }
    }

    @Test
    void filesOpenWithoutCostingChanges() throws IOException {
        Files.writeString(folder.resolve("a b|%.txt"), "one\ntwo\nthree\n");
        try (Headless editor = serve("vireo")) {
            editor.type(":cd /<CR>iunsaved");
            assertThat(client("--remote", "+2", "a b|%.txt", "other").status()).isZero();
            assertThat(editor.type("x").screen())
                    .startsWith("one", "wo", "three")
                    .contains("unsaved");
            assertThat(client("--remote", "+/three", "a b|%.txt").status()).isZero();
            assertThat(editor.type("x").screen())
                    .startsWith("one", "wo", "hree")
                    .containsOnlyOnce("one");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "d",
                "r",
                "2f",
                "g",
                "v",
                "i",
                "i<C-v>",
                "i<C-k>",
                "i<C-o>",
                "i<C-o>:",
                "i<C-r>=",
                ":s/o/0/c<CR>",
                ":dig<CR>",
                ":set ts? sw?|ls<CR>i"
            })
    void openingEndsWhatTheUserWasDoing(String unfinished) throws IOException {
        Files.writeString(folder.resolve("old"), "old\n");
        Files.writeString(folder.resolve("new"), "new\n");
        try (Headless editor = serve("vireo")) {
            editor.type(":e old<CR>" + unfinished);
            assertThat(client("--remote", "new", "--remote-send", "x:wall<CR>", "--remote-expr", "line(1)")
                            .out())
                    .isEqualTo("ew\n");
            assertThat(Product.read(folder.resolve("old"))).isEqualTo("old\n");
        }
    }

    @ParameterizedTest
    @CsvSource({"easy, word", "easy, <C-f>x", "easy, word<C-a>", "brief, word", "emax, word", "emax, <C-s>x"})
    void openingEndsWhatOtherKeySetsWereDoing(String personality, String unfinished) throws IOException {
        Files.writeString(folder.resolve("new"), "new\n");
        try (Headless editor = serve("vireo")) {
            editor.type(":personality " + personality + "<CR>" + unfinished);
            assertThat(client("--remote", "new", "--remote-send", "a", "--remote-expr", "line(1)")
                            .out())
                    .isEqualTo("anew\n");
        }
    }

    @ParameterizedTest
    @CsvSource({":cquit, 1", ":cquit 7, 7"})
    void aWaitingClientFailsAsTheEditorDoes(String command, int status) {
        try (Headless editor = serve("vireo")) {
            CompletableFuture<Platform.Outcome> waiting = waitFor("a");
            editor.start(command + "<CR>");
            assertThat(waiting.join())
                    .isEqualTo(new Platform.Outcome(status, "", "vireo: The editor quit with status " + status + "\n"));
        }
    }

    @Test
    void filesOpenUnderOtherKeySetsToo() throws IOException {
        Files.writeString(folder.resolve("f"), "one\n");
        try (Headless editor = Product.PLATFORM.open(folder, "-n", "-y", "--servername", "vireo")) {
            assertThat(client("--remote", "f", "--remote-send", "new ", "--remote-expr", "line(1)")
                            .out())
                    .isEqualTo("new one\n");
            assertThat(editor.type("x").screen()).contains("new xone");
        }
    }

    @Test
    void waitingEndsWhenEveryFileIsLeft() throws IOException {
        try (Headless editor = serve("vireo")) {
            CompletableFuture<Platform.Outcome> waiting = waitFor("a", "b");
            editor.type("ifirst<Esc>:wn<CR>isecond<Esc>:w<CR>");
            assertThat(client("--remote", "c").status()).isZero();
            assertThat(waiting).isNotDone();
            editor.type("<C-w>j:q<CR>");
            assertThat(waiting.join().status()).isZero();
            assertThat(Product.read(folder.resolve("b"))).isEqualTo("second\n");
        }
    }

    @Test
    void waitingSucceedsIfTheUserQuitsAndFailsIfTheEditorIsKilled() {
        CompletableFuture<Platform.Outcome> waiting;
        try (Headless editor = serve("vireo")) {
            waiting = waitFor("a");
            editor.type(":wq<CR>").outcome();
            assertThat(waiting.join().status()).isZero();
        }
        try (Headless editor = serve("vireo")) {
            waiting = waitFor("a");
            editor.type("ihalf");
        }
        assertThat(waiting.join()).isEqualTo(new Platform.Outcome(1, "", "vireo: The editor has stopped serving\n"));
    }

    @ParameterizedTest
    @CsvSource({"--remote,true", "--remote-silent,false", "--remote-wait,true", "--remote-wait-silent,false"})
    void withNoServerTheFilesAreEditedHere(String flag, boolean warns) throws IOException {
        Files.writeString(folder.resolve("-f"), "one\ntwo\n");
        Files.writeString(folder.resolve("keys"), ":eval s/$/(servername)/\r:wq\r");
        Platform.Outcome outcome = client("--not-a-term", "-s", "keys", "--servername", "x", flag, "+2", "--", "-f");
        assertThat(outcome.err()).isEqualTo(warns ? "vireo: no server is named X; editing here\n" : "");
        assertThat(Product.read(folder.resolve("-f"))).isEqualTo("one\ntwoX\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --remote                          | --remote needs a file
            --remote-expr                     | --remote-expr needs an argument
            --remote -R f                     | -R must come before --remote
            --servername ../x --remote f      | server's name
            -Z --remote-send :!ls             | not allowed in restricted mode
            """)
    void badCommandLinesAreRefused(String arguments, String complaint) {
        Platform.Outcome outcome = client(arguments.split(" ", -1));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains(complaint).hasLineCount(1);
    }

    @Test
    void aFolderThatOthersCanEnterIsRefused() throws IOException {
        Files.setPosixFilePermissions(Files.createDirectories(sockets()), PosixFilePermissions.fromString("rwxr-x---"));
        assertThat(client("--remote-expr", "1").err()).contains("its mode must be 700");
        try (Headless editor = Product.PLATFORM.open(folder).resize(200, 24)) {
            assertThat(editor.type(":serve<CR>").messageLine()).contains("its mode must be 700");
            assertThat(sockets()).isEmptyDirectory();
            Files.delete(sockets());
            Files.createSymbolicLink(sockets(), folder);
            assertThat(editor.type(":serve<CR>").messageLine()).contains("not a folder");
            assertThat(editor.type(":set safer<CR>:serve<CR>").messageLine()).contains("not allowed under safer");
        }
    }

    @Test
    void staleSocketsAreCleared() throws IOException {
        Files.setPosixFilePermissions(Files.createDirectories(sockets()), PosixFilePermissions.fromString("rwx------"));
        for (String name : List.of("DEAD", "VIREO")) {
            ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                    .bind(UnixDomainSocketAddress.of(sockets().resolve(name)))
                    .close();
        }
        try (Headless editor = serve("vireo")) {
            assertThat(editor.type(":set servername?<CR>").messageLine()).startsWith("servername=VIREO ");
            assertThat(sockets().resolve("DEAD")).doesNotExist();
        }
    }

    @Test
    void slowDeafAndMalformedClientsHoldNobodyUp() throws IOException {
        try (Headless editor = serve("vireo");
                SocketChannel slow = connect();
                SocketChannel deaf = connect();
                SocketChannel rude = connect()) {
            editor.type("100000ax<Esc>");
            send(slow, "{\"jsonrpc\":");
            send(
                    deaf,
                    "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"v1.evaluate\",\"params\":{\"expression\":\"line(1)\"}}\n"
                            .repeat(50));
            BufferedReader answers = new BufferedReader(Channels.newReader(rude, UTF_8));
            String start = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":";
            Map.of(
                            "{bad",
                            -32700,
                            "[".repeat(100_000),
                            -32700,
                            "{} {}",
                            -32700,
                            "[]",
                            -32600,
                            "7",
                            -32600,
                            start + "\"v2.evaluate\"}",
                            -32601,
                            start + "\"v1.evaluate\",\"params\":[1]}",
                            -32602,
                            start + "\"v1.open\",\"params\":{\"files\":[1]}}",
                            -32602,
                            start + "\"v1.open\",\"params\":{\"files\":[\"\\u0000\"]}}",
                            1)
                    .forEach((line, code) ->
                            assertThat(ask(rude, answers, line + "\n")).contains("\"code\":" + code + ","));
            assertThat(ask(rude, answers, "x".repeat((1 << 20) + 1))).contains("at most");
            assertThat(editor.type("ccalive<Esc>").screen().get(0)).isEqualTo("alive");
            assertThat(client("--remote-expr", "line(1)").out()).isEqualTo("alive\n");
        }
    }

    @Test
    void aFloodOfKeysArrivesWholeAndInOrder() throws IOException {
        try (Headless editor = serve("vireo");
                SocketChannel flood = connect()) {
            editor.type("i");
            send(flood, "{\"jsonrpc\":\"2.0\",\"method\":\"v1.sendKeys\",\"params\":{\"keys\":\"ab\"}}\n".repeat(200));
            assertThat(
                            ask(
                                    flood,
                                    new BufferedReader(Channels.newReader(flood, UTF_8)),
                                    "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"v1.evaluate\",\"params\":{\"expression\":\"line(1)\"}}\n"))
                    .contains('"' + "ab".repeat(200) + '"');
        }
    }

    @Test
    void clientsGetNoMoreThanTheServerMay() {
        try (Headless editor = Product.PLATFORM.open(folder, "-n", "-Z", "--servername", "vireo")) {
            assertThat(client("--remote", "+!touch made", "f").err()).contains("restricted");
            editor.type(":set safer<CR>");
            assertThat(client("--remote", "g").err()).contains("not allowed under safer");
        }
        assertThat(folder.resolve("made")).doesNotExist();
    }

    @Test
    void bytesThatAreNotUtf8Survive() throws IOException {
        Files.write(folder.resolve("f"), new byte[] {'a', (byte) 0xff, '\n'});
        try (Headless editor = Product.PLATFORM.open(folder, "-b", "f")) {
            editor.type(":serve<CR>");
            assertThat(Utf8.encode(client("--remote-expr", "line(1)").out())).containsExactly('a', 0xff, '\n');
        }
    }

    @Test
    void aClientInJavaScriptUsesEveryMethod() throws IOException {
        Product.require("node");
        Files.writeString(folder.resolve("f"), "world\n");
        Files.writeString(folder.resolve("client.js"), """
                const socket = require("net").connect(process.argv[2]);
                const call = (id, method, params) => ({ jsonrpc: "2.0", id, method, params });
                socket.end([
                  call(1, "versions"),
                  call(2, "v1.open", { files: ["f"] }),
                  call(undefined, "v1.sendKeys", { keys: "ihello <Esc>" }),
                  call("three", "v1.evaluate", { expression: "line(1)" }),
                  [call(4, "v1.foreground"), call(5, "v1.windowId")],
                ].map((message) => JSON.stringify(message) + "\\n").join(""));
                require("readline").createInterface({ input: socket }).on("line", (line) => {
                  for (const { id, result } of [JSON.parse(line)].flat()) console.log(id, JSON.stringify(result));
                });
                """);
        try (Headless editor = serve("vireo")) {
            Process node = new ProcessBuilder(
                            "node", "client.js", sockets().resolve("VIREO").toString())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            assertThat(new String(node.getInputStream().readAllBytes(), UTF_8).lines())
                    .containsExactly("1 [1]", "2 null", "three \"hello world\"", "4 null", "5 0");
            assertThat(editor.type("0").screen().get(0)).isEqualTo("hello world");
        }
    }

    private Headless serve(String name) {
        return Product.PLATFORM.open(folder, "-n", "--servername", name);
    }

    private Platform.Outcome client(String... arguments) {
        return Product.PLATFORM.run(folder, Map.of(), List.of(arguments), new byte[0]);
    }

    /** Starts a client that waits, and returns once its first file is open. */
    private CompletableFuture<Platform.Outcome> waitFor(String... files) {
        String[] arguments =
                Stream.concat(Stream.of("--remote-wait"), Stream.of(files)).toArray(String[]::new);
        CompletableFuture<Platform.Outcome> outcome =
                CompletableFuture.supplyAsync(() -> client(arguments), work -> new Thread(work).start());
        while (!client("--remote-expr", "filename").out().equals(files[0] + "\n")) {
            assertThat(outcome).isNotDone();
        }
        return outcome;
    }

    private Path sockets() {
        return folder.resolve(".local/state/vireo/servers");
    }

    private SocketChannel connect() throws IOException {
        return SocketChannel.open(UnixDomainSocketAddress.of(sockets().resolve("VIREO")));
    }

    private static void send(SocketChannel channel, String text) throws IOException {
        channel.write(ByteBuffer.wrap(text.getBytes(UTF_8)));
    }

    private static String ask(SocketChannel channel, BufferedReader answers, String text) {
        try {
            send(channel, text);
            return answers.readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
