package org.vireo.acceptance.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.ui.Style;
import org.vireo.testkit.Headless;
import org.vireo.testkit.ModeCheck;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.TestJar;

/** Follows docs/extending.md with the release's archive, unpacked away from the checkout. */
class ExtendingTest {
    @TempDir
    Path home;

    /** The reader's changes are made before the first build, so that Maven runs only once. */
    @Test
    void theGuidesModeBuildsPassesItsTestsAndInstalls() throws Exception {
        Product.require("mvn");
        Guide guide = new Guide("extending.md", home);
        Path vireo = Files.createDirectory(home.resolve("this & that"));
        guide.run(home, vireo, "tar --strip-components=1 -xzf '" + archive() + "'");
        Path programs = vireo.resolve("bin");
        String[] beforeAndAtBuild = guide.blocks("sh").get(0).split("(?=mvn )");
        guide.run(programs, home, beforeAndAtBuild[0]);

        Path project = home.resolve("todo");
        List<String> additions = guide.blocks("java");
        addAfter(project.resolve("src/main/java/com/example/todo/TaskMode.java"), "faces.suggest", additions.get(0));
        addAfter(project.resolve("src/main/java/com/example/todo/TaskLayout.java"), "case 'x'", additions.get(1));
        addAfter(project.resolve("src/test/java/com/example/todo/TaskModeTest.java"), "class ", additions.get(2));
        String maven = "MAVEN_OPTS=-XX:TieredStopAtLevel=1 mvn -DargLine=-XX:TieredStopAtLevel=1 ";
        guide.run(programs, project, beforeAndAtBuild[1].replace("mvn ", maven + repository()));
        assertThat(project.resolve("target/surefire-reports/com.example.todo.TaskModeTest.txt"))
                .content()
                .contains("Tests run: 3, Failures: 0, Errors: 0, Skipped: 0");
        guide.run(programs, project, guide.blocks("sh").get(1));

        try (Platform platform = new Platform(Product.HOME, home, Map.of());
                Headless editor = platform.open(project, "list.todo")) {
            assertThat(editor.grid().style(2, 0).attributes()).containsExactly(Style.Attribute.ITALIC);
            assertThat(editor.grid().style(2, 1).attributes()).containsExactly(Style.Attribute.BOLD);
            assertThat(editor.grid().style(2, 2).attributes()).isEmpty();
        }
        for (String jar : List.of("api-sources", "api-javadoc", "testkit-sources", "testkit-javadoc")) {
            assertThat(vireo.resolve("sdk/vireo-" + jar + ".jar")).isNotEmptyFile();
        }
    }

    @Test
    void theCheckForModesCatchesACellOutsideTheSource() throws IOException {
        Path jar = TestJar.running("com.example.faulty", """
                registry.add(DisplayMode.class, new DisplayMode() {
                    public String name() { return "faulty"; }
                    public String help() { return ""; }
                    public Layout layout(Page page) {
                        Layout plain = page.plainLayout();
                        return new Layout() {
                            public Row row(Text text, long start) {
                                return new Row(0, 2, true, java.util.List.of(new Cell("x", 1, "normal", 9)));
                            }
                            public long rowStart(Text text, long place) { return plain.rowStart(text, place); }
                            public long column(Text text, long offset) { return plain.column(text, offset); }
                            public void forgetFrom(long offset) {}
                        };
                    }
                });""").write(home.resolve("faulty.jar"));
        try (Platform platform = new Platform(Product.HOME, home, Map.of()).install(jar)) {
            assertThatThrownBy(() -> new ModeCheck(platform, "faulty").verify("x\n".getBytes(UTF_8), 80))
                    .hasMessageContaining("A cell has offset 9, in a source of 2 bytes");
        }
    }

    /** Surefire says which repository this build uses. */
    private static String repository() {
        String folder = System.getProperty("localRepository");
        return folder == null ? "" : "'-Dmaven.repo.local=" + folder + "' ";
    }

    private static Path archive() throws IOException {
        try (Stream<Path> built = Files.list(Product.HOME.resolve("platform/build/dist/target"))) {
            return built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .max(Comparator.comparing(file -> file.toFile().lastModified()))
                    .orElseThrow();
        }
    }

    private static void addAfter(Path file, String inLine, String addition) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(inLine);
        int end = text.indexOf('\n', text.indexOf(inLine)) + 1;
        Files.writeString(file, text.substring(0, end) + addition + text.substring(end));
    }
}
