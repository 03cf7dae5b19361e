package org.vireo.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Holds the API to {@code signatures.txt}, so that a bundle built against a release keeps working. After an addition,
 * run it with {@code -Dvireo.rewrite=true}: that records it, and still refuses a break.
 */
class FrozenApiTest {
    private static final Path RECORD = Path.of("signatures.txt");
    private static final Path SOURCES = Path.of("src/main/java");
    private static final String DUTY = "must implement ";
    /** Said of a type that is not marked {@link ProviderType}. Once it is recorded, the type can never be marked. */
    private static final String OPEN = "others may implement it";

    private static final String INDENT = "    ";

    private static final Map<String, SortedSet<String>> PRESENT = new TreeMap<>();
    private static final Map<String, SortedSet<String>> RECORDED = new TreeMap<>();

    @BeforeAll
    static void read() throws IOException, ClassNotFoundException {
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(path -> path.getFileName().toString().matches("[A-Z]\\w*\\.java"))
                    .toList()) {
                note(Class.forName(
                        SOURCES.relativize(file).toString().replace(".java", "").replace('/', '.')));
            }
        }
        SortedSet<String> facts = new TreeSet<>();
        for (String line : Files.readAllLines(RECORD)) {
            if (line.startsWith(INDENT)) {
                facts.add(line.strip());
            } else {
                facts = new TreeSet<>();
                RECORDED.put(line, facts);
            }
        }
    }

    @Test
    void nothingThatABundleMayRelyOnHasChanged() {
        assertThat(breaks(RECORDED, PRESENT)).isEmpty();
    }

    @Test
    void everyAdditionIsRecorded() throws IOException {
        StringBuilder wanted = new StringBuilder();
        PRESENT.forEach((type, facts) -> {
            wanted.append(type).append('\n');
            facts.forEach(fact -> wanted.append(INDENT).append(fact).append('\n'));
        });
        if (Boolean.getBoolean("vireo.rewrite") && breaks(RECORDED, PRESENT).isEmpty()) {
            Files.writeString(RECORD, wanted);
        }
        assertThat(RECORD).hasContent(wanted.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Widened  | lost: int size(int)
        Demanding| new: must implement clear()
        Renumbered | lost: static final int MOST = 1
        Extended |
            Closed | lost: others may implement it
        """)
    void aBreakIsToldFromAnAddition(String later, String complaint) throws ClassNotFoundException {
        Class<?> changed = Class.forName(FrozenApiTest.class.getName() + "$" + later);
        List<String> found = breaks(Map.of("T", members(Original.class)), Map.of("T", members(changed)));
        assertThat(found).isEqualTo(complaint == null ? List.of() : List.of("T " + complaint));
    }

    @Test
    void whatOnlyWeImplementMayGrow() {
        assertThat(breaks(Map.of("T", members(Closed.class)), Map.of("T", members(ClosedAndGrown.class))))
                .isEmpty();
    }

    @ProviderType
    interface Closed {
        int MOST = 1;

        int size(int of);
    }

    @ProviderType
    interface ClosedAndGrown {
        int MOST = 1;

        int size(int of);

        void clear();
    }

    interface Original {
        int MOST = 1;

        int size(int of);
    }

    interface Widened {
        int MOST = 1;

        long size(int of);
    }

    interface Demanding {
        int MOST = 1;

        int size(int of);

        void clear();
    }

    interface Renumbered {
        int MOST = 2;

        int size(int of);
    }

    interface Extended {
        int MOST = 1;

        int size(int of);

        default void clear() {}
    }

    private static SortedSet<String> members(Class<?> type) {
        SortedSet<String> facts = factsOf(type);
        facts.removeIf(fact -> fact.endsWith(type.getSimpleName()));
        return facts;
    }

    private static List<String> breaks(Map<String, SortedSet<String>> before, Map<String, SortedSet<String>> after) {
        List<String> breaks = new ArrayList<>();
        before.forEach((type, old) -> {
            SortedSet<String> now = after.getOrDefault(type, new TreeSet<>());
            old.stream()
                    .filter(fact -> !fact.startsWith(DUTY) && !now.contains(fact))
                    .forEach(fact -> breaks.add(type + " lost: " + fact));
            now.stream()
                    .filter(fact -> fact.startsWith(DUTY) && !old.contains(fact))
                    .forEach(fact -> breaks.add(type + " new: " + fact));
        });
        return breaks;
    }

    private static void note(Class<?> type) {
        if (Signatures.isExposed(type.getModifiers())) {
            PRESENT.put(type.getName(), factsOf(type));
            Stream.of(type.getDeclaredClasses()).forEach(FrozenApiTest::note);
        }
    }

    private static SortedSet<String> factsOf(Class<?> type) {
        SortedSet<String> facts = Signatures.of(type);
        if (!Signatures.isOursToImplement(type) && !Signatures.duties(type).isEmpty()) {
            facts.add(OPEN);
            facts.addAll(Signatures.duties(type));
        }
        return facts;
    }
}
