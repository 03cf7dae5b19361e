package org.vireo.api.edit;

import java.util.function.BiConsumer;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;

/**
 * An operator for vi's keys. Like {@code d}, it takes any motion, text object or selection, works on lines when its last
 * key is doubled, and is repeated by {@code .}.
 *
 * @param name its keys, such as {@code gS}, {@code ys} or {@code <Leader>x}. One that starts with a built-in operator
 *     takes no selection, since that operator takes it first
 * @param takesMotion false for one that is complete in itself, as surround's {@code ds} is. Its extent is then empty,
 *     at the cursor
 */
public record KeyOperator(String name, String help, boolean takesMotion, BiConsumer<Editor, Use> action)
        implements Extension {
    public KeyOperator(String name, String help, BiConsumer<Editor, Use> action) {
        this(name, help, true, action);
    }
    /**
     * One use, in the current window.
     *
     * @param count 0 if none was typed
     * @param repeated whether {@code .} is running it. Keys that it read the first time are read again
     */
    public record Use(Extent extent, long count, char register, boolean repeated) {}
}
