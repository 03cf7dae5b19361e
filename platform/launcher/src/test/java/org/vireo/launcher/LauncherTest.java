package org.vireo.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
    @Test
    void definitionsEndWithTheFlags() {
        assertThat(Invocation.parse(List.of("-Da=b=c", "-D", "--", "-Dx=y")))
                .isEqualTo(new Invocation(Map.of("a", "b=c"), List.of("-D", "--", "-Dx=y")));
    }

    @Test
    void aPlanIsKeptForItsOwnBuildAndATornOneIsIgnored(@TempDir Path folder) throws IOException {
        LaunchPlan plan = new LaunchPlan(folder, "one");
        plan.remember("key", Map.of("a", "é"));
        plan.save();
        assertThat(new LaunchPlan(folder, "one").recall("key")).contains(Map.of("a", "é"));
        assertThat(new LaunchPlan(folder, "two").recall("key")).isEmpty();
        byte[] whole = Files.readAllBytes(folder.resolve("launch-plan"));
        for (int length = 0; length < whole.length; length++) {
            Files.write(folder.resolve("launch-plan"), Arrays.copyOf(whole, length));
            assertThat(new LaunchPlan(folder, "one").recall("key")).isEmpty();
        }
    }
}
