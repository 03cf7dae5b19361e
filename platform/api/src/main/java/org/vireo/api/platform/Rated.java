package org.vireo.api.platform;

/** An extension that scripts can reach by name, and that must therefore declare its {@link Risk}. */
public interface Rated<T extends Rated<T>> extends Extension {
    Risk risk();

    /** The same extension, with another rating. */
    T rated(Risk risk);
}
