package org.vireo.testkit.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A test that extends this runs the rows of the {@code option-effects.txt} in its package: see {@link Contrast}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class OptionTrials {
    Stream<Contrast> contrasts() throws IOException {
        return Contrast.beside(getClass()).stream().filter(row -> row.way() != Contrast.Way.SEE);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("contrasts")
    public void makesADifference(Contrast row, @TempDir Path folder) throws IOException {
        assertThat(List.of(row.run(folder.resolve("without"), false), row.run(folder.resolve("with"), true)))
                .containsExactly(row.without(), row.with())
                .doesNotHaveDuplicates();
    }
}
