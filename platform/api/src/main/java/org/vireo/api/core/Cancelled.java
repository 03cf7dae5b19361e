package org.vireo.api.core;

/** The user interrupted the running command. */
public final class Cancelled extends EditorException {
    private static final long serialVersionUID = 1;

    public Cancelled() {
        super("Interrupted");
    }
}
