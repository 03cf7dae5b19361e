package org.vireo.api.platform;

import java.util.List;
import java.util.Map;

/**
 * All that one run is given.
 *
 * @param settings the layered platform settings
 */
public record Launch(
        List<String> arguments, Host host, Map<String, String> settings, Extensions extensions, Timeline timeline) {
    public String setting(String key, String fallback) {
        return settings.getOrDefault(key, fallback);
    }
}
