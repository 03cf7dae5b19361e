package org.vireo.api.ui;

import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Subscription;

/** The stack of what is shown over the windows. Each is kept on the screen, whatever size that takes. */
@ProviderType
public interface Overlays {
    /**
     * Puts one on top, until the result is closed or the scope of its code ends.
     *
     * @param content is asked at every frame, so it must answer at once and change nothing. If it fails, it is closed
     */
    Subscription show(Supplier<Overlay> content);
}
