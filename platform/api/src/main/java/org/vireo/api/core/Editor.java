package org.vireo.api.core;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Extensions;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.SoleService;

/** One running editor. A single thread owns it; other threads may only {@link #post} and cancel. */
@ProviderType
public interface Editor {
    /** This editor's instance of a {@link Part}, made at first use. */
    <T> T get(Class<T> part);

    /** The same, unless no running bundle provides it. */
    <T> Optional<T> find(Class<T> part);

    /** The service that a layer needs from one above it. It is an error if no bundle offers it. */
    default <T extends SoleService> T service(Class<T> kind) {
        Optional<T> found = extensions().find(kind);
        if (found.isEmpty()) {
            throw new MissingPart(kind);
        }
        return found.get();
    }

    /**
     * The scope of the bundle whose code an object, such as a lambda, is. While the editor is {@link #acting} for a plugin
     * that this bundle runs, it is the plugin's.
     */
    Scope scopeOf(Object code);

    /** The plugin or script whose code is running on this thread: see {@link PluginScope#act}. */
    Optional<PluginScope> acting();

    Actors actors();

    /** One of the platform's settings. */
    String setting(String key, String fallback);

    /** The services of all bundles, and those {@link #offer}ed to this editor. */
    Extensions extensions();

    /** Offers a service in this editor alone, as a script does. It hides a bundle's of the same name. */
    <T extends Extension> Subscription offer(Class<T> kind, T extension);

    /** The plugin or script that has offered a service, if one has. */
    Optional<PluginScope> pluginOf(Extension extension);

    Host host();

    /** The working directory, which is not the JVM's. */
    Path directory();

    void changeDirectory(Path directory);

    /** The absolute path that a file name stands for. A URL gets one too, if a protocol takes it. */
    Path resolve(String name);

    /** The name to show for a path: relative, if it lies under the working directory. */
    String nameOf(Path path);

    Cancellation cancellation();

    /** Queues work for the editor's thread, which runs it while it waits for a key, unless its bundle has stopped. */
    void post(Runnable work);

    /** Runs one piece of posted work, waiting at most so long for it. Returns whether there was one. */
    boolean runPosted(long timeoutMillis);

    /** Calls into an extension. A crash in it is logged, and becomes an {@link EditorException} naming its bundle. */
    void guard(Extension extension, Runnable call);

    /** Runs an action when the editor ends, for whatever reason, or else its {@link Scope}. The last added runs first. */
    void onClose(Runnable action);
}
