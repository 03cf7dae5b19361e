package org.vireo.api.platform;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** The activator of a bundle. It only registers services: one framework may serve many editors. */
public abstract class Contribution implements BundleActivator {
    protected abstract void contribute(Registry registry);

    /** Gives its services to a registry other than the framework's. */
    public final void offerTo(Registry registry) {
        contribute(registry);
    }

    @Override
    public final void start(BundleContext context) {
        contribute(new Registry() {
            @Override
            public <T extends Extension> void add(Class<T> kind, T extension) {
                context.registerService(kind, extension, null);
            }
        });
    }

    @Override
    public final void stop(BundleContext context) {
        // The framework withdraws the services.
    }
}
