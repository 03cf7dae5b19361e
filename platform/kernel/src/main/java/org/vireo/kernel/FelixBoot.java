package org.vireo.kernel;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ModuleConnector;
import org.osgi.framework.launch.Framework;

/** Configures and starts the framework. */
final class FelixBoot {

    private FelixBoot() {}

    static Framework start(Map<String, String> settings, Path storage, ModuleConnector connector) {
        Map<String, Object> all = new HashMap<>(settings);
        all.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        all.putIfAbsent(Constants.FRAMEWORK_SYSTEMPACKAGES, SystemPackages.AT_FIRST);
        // Felix formats a number as it starts. In any other locale, that would have Java load its locale data.
        Locale usual = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.US);
        try {
            Framework felix = new Felix(all, connector);
            felix.start();
            return felix;
        } catch (BundleException e) {
            throw new BootException("Felix cannot start: " + e.getMessage());
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, usual);
        }
    }
}
