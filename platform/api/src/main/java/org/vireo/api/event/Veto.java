package org.vireo.api.event;

import org.vireo.api.core.EditorException;

/** Thrown by a listener to stop what caused the event, such as a write that is about to happen. */
public final class Veto extends EditorException {
    private static final long serialVersionUID = 1;

    public Veto(String reason) {
        super(reason);
    }
}
