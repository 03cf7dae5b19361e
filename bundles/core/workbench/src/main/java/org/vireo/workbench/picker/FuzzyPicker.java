package org.vireo.workbench.picker;

import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.ui.Picker;

/** An editor's picker. */
public record FuzzyPicker(Editor editor) implements Picker {
    @Override
    public <T> Optional<T> pick(Request<T> request) {
        return Picking.run(editor, request);
    }
}
