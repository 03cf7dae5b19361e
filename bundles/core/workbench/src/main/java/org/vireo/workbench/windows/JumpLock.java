package org.vireo.workbench.windows;

/** Whether jumps go unnoted in all of an editor's windows, as under {@code :keepjumps}. */
final class JumpLock {
    private int depth;

    boolean isHeld() {
        return depth > 0;
    }

    void during(Runnable work) {
        depth++;
        try {
            work.run();
        } finally {
            depth--;
        }
    }
}
