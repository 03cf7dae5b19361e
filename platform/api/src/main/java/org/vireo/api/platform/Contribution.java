package org.vireo.api.platform;

import static java.util.Objects.requireNonNull;

import java.util.Dictionary;
import java.util.Hashtable;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** The activator of a bundle. It only registers services: one framework may serve many editors. */
public abstract class Contribution implements BundleActivator {
    /**
     * The service property that holds the service itself. Felix counts each use of a service, and for the hundreds that a
     * start registers, that would take longer than registering them.
     */
    public static final String SERVICE = ".vireo.service";

    private @Nullable BundleContext context;

    protected abstract void contribute(Registry registry);

    /** The bundle's context, for whatever else of OSGi it wants. There is one only while the bundle runs. */
    protected BundleContext bundleContext() {
        return requireNonNull(context, "the bundle is not running");
    }

    /** Gives its services to a registry other than the framework's, such as a test's. */
    public final void offerTo(Registry registry) {
        contribute(registry);
    }

    @Override
    public final void start(BundleContext started) {
        context = started;
        contribute(new Registry() {
            @Override
            public <T extends Extension> void add(Class<T> kind, T extension) {
                started.registerService(kind, extension, propertiesOf(extension));
            }

            @Override
            public <T extends Extension> void add(Class<T> kind, T extension, int ranking) {
                Dictionary<String, Object> properties = propertiesOf(extension);
                properties.put(Constants.SERVICE_RANKING, ranking);
                started.registerService(kind, extension, properties);
            }
        });
    }

    @Override
    public final void stop(BundleContext stopped) {
        // The framework withdraws the services.
        context = null;
    }

    @SuppressWarnings("JdkObsolete") // OSGi asks for a Dictionary.
    private static Dictionary<String, Object> propertiesOf(Extension extension) {
        Dictionary<String, Object> properties = new Hashtable<>(4);
        properties.put(SERVICE, extension);
        return properties;
    }
}
