package org.vireo.api.window;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Scope;
import org.vireo.api.text.Text;

/** Opens buffers that have no file, and that never keep the user from quitting. */
@ProviderType
public interface Scratches {
    /** Shows text, and goes to it. The scope's earlier buffer of that name is used again. It goes when the scope ends. */
    Buffer open(Scope scope, Request request);

    /** Where the buffer is shown. */
    enum Side {
        /** In the current window. */
        HERE,
        LEFT,
        RIGHT,
        ABOVE,
        BELOW
    }

    /**
     * What to open.
     *
     * @param size the new window's columns or rows; 0 for half of what there is
     * @param onWrite what {@code :write} does in it; null if that needs a file name
     */
    record Request(
            String name,
            Text text,
            Side side,
            int size,
            @Nullable Consumer<Buffer> onWrite) {}
}
