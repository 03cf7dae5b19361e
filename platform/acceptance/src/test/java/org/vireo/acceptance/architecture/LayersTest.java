package org.vireo.acceptance.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKey;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Extensions;
import org.vireo.api.script.CommandCall;
import org.vireo.api.script.Commands;
import org.vireo.testkit.product.Product;

/** Asking the editor for a part is a dependency, as an import is. These hold the bundles to theirs. */
class LayersTest {
    /** Each may use only those before it. Any other bundle comes after them all. */
    private static final List<String> LAYERS = Stream.of("settings", "text", "workbench", "editor", "ex")
            .map(name -> "org.vireo." + name)
            .toList();

    private static final Extensions EXTENSIONS = Product.PLATFORM.extensions();
    private static final Bundles BUNDLES = Product.PLATFORM.bundles();
    private static final Map<String, String> PROVIDERS =
            EXTENSIONS.all(Part.class).stream().collect(Collectors.toMap(Part::name, EXTENSIONS::providerOf));

    static Set<String> bundles() {
        return Sources.bundles().keySet();
    }

    @Test
    void theSettingsLoadEveryBundleOfTheFamilies() {
        assertThat(BUNDLES.list()).extracting(Bundles.Info::name).containsExactlyInAnyOrderElementsOf(bundles());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleDeclaresJustThePartsThatItsCodeAsksFor(String bundle) {
        Set<JavaCodeUnit> reached = new HashSet<>();
        for (JavaClass type : Sources.CLASSES) {
            if (type.getName().startsWith(bundle + ".")) {
                type.getCodeUnits().forEach(code -> follow(code, reached));
            }
        }
        Set<String> asked = reached.stream()
                .flatMap(code -> code.getReferencedClassObjects().stream())
                .map(literal -> literal.getValue().getName())
                .filter(name -> !PROVIDERS.getOrDefault(name, bundle).equals(bundle))
                .collect(Collectors.toCollection(TreeSet::new));
        assertThat(BUNDLES.partsUsedBy(bundle))
                .as("%s uses %s", bundle, asked)
                .containsExactlyInAnyOrderElementsOf(asked);
    }

    /** What a helper of the API asks for, its caller asks for. */
    private static void follow(JavaCodeUnit code, Set<JavaCodeUnit> reached) {
        if (reached.add(code)) {
            Stream.concat(code.getCallsFromSelf().stream(), code.getCodeUnitReferencesFromSelf().stream())
                    .flatMap(access -> access.getTarget().resolveMember().stream())
                    .filter(target -> target.getOwner().getName().startsWith("org.vireo.api."))
                    .forEach(target -> follow(target, reached));
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void nothingThatABundleUsesLeadsBackToIt(String bundle) {
        List<String> reached = new ArrayList<>(usedBy(bundle));
        for (int index = 0; index < reached.size(); index++) {
            reached.addAll(usedBy(reached.get(index)).stream()
                    .filter(other -> !reached.contains(other))
                    .toList());
        }
        assertThat(reached).doesNotContain(bundle);
        if (LAYERS.contains(bundle)) {
            assertThat(reached).isSubsetOf(LAYERS.subList(0, LAYERS.indexOf(bundle)));
        }
    }

    @Test
    void theArchitecturePageNamesEachUseAmongTheUpperBundles() throws IOException {
        String page = Files.readString(Product.HOME.resolve("docs/architecture.md"));
        Set<String> drawn = new TreeSet<>();
        Pattern.compile("(?m)^ *([a-z][a-z, ]+?) +─+▶ ([a-z]+)")
                .matcher(page)
                .results()
                .forEach(arrow ->
                        Stream.of(arrow.group(1).split(", ")).forEach(user -> drawn.add(user + " " + arrow.group(2))));
        Set<String> real = new TreeSet<>();
        Sources.bundles()
                .forEach((bundle, folder) -> usedBy(bundle).stream()
                        .filter(used -> !LAYERS.contains(used))
                        .forEach(used -> real.add(folder.getFileName() + " "
                                + Sources.bundles().get(used).getFileName())));
        assertThat(drawn).isEqualTo(real);
        Sources.bundles()
                .values()
                .forEach(folder -> assertThat(page).containsPattern("\\b" + folder.getFileName() + "\\b"));
    }

    private static Set<String> usedBy(String bundle) {
        return BUNDLES.partsUsedBy(bundle).stream().map(PROVIDERS::get).collect(Collectors.toSet());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleRunsOnlyExThatTheUserHasWritten(String bundle) throws IOException {
        Pattern composed = Pattern.compile(
                "(\\bex(\\(\\))?|(Ex|ScriptRunner|ExMode|CommandPrompt)\\.class\\))\\s*\\.run\\w*\\((\\w+(\\.editor\\(\\))?, )?[^;.]*\"");
        mainOf(bundle)
                .forEach((file, text) -> assertThat(
                                composed.matcher(text).results().map(MatchResult::group))
                        .as("%s", file)
                        .isEmpty());
    }

    @Test
    void theCommandsThatKeysStandForExist() throws IllegalAccessException {
        for (Field field : Commands.class.getFields()) {
            String name = ((CommandCall) field.get(null)).name();
            assertThat(EXTENSIONS.find(ExCommand.class, name)).as(name).isPresent();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void anotherBundlesOptionIsReadByItsKey(String bundle) throws IOException {
        Pattern byName = Pattern.compile(
                "(?<!Option)\\.(?:flag|number|string|stops|lists)\\(\\s*\"(\\w+)\"|ettings(?:\\(\\))?\\.[gs]et\\(\"(\\w+)\"");
        mainOf(bundle)
                .forEach((file, text) -> byName.matcher(text)
                        .results()
                        .map(use -> use.group(1) == null ? use.group(2) : use.group(1))
                        .flatMap(name -> EXTENSIONS.find(Option.class, name).stream())
                        .forEach(option -> assertThat(EXTENSIONS.providerOf(option))
                                .as("%s in %s", option.name(), file)
                                .isEqualTo(bundle)));
    }

    @Test
    void aKeyFitsItsOptionAndHasAFallbackIfItsBundleCanBeStopped() throws IllegalAccessException {
        for (Field field : OptionKeys.class.getFields()) {
            OptionKey<?> key = (OptionKey<?>) field.get(null);
            Option option = EXTENSIONS.find(Option.class, key.name()).orElseThrow();
            String provider = EXTENSIONS.providerOf(option);
            boolean lasting = LAYERS.contains(provider) || provider.equals("org.vireo.evaluator");
            assertThat(option.initial()).as(key.name()).isInstanceOf(key.type());
            assertThat(key.fallback()).as(key.name()).isEqualTo(lasting ? null : option.initial());
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleHasTestsOfItsOwn(String bundle) throws IOException {
        assertThat(Sources.under(Sources.bundles().get(bundle).resolve("src/test/java"))
                        .values())
                .anyMatch(text -> text.contains("assertThat") || text.contains("extends OptionTrials"));
    }

    private static Map<Path, String> mainOf(String bundle) throws IOException {
        return Sources.under(Sources.bundles().get(bundle).resolve("src/main/java"));
    }
}
