package org.vireo.kernel;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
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

    public static Map<String, String> load(Path home, Host host, Map<String, String> definitions) {
        Map<String, String> given = new HashMap<>();
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith("vireo.")) {
                given.put(key, System.getProperty(key));
            }
        }
        given.put("vireo.home", home.toString());
        given.putAll(definitions);

        CompositeConfiguration layers = new CompositeConfiguration();
        layers.addConfiguration(new MapConfiguration(given));
        Path personal = host.configFolder().resolve(FILE);
        if (Files.exists(personal)) {
            layers.addConfiguration(read(personal));
        }
        layers.addConfiguration(read(home.resolve("etc").resolve(FILE)));
        // Only these two look-ups: the others can read files, run scripts or reach the network.
        layers.installInterpolator(
                Map.<String, Lookup>of("env", host.environment()::get, "sys", System::getProperty), null);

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
