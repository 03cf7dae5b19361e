package org.vireo.kernel;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.configuration2.CompositeConfiguration;
import org.apache.commons.configuration2.MapConfiguration;
import org.apache.commons.configuration2.PropertiesConfiguration;
import org.apache.commons.configuration2.ex.ConfigurationException;
import org.apache.commons.configuration2.ex.ConfigurationRuntimeException;
import org.apache.commons.configuration2.interpol.Lookup;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Host;
import org.vireo.api.text.Encodings;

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

    /** {@code lookedUp} hears of each environment variable and system property that a value asks for. */
    public static Map<String, String> load(
            Path home, Host host, Map<String, String> definitions, Consumer<String> lookedUp) {
        CompositeConfiguration layers = new CompositeConfiguration();
        layers.addConfiguration(new MapConfiguration(given(home, definitions)));
        files(home, host).forEach(file -> layers.addConfiguration(read(file)));
        BiFunction<String, UnaryOperator<String>, String> noted = (name, source) -> {
            lookedUp.accept(name);
            return source.apply(name);
        };
        // Only these two look-ups: the others can read files, run scripts or reach the network.
        layers.installInterpolator(
                Map.<String, Lookup>of(
                        "env",
                        name -> noted.apply(name, host.environment()::get),
                        "sys",
                        name -> noted.apply(name, System::getProperty)),
                null);

        Map<String, String> settings = new HashMap<>();
        for (Iterator<String> keys = layers.getKeys(); keys.hasNext(); ) {
            String key = keys.next();
            try {
                String[] values = layers.getStringArray(key);
                settings.put(key, values.length == 0 ? "" : values[values.length - 1]);
            } catch (IllegalStateException e) {
                throw new BootException("the setting " + key + " refers to itself");
            }
        }
        return Map.copyOf(settings);
    }

    /** The items of a setting that is a comma list. */
    static List<String> items(Map<String, String> settings, String key) {
        List<String> items = new ArrayList<>();
        for (String item : settings.getOrDefault(key, "").split(",", -1)) {
            if (!item.isBlank()) {
                items.add(item.strip());
            }
        }
        return items;
    }

    private static PropertiesConfiguration read(Path file) {
        PropertiesConfiguration properties = new PropertiesConfiguration();
        properties.setIncludesAllowed(false);
        try {
            properties.read(new StringReader(Encodings.decode(Files.readAllBytes(file))));
        } catch (IOException e) {
            throw new BootException(EditorException.of("cannot read " + file, e).getMessage());
        } catch (ConfigurationException | ConfigurationRuntimeException | IllegalArgumentException e) {
            throw new BootException(file + ": " + e.getMessage());
        }
        return properties;
    }
}
