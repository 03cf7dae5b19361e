package org.vireo.api.core;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.platform.Rated;
import org.vireo.api.platform.Risk;

/** Decides what may run under {@code safer}, {@code secure} and {@code -Z}, and what a plugin may do. Nothing else does. */
@ProviderType
public interface Trust {
    /** Throws unless something of this risk is allowed now. {@code what} names it in the error. */
    void require(Risk risk, String what);

    /** Runs work that comes from an untrusted file, with {@code safer} on. */
    void safely(Runnable work);

    /** Throws, naming a plugin, unless all who have a hand in the present work have a permission. */
    void require(Permission permission, String what);

    /** Throws unless a command or function may be used, or an option set, by its rating and by whoever is at work. */
    void requireUse(Rated<?> extension, String what);

    /** Throws unless a file may be read or asked about: without {@link Permission#FILES}, few but those in buffers may. */
    void requireReadable(Path file);

    /** For what could do anything, such as running code that no permission binds. */
    default void requireAll(String what) {
        for (Permission permission : Permission.values()) {
            require(permission, what);
        }
    }

    /** For using another plugin's commands or options, which would otherwise lend its permissions. */
    default void requireAllOf(PluginScope other, String what) {
        for (Permission permission : Permission.values()) {
            if (other.permissions().contains(permission)) {
                require(permission, what);
            }
        }
    }
}
