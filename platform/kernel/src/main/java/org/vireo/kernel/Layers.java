package org.vireo.kernel;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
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

/** Resolves layers through Commons Configuration. It is a class apart, so that a start with known settings loads none of that. */
final class Layers {
    private Layers() {}

    static Map<String, String> resolve(
            Map<String, String> given, List<Path> files, Host host, Consumer<String> lookedUp) {
        CompositeConfiguration layers = new CompositeConfiguration();
        layers.addConfiguration(new MapConfiguration(given));
        files.forEach(file -> layers.addConfiguration(read(file)));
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
