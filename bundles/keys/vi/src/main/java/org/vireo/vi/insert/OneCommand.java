package org.vireo.vi.insert;

/** Runs a single normal-mode command, for ^O. */
public interface OneCommand {
    /** Returns whether that was an insert of its own, whose Esc is meant to end both. */
    boolean run();
}
