package org.vireo.api.display;

import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;

/** Keeps a display mode that loops from taking the editor down. */
@ProviderType
public interface Watchdog {
    /**
     * Runs work that uses a mode's layouts on another thread, while the editor's waits. Hand over a frame or a page at
     * a time. Work that a ^C cuts short is run once more, since the key may have been meant for something else.
     *
     * @throws org.vireo.api.core.EditorException if the mode crashes, outlasts {@code displaytime}, or goes on for a
     *     second after ^C
     */
    <T> T run(DisplayMode mode, Supplier<T> work);
}
