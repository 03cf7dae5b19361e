package org.vireo.example.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;
import org.vireo.testkit.ModeCheck;
import org.vireo.testkit.Platform;

/** Whatever a file holds, its layout ends and every cell lies in it. */
class AnyBytesTest {
    private static final Platform PLATFORM = Platform.with(CsvBundle.class);

    @AfterContainer
    static void stop() {
        PLATFORM.close();
    }

    @Property(tries = 40)
    void anyBytes(@ForAll byte[] bytes, @ForAll @IntRange(min = 1, max = 90) int width) {
        new ModeCheck(PLATFORM, "csv").verify(bytes, width);
    }

    @Property(tries = 80)
    void nearlyCsv(@ForAll("pieces") List<String> pieces, @ForAll @IntRange(min = 1, max = 90) int width) {
        new ModeCheck(PLATFORM, "csv").verify(String.join("", pieces).getBytes(UTF_8), width);
    }

    @Property(tries = 5)
    void linesAroundTheLengthLimit(@ForAll @IntRange(min = 8190, max = 8194) int length) {
        new ModeCheck(PLATFORM, "csv").verify(("a,b\n" + "x".repeat(length) + "\nc,d\n").getBytes(UTF_8), 80);
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        return Arbitraries.of(",", "\"", "\n", "word", "\u6771", "\u0301", "\t", "x".repeat(70))
                .list()
                .ofMaxSize(40);
    }
}
