package org.vireo.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.platform.Provides;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;
import org.vireo.testkit.product.TestJar;

/** What somebody who knows OSGi would take for granted. */
class OrdinaryOsgiTest extends OwnPlatform {
    private static Path lang(String version) {
        return Product.HOME.resolve("bundles/core/installer/target/libraries/commons-lang3-" + version + ".jar");
    }

    /** Its command prints a word through the library, and the version of that which it is wired to. */
    private static TestJar langUser(String range) {
        return TestJar.commanding("test.user", "lang", """
                        out.print(org.apache.commons.lang3.StringUtils.capitalize("on ") + org.osgi.framework.FrameworkUtil
                                .getBundle(org.apache.commons.lang3.StringUtils.class).getVersion());""")
                .against(lang("3.12.0"))
                .importing("org.apache.commons.lang3;version=\"" + range + "\"");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUpdateRewiresWhatDependsOnIt(boolean lazy) throws IOException {
        TestJar user = langUser("[3.12,4)");
        platform.install(lang("3.12.0"))
                .install((lazy ? user.with(Provides.HEADER, "ExCommand/lang") : user).write(folder.resolve("u.jar")));
        assertThat(ex("lang\nbundle install " + lang("3.17.0") + "\nlang\nbundle install " + lang("3.20.0") + "\nlang"))
                .isEqualTo(new Platform.Outcome(0, "On 3.12.0\nOn 3.17.0\nOn 3.20.0\n", ""));
        assertThat(platform.context().getBundles())
                .filteredOn(bundle -> bundle.getSymbolicName().endsWith("lang3"))
                .hasSize(1);
        restart();
        assertThat(ex("lang").out()).isEqualTo("On 3.20.0\n");
    }

    @Test
    void whatAnUpdateOrARemovalLeavesWantingIsNamedAndComesBackWithItsLibrary() throws IOException {
        platform.install(lang("3.12.0")).install(langUser("[3.12,3.13)").write(folder.resolve("u.jar")));
        for (String change : List.of("install " + lang("3.17.0"), "uninstall lang3")) {
            assertThat(ex("bundle " + change).err())
                    .contains("test.user", "it needs the missing package org.apache.commons.lang3 3.12")
                    .hasLineCount(1);
            assertThat(stateOf("test.user")).isEqualTo(Bundles.State.FAILED);
            assertThat(ex("bundle install " + lang("3.12.0") + "\nlang"))
                    .isEqualTo(new Platform.Outcome(0, "On 3.12.0\n", ""));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"flags", "command", "folder"})
    void bundlesThatNeedEachOtherResolveAsASet(String way) throws IOException {
        Path place = way.equals("folder") ? shelf : folder;
        for (String[] pair : new String[][] {{"a", "b"}, {"b", "a"}}) {
            TestJar.commanding("test." + pair[0], "say" + pair[0], "out.print(\"" + pair[0] + "\");")
                    .with("Export-Package", "of." + pair[0])
                    .importing("of." + pair[1])
                    .write(place.resolve(pair[0] + ".jar"));
        }
        if (way.equals("flags")) {
            platform.run(
                    folder, Map.of(), List.of("--install-bundle", "a.jar", "--install-bundle", "b.jar"), new byte[0]);
        }
        assertThat(ex((way.equals("command") ? "bundle install *.jar" : "bundle list none") + "\nsaya\nsayb"))
                .isEqualTo(new Platform.Outcome(0, "a\nb\n", ""));
        restart();
        assertThat(ex("saya\nsayb").out()).isEqualTo("a\nb\n");
    }

    @Test
    void theSystemBundleExportsTheFrameworkAndTheJdk() throws IOException {
        List<String> jdk = ModuleLayer.boot().modules().stream()
                .flatMap(module -> module.getPackages().stream().filter(module::isExported))
                .toList();
        platform.install(TestJar.commanding("test.all", "track", """
                        var context = org.osgi.framework.FrameworkUtil.getBundle(Main.class).getBundleContext();
                        var tracker = new org.osgi.util.tracker.ServiceTracker<>(context, ExCommand.class, null);
                        tracker.open();
                        out.print(tracker.getTracked().values().stream().anyMatch(each -> ((ExCommand) each).name().equals("set"))
                                + " " + java.sql.Types.INTEGER
                                + " " + (javax.xml.parsers.SAXParserFactory.newInstance() != null)
                                + " " + java.util.Arrays.stream(context.getBundles())
                                        .anyMatch(each -> each.getSymbolicName().equals("org.vireo.print")));""")
                .importing(String.join(",", jdk).replace("java.util,", "")
                        + ",org.osgi.util.tracker;version=1.5,org.osgi.framework.wiring,org.osgi.dto,org.osgi.framework.dto"
                        + ",org.osgi.resource,org.osgi.framework.hooks.service,org.osgi.service.startlevel")
                .write(folder.resolve("all.jar")));
        assertThat(ex("track")).isEqualTo(new Platform.Outcome(0, "true 4 true true\n", ""));
    }

    private static TestJar component(String word, int ranking) {
        return new TestJar("test.component", "test.Mode", """
                        package test;
                        import org.vireo.api.display.*;
                        public class Mode implements DisplayMode {
                            private String help = "not bound";
                            protected void bind(org.vireo.api.bundle.Bundles bundles) { help = "%s"; }
                            public String name() { return "hex"; }
                            public String help() { return help; }
                            public Layout layout(Page page) { return page.plainLayout(); }
                        }""".formatted(word))
                .without("Bundle-Activator")
                .importing("org.vireo.api.bundle")
                .with("Service-Component", "OSGI-INF/mode.xml")
                .with("Require-Capability", "osgi.extender;filter:=\"(&(osgi.extender=osgi.component)(version>=1.3))\"")
                .withEntry("OSGI-INF/mode.xml", """
                        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="mode">
                          <implementation class="test.Mode"/>
                          <property name="service.ranking" type="Integer" value="%d"/>
                          <service><provide interface="org.vireo.api.display.DisplayMode"/></service>
                          <reference name="bundles" interface="org.vireo.api.bundle.Bundles" bind="bind"/>
                        </scr:component>""".formatted(ranking));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aComponentWorksWithNothingToSetUpAndOnlyThenIsItsRuntimeStarted(boolean lazy) throws IOException {
        platform.install(lang("3.12.0"));
        assertThat(platform.context().getBundles())
                .noneMatch(bundle -> bundle.getSymbolicName().endsWith(".scr"));
        for (String word : List.of("first", "second")) {
            TestJar jar = component(word, 5);
            platform.install(
                    (lazy ? jar.with(Provides.HEADER, "DisplayMode/hex") : jar).write(folder.resolve("c.jar")));
            assertThat(ex("display").out()).containsPattern("hex +" + word);
        }
        restart();
        assertThat(ex("display").out()).containsPattern("hex +second");
        assertThat(ex("bundle uninstall component\ndisplay").out())
                .contains("hex")
                .doesNotContain("second");
    }

    @ParameterizedTest
    @CsvSource({"1, mine", "0, mine", "-1, built in"})
    void rankingDecidesBetweenAnInstalledServiceAndTheProducts(int ranking, String winner) throws IOException {
        Files.writeString(folder.resolve("f"), "built in\n");
        platform.install(TestJar.running("test.ranked", """
                        registry.add(ExCommand.class, ExCommand.of("p[rint]", ExCommand.Range.NONE, "",
                                call -> call.get(Messages.class).print("mine")), %d);""".formatted(ranking)).write(folder.resolve("r.jar")));
        assertThat(ex("edit f\np\nbundle stop ranked\np").out()).isEqualTo(winner + "\nbuilt in\n");
    }

    @Test
    void aRankingCanChangeAndEvenPlainTextCanBeReplacedAndGivenBack() throws IOException {
        platform.install(TestJar.running("test.normal", """
                        var mode = bundleContext().registerService(DisplayMode.class, new DisplayMode() {
                            public String name() { return "normal"; }
                            public String help() { return "mine"; }
                            public Layout layout(Page page) { throw new IllegalStateException(); }
                        }, new java.util.Hashtable<>(java.util.Map.of("service.ranking", -1)));
                        registry.add(ExCommand.class, ExCommand.of("raise", ExCommand.Range.NONE, "",
                                call -> mode.setProperties(new java.util.Hashtable<>(java.util.Map.of("service.ranking", 9)))));""").write(folder.resolve("n.jar")));
        assertThat(ex("display").out()).doesNotContain("mine");
        assertThat(ex("raise\ndisplay").out()).containsPattern("normal +mine");
        assertThat(ex("bundle uninstall test.normal\ndisplay").out())
                .contains("normal")
                .doesNotContain("mine");
    }

    @Test
    void aSingletonCanBeUpdated() throws IOException {
        for (String word : List.of("old", "new")) {
            platform.install(TestJar.commanding("test.single;singleton:=true", "say", "out.print(\"" + word + "\");")
                    .write(folder.resolve("s.jar")));
            assertThat(ex("say").out()).isEqualTo(word + "\n");
        }
    }

    @Test
    void aFragmentJoinsItsRunningHostAndLeavesItAgain() throws IOException {
        platform.install(TestJar.commanding(
                        "test.host", "look", "out.print(\"\" + (Main.class.getResource(\"/extra\") != null));")
                .write(folder.resolve("h.jar")));
        new TestJar("test.fragment", "other.Empty", "package other; public class Empty {}")
                .without("Bundle-Activator")
                .without("Import-Package")
                .with("Fragment-Host", "test.host")
                .withEntry("extra", "")
                .write(folder.resolve("f.jar"));
        assertThat(ex("look\nbundle install f.jar\nlook")).isEqualTo(new Platform.Outcome(0, "false\ntrue\n", ""));
        restart();
        assertThat(ex("look\nbundle uninstall fragment\nlook")).isEqualTo(new Platform.Outcome(0, "true\nfalse\n", ""));
    }

    @Test
    void aBundleThatIsStoppedThroughFelixIsSeenToBe() throws BundleException {
        Bundle recovery = Stream.of(platform.context().getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals("org.vireo.recovery"))
                .findFirst()
                .orElseThrow();
        try (Headless editor = platform.open(folder, "f.txt")) {
            editor.type("ione<Esc>");
            recovery.stop();
            assertThat(stateOf("org.vireo.recovery")).isEqualTo(Bundles.State.STOPPED);
            assertThat(editor.type("atwo<Esc>:wq<CR>").outcome()).isEqualTo(new Platform.Outcome(0, "", ""));
        }
        assertThat(folder.resolve("f.txt")).hasContent("onetwo");
        assertThat(folder.resolve(".local/state/vireo/recovery")).isEmptyDirectory();
    }
}
