package org.vireo.acceptance.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vireo.testkit.product.Product;

/** The product's modules, as the build has left them. */
final class Sources {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(Stream.concat(
                            Stream.of("api", "kernel", "launcher").map(Product.HOME.resolve("platform")::resolve),
                            Stream.concat(
                                    bundles().values().stream(),
                                    Stream.of(Product.HOME.resolve("bundles/example-csv"))))
                    .map(module -> module.resolve("target/classes/org/vireo"))
                    .toList());

    private Sources() {}

    /** The folder of each bundle of the product, by its symbolic name. */
    static Map<String, Path> bundles() {
        try (Stream<Path> poms =
                Files.find(Product.HOME.resolve("bundles"), 3, (file, attributes) -> file.endsWith("pom.xml"))) {
            Map<String, Path> found = new TreeMap<>();
            for (Path pom : poms.toList()) {
                if (Product.HOME.relativize(pom).getNameCount() == 4) {
                    Matcher artifact = Pattern.compile("</parent>\\s*<artifactId>([\\w-]+)")
                            .matcher(Files.readString(pom));
                    assertThat(artifact.find()).isTrue();
                    found.put("org." + artifact.group(1).replace('-', '.'), pom.getParent());
                }
            }
            return found;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text of each Java file under a folder. */
    static Map<Path, String> under(Path folder) throws IOException {
        Map<Path, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                texts.put(Product.HOME.relativize(file), Files.readString(file));
            }
        }
        return texts;
    }
}
