package org.vireo.api.window;

/**
 * All of an editor's {@link Decorator}s as one. One that fails is reported, and asked no more. Windows show folds and
 * filler only in layouts that are not rendered.
 */
public interface Decorations extends Decorator {
    /** Whether there are none, as is usual. */
    boolean isEmpty();
}
