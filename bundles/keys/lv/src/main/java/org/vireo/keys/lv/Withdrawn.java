package org.vireo.keys.lv;

import org.vireo.api.core.EditorException;

/** The user left a menu or a question without answering. That is no error. */
final class Withdrawn extends EditorException {
    private static final long serialVersionUID = 1;

    Withdrawn() {
        super("");
    }
}
