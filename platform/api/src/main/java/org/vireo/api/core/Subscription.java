package org.vireo.api.core;

/** Something registered, which closing withdraws. */
public interface Subscription extends AutoCloseable {
    @Override
    void close();
}
