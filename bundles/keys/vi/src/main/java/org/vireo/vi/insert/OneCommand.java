package org.vireo.vi.insert;

/** Runs a single normal-mode command, for ^O. */
public interface OneCommand {
    void run();
}
