package org.vireo.installer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.text.Utf8;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/** Gives each test a platform of its own, in a folder that stands for the user's home. */
abstract class OwnPlatform {
    @TempDir
    Path folder;

    Platform platform;
    Path shelf;

    @BeforeEach
    void boot() {
        platform = new Platform(Product.HOME, folder, Map.of("vireo.bundles.timeout", "1000"));
        shelf = platform.bundles().userFolder();
    }

    @AfterEach
    void stop() {
        platform.close();
    }

    void restart() {
        stop();
        boot();
    }

    Platform.Outcome ex(String script) {
        return platform.run(folder, Map.of(), List.of("-u", "NONE", "-es"), Utf8.encode(script + "\nq!\n"));
    }

    Bundles.State stateOf(String name) {
        return platform.bundles().list().stream()
                .filter(bundle -> bundle.name().equals(name))
                .findFirst()
                .orElseThrow()
                .state();
    }
}
