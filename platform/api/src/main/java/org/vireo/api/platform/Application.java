package org.vireo.api.platform;

/** What the kernel runs once the bundles are installed. */
public interface Application extends Extension {
    /** Runs to the end on the calling thread, and returns the exit status. */
    int run(Launch launch);
}
