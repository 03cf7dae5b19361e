package org.vireo.kernel;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.vireo.api.platform.Host;

/** Layers the settings: {@code -D} over the user's file over {@code etc/vireo.properties}. */
public final class PlatformSettings {
    private static final String FILE = "vireo.properties";

    private PlatformSettings() {}

    /** The top layer: the system properties that start with {@code vireo.}, and the definitions. */
    public static Map<String, String> given(Path home, Map<String, String> definitions) {
        Map<String, String> given = new HashMap<>();
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith("vireo.")) {
                given.put(key, System.getProperty(key));
            }
        }
        given.put("vireo.home", home.toString());
        given.putAll(definitions);
        return given;
    }

    /** The other layers, from the top. */
    public static List<Path> files(Path home, Host host) {
        Path personal = host.configFolder().resolve(FILE);
        Path product = home.resolve("etc").resolve(FILE);
        return Files.exists(personal) ? List.of(personal, product) : List.of(product);
    }

    public static Map<String, String> load(Path home, Host host, Map<String, String> definitions) {
        return load(home, host, definitions, name -> {});
    }

    /** {@code lookedUp} hears of each environment variable and system property that a value asks for. */
    public static Map<String, String> load(
            Path home, Host host, Map<String, String> definitions, Consumer<String> lookedUp) {
        return Layers.resolve(given(home, definitions), files(home, host), host, lookedUp);
    }
}
