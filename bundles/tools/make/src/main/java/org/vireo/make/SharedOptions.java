package org.vireo.make;

import java.util.HashMap;
import java.util.Map;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Options;

/** Has {@code :set} of some buffer options reach every buffer that has not been given a value of its own. */
final class SharedOptions {
    private final Editor editor;
    private final Map<String, Object> shared = new HashMap<>();

    SharedOptions(Editor editor) {
        this.editor = editor;
    }

    void changed(String name) {
        Options options = editor.get(Options.class);
        Object now = options.global().get(name);
        Object before =
                shared.getOrDefault(name, options.variable(name).option().initial());
        shared.put(name, now);
        for (Buffer buffer : editor.get(Buffers.class).list()) {
            if (buffer.settings().get(name).equals(before)) {
                buffer.settings().set(name, now);
            }
        }
    }
}
