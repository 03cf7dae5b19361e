package org.vireo.script.js;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Installing, updating and removing plugins. */
class PluginInstallTest {
    private static final String LISTS = "'api': '^1.1', 'commands': ['hi']";
    private static final String MANIFEST = "{\"name\": \"hi\", \"vireo\": {\"commands\": [\"hi\"]}}";

    @TempDir
    Path folder;

    private Home home;

    @BeforeEach
    void makeHome() {
        home = new Home(folder);
    }

    @Test
    void aFolderIsCopiedAndNoneOfItsCodeRuns() throws IOException {
        Path source = home.plugin(
                "src",
                "@me/hi",
                "1.0.0",
                LISTS + ", 'permissions': ['files', 'programs']",
                "vireo.writeFile('ran', '')");
        home.write("src/.git/config", "");
        home.write("src/bin/tool", "").toFile().setExecutable(true);
        Files.createSymbolicLink(source.resolve("bin/main"), Path.of("../index.js"));
        assertThat(install("src"))
                .isEqualTo(new Platform.Outcome(0, "Installed hi 1.0.0; permissions: programs and files\n", ""));
        Path installed = folder.resolve(Home.PLUGINS + "hi");
        assertThat(installed.resolve("bin/tool")).isExecutable();
        assertThat(installed.resolve("bin/main")).isSymbolicLink().hasSameTextualContentAs(source.resolve("index.js"));
        assertThat(installed.resolve(".git")).doesNotExist();
        assertThat(home.printed("plugin info hi")).contains("source       DIR/src¶", "commands     hi");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void oneThatStartsByItselfWaitsToBeAsked() {
        home.plugin("src", "hi", "1.0.0", "'start': true", "vireo.popup(['has begun'])");
        try (Headless editor = home.edit("")) {
            assertThat(editor.type(":plugin install src<CR>").messageLine()).contains(":load hi");
            assertThat(editor.type(":plugin<CR>").messageLine()).contains("waiting");
            assertThat(editor.type(":load hi<CR>").screen()).matches(Home.shows("has begun"));
        }
    }

    @Test
    void aFolderOfAnotherNameIsUpdatedInPlace() {
        home.plugin(Home.PLUGINS + "vireo-hi", "hi", "1.0.0", LISTS, "");
        home.plugin("src", "hi", "2.0.0", LISTS, "");
        assertThat(home.printed("plugin install src¶plugin update hi")).contains("1.0.0 to 2.0.0", "2.0.0 to 2.0.0");
        assertThat(folder.resolve(Home.PLUGINS + "hi")).doesNotExist();
    }

    @Test
    void anArchiveWorksAtOnce() throws IOException {
        archive("package/index.js=vireo.alias('hi', () => print('hello'))", "package/" + "long".repeat(40) + "=x");
        assertThat(home.printed("plugin install p.tgz¶hi¶plugin remove hi¶plugin install p.tgz¶plugin remove hi¶hi"))
                .startsWith("Installed hi 0.0.0; permissions: none¶hello¶Installed");
        assertThat(folder.resolve(Home.PLUGINS)).isEmptyDirectory();
    }

    @Test
    void anUpdateThatAsksForMoreMustBeConfirmed() throws Exception {
        Product.require("git");
        commit("1.0.0", "");
        assertThat(install("file://" + folder.resolve("repository")).status()).isZero();
        commit("2.0.0", "");
        assertThat(home.printed("hi¶plugin update¶hi"))
                .isEqualTo("1.0.0¶Updated hi from 1.0.0 to 2.0.0; permissions: none¶2.0.0");
        commit("3.0.0", "'programs'");
        assertThat(home.printed("plugin update hi"))
                .isEqualTo("Not updated: hi now asks for programs. To allow that, :plugin! update hi");
        assertThat(install("git+file://" + folder.resolve("repository")).err()).contains("now asks for programs");
        assertThat(home.printed("hi¶plugin! update hi¶hi"))
                .isEqualTo("2.0.0¶Updated hi from 2.0.0 to 3.0.0; permissions: programs¶3.0.0");
        assertThat(home.printed("plugin install file://" + folder.resolve("repository") + "#v1.0.0¶hi"))
                .endsWith("none¶1.0.0");
        assertRefused("file://" + folder.resolve("absent"), "Cannot clone");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', quoteCharacter = '¬', textBlock = """
            {"name": "hi",                                           ⇒ is not valid JSON at line 1
            {"name": "hi", "vireo": {}} x                            ⇒ is not valid JSON
            []                                                       ⇒ must hold one JSON object
            {"vireo": {}}                                            ⇒ name must be a string
            {"name": "../hi", "vireo": {}}                           ⇒ name must be a letter or digit
            {"name": "hi"}                                           ⇒ hi is not a plugin
            {"name": "hi", "vireo": {"api": "^1.2", "keys": 1}}      ⇒ hi needs API ^1.2, and this Vireo has 1.1
            {"name": "hi", "vireo": {"api": ">=2 <3 || ~1.9.0"}}     ⇒ hi needs API
            {"name": "hi", "vireo": {"api": "new"}}                  ⇒ vireo.api: it must be a range of versions
            {"name": "hi", "vireo": {"commands": ["a b"]}}           ⇒ vireo.commands: name must be a letter
            {"name": "hi", "vireo": {"commands": 1}}                 ⇒ vireo.commands must be an array
            {"name": "hi", "vireo": {"keys": {"z": ["a"]}}}          ⇒ vireo.keys: mode must be
            {"name": "hi", "vireo": {"events": {"Never": "*"}}}      ⇒ unknown event: Never
            {"name": "hi", "vireo": {"permissions": ["network"]}}    ⇒ must be programs or files, not network
            {"name": "hi", "vireo": {"options": {"a1": {}}}}         ⇒ vireo.options.a1: default must be
            {"name": "hi", "main": "absent.js", "vireo": {}}         ⇒ has no file absent.js
            {"name": "hi", "main": "/etc/hosts", "vireo": {}}        ⇒ has no file /etc/hosts
            """)
    void aBadManifestChangesNothing(String manifest, String reason) throws IOException {
        home.write("src/package.json", manifest);
        home.write("src/index.js", "");
        assertRefused("src", reason);
        home.installed("hi", LISTS, "");
        assertRefused("src", reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "1", "1.x", "^1.0.0", "~1.1", ">=1.1 <2", ">1.0", "^2 || ^1.1", "1.0 - 3"})
    void aRangeThatThisApiMeetsIsAccepted(String range) {
        home.plugin("src", "hi", "1.0.0", "'api': '" + range + "'", "");
        assertThat(install("src").err()).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '⇒', textBlock = """
            package/../../../made=x                      ⇒ is outside its folder
            package/../made=x                            ⇒ is outside its folder
            DIR/made=x                                   ⇒ is outside its folder
            package/a>DIR                                ⇒ is a link that leaves its folder
            package/a>..                                 ⇒ is a link that leaves its folder
            package/a>DIR package/a/made=x               ⇒ is a link that leaves its folder
            package/a>. package/b>a/..                   ⇒ is a link that leaves its folder
            package/a^DIR/p.tgz                          ⇒ is outside its folder
            """)
    void anArchiveCannotReachOutOfItsFolder(String entries, String reason) throws IOException {
        archive(("package/index.js=1 " + entries.replace("DIR", folder.toString())).split(" ", -1));
        assertRefused("p.tgz", reason);
    }

    @Test
    void otherBadSourcesAreRefused() throws IOException {
        archive("package/index.js=1");
        byte[] whole = Files.readAllBytes(folder.resolve("p.tgz"));
        Files.write(folder.resolve("p.tgz"), Arrays.copyOf(whole, whole.length - 4));
        assertRefused("p.tgz", "is not a whole .tgz archive");
        assertRefused(home.write("text.tgz", "text").toString(), "is not a whole .tgz archive");
        assertRefused("absent", "No such file");
        Files.createSymbolicLink(home.plugin("src", "hi", "1", "", "").resolve("out"), Path.of("../text.tgz"));
        assertRefused("src", "out is a link that leaves its folder");
        assertThat(Product.batch(folder, "plugin install src\n", "-Z").err()).contains("restricted mode");
    }

    @Test
    void anUpdateThatWasKilledLosesNothingAndALinkIsRemovedAlone() throws IOException {
        home.plugin(Home.PLUGINS + ".old-hi", "hi", "1.0.0", LISTS, "vireo.alias('hi', () => print('back'))");
        Path work = home.plugin("work", "linked", "1.0.0", "", "");
        Files.createSymbolicLink(folder.resolve(Home.PLUGINS + "linked"), work);
        assertThat(home.printed("hi¶plugin remove linked¶plugin update hi"))
                .isEqualTo("back¶hi was put there by hand, so it has no source to update from");
        assertThat(work.resolve("index.js")).exists();
    }

    private void assertRefused(String source, String reason) throws IOException {
        List<Path> before = allFiles();
        Platform.Outcome outcome = install(source);
        assertThat(outcome.err()).hasLineCount(1).contains(reason);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(allFiles()).isEqualTo(before);
    }

    private List<Path> allFiles() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }

    private Platform.Outcome install(String source) {
        return Product.PLATFORM.run(folder, Map.of(), List.of("--install-plugin", source), new byte[0]);
    }

    /** Each entry is {@code name=text}, or a link: {@code name>target} if symbolic, else {@code name^target}. */
    private void archive(String... entries) throws IOException {
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(new GZIPOutputStream(Files.newOutputStream(folder.resolve("p.tgz"))))) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (String written : Stream.concat(Stream.of("package/package.json=" + MANIFEST), Stream.of(entries))
                    .toList()) {
                String[] parts = written.split("[=>^]", 2);
                char kind = written.charAt(parts[0].length());
                byte[] content = kind == '=' ? parts[1].getBytes(UTF_8) : new byte[0];
                byte type = kind == '='
                        ? TarConstants.LF_NORMAL
                        : kind == '>' ? TarConstants.LF_SYMLINK : TarConstants.LF_LINK;
                TarArchiveEntry entry = new TarArchiveEntry(parts[0], type, true);
                entry.setLinkName(kind == '=' ? "" : parts[1]);
                entry.setSize(content.length);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        }
    }

    private void commit(String version, String permissions) throws Exception {
        Path repository = home.plugin(
                "repository",
                "hi",
                version,
                LISTS + ", 'permissions': [" + permissions + "]",
                "vireo.alias('hi', () => print('" + version + "'))");
        String script =
                "git init -q && git add . && git -c user.name=test -c user.email=test@example.com commit -qm next && git tag v$0";
        assertThat(new ProcessBuilder("sh", "-c", script, version)
                        .directory(repository.toFile())
                        .start()
                        .waitFor())
                .isZero();
    }
}
