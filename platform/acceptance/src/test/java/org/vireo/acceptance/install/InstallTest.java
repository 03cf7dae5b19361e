package org.vireo.acceptance.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** The archive and the Debian package that the build has made. */
class InstallTest {
    private static final Path BUILT = Product.HOME.resolve("platform/build/dist/target");

    @TempDir
    static Path folder;

    private static Path top;

    /** Where spaces, links and permissions are all awkward. */
    @BeforeAll
    static void unpack() throws Exception {
        Product.require("tar");
        Path place = Files.createDirectories(folder.resolve("my programs"));
        assertThat(run(
                                folder,
                                "",
                                "tar",
                                "-C",
                                place.toString(),
                                "-xzf",
                                built("vireo-*.tar.gz").toString())
                        .status())
                .isZero();
        try (Stream<Path> entries = Files.list(place)) {
            List<Path> all = entries.toList();
            assertThat(all).hasSize(1);
            top = all.get(0);
        }
        Files.createSymbolicLink(folder.resolve("linked bin"), top.resolve("bin"));
        Files.createSymbolicLink(folder.resolve("edit"), Path.of("linked bin/vireo"));
        run(folder, "", "chmod", "-R", "a+rX,a-w", place.toString());
        run(folder, "", "chmod", "a+rx", folder.toString());
    }

    @ParameterizedTest
    @MethodSource("org.vireo.testkit.product.Product#javaHomes")
    void theUnpackedArchiveDoesEverythingForAnotherUser(String java) throws Exception {
        Path home = Files.createTempDirectory(folder, "home");
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxrwxrwx"));
        Files.writeString(home.resolve("page.html"), "<h1>Big &amp; bold</h1>\n");
        Files.writeString(home.resolve("code.c"), "int x;\n");
        List<String> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            Product.require("setpriv");
            command.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        command.addAll(List.of(
                "env",
                "-i",
                "HOME=" + home,
                "PATH=/usr/bin:/bin",
                "JAVA_HOME=" + java,
                "VIREO_ARCHIVE=off",
                folder.resolve("edit").toString(),
                "-es",
                "page.html"));
        String script = """
                js print(6 * 7)
                set lptype=dumb nolpheader
                lpr printed
                edit code.c
                calculate display
                load wc
                write copy.c
                help patterns
                1print
                qall!
                """;

        Platform.Outcome outcome = run(home, script, command.toArray(new String[0]));

        assertThat(outcome).isEqualTo(new Platform.Outcome(0, "42\nsyntax\n# Patterns\n", ""));
        assertThat(home.resolve("printed")).content().contains("Big & bold");
        assertThat(home.resolve("copy.c")).hasContent("int x;");
    }

    @Test
    void theDoctorFindsEveryBundleOfTheArchiveSound() throws Exception {
        Platform.Outcome outcome = run(
                folder,
                "",
                "env",
                "HOME=" + folder,
                "VIREO_ARCHIVE=off",
                top.resolve("bin/vireo").toString(),
                "--doctor");

        assertThat(outcome.status()).as(outcome.toString()).isZero();
        assertThat(outcome.out()).contains("in " + top, top + "/etc/vireo.properties", "org.vireo.script.js");
    }

    @Test
    void theArchiveHasItsPapers() {
        for (String paper : List.of(
                "LICENSE",
                "NOTICE.md",
                "boot/lanterna.jar",
                "bin/vireo.cmd",
                "share/man/man1/vireo.1",
                "share/bash-completion/completions/vireo",
                "share/zsh/vendor-completions/_vireo")) {
            assertThat(top.resolve(paper)).isRegularFile();
        }
    }

    @Test
    void theDebianPackageRunsAndOffersItselfAsTheEditor() throws Exception {
        Product.require("dpkg-deb");
        Path root = folder.resolve("root");
        run(folder, "", "dpkg-deb", "--raw-extract", built("vireo_*.deb").toString(), root.toString());

        assertThat(run(
                                folder,
                                "",
                                "env",
                                "HOME=" + folder,
                                "VIREO_ARCHIVE=off",
                                root.resolve("usr/bin/vireo").toString(),
                                "--version")
                        .out())
                .startsWith("Vireo ");
        assertThat(root.resolve("usr/share/man/man1/vireo.1.gz")).isRegularFile();
        assertThat(Stream.of(
                        "bash-completion/completions/vireo", "zsh/vendor-completions/_vireo", "doc/vireo/changelog.gz"))
                .allMatch(file -> Files.isRegularFile(root.resolve("usr/share").resolve(file)));
        assertThat(root.resolve("usr/share/doc/vireo/copyright")).content().contains("Lanterna", "LGPL-3", "GraalJS");
        assertThat(root.resolve("DEBIAN/postinst"))
                .isExecutable()
                .content()
                .contains("editor vi", "update-alternatives --install");
    }

    private static Path built(String pattern) throws IOException {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(BUILT, pattern)) {
            List<Path> all = new ArrayList<>();
            found.forEach(all::add);
            return Collections.max(
                    all, Comparator.comparing(file -> file.toFile().lastModified()));
        }
    }

    static Platform.Outcome run(Path directory, String input, String... command) throws Exception {
        Path errors = Files.createTempFile("vireo-test", ".err");
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Platform.Outcome(process.waitFor(), out, Files.readString(errors));
        } finally {
            process.destroyForcibly();
            Files.delete(errors);
        }
    }
}
