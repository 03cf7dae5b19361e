package org.vireo.display.markdown;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.display.Highlighter;
import org.vireo.api.display.Highlighter.Stretch;
import org.vireo.api.text.Text;

/** Highlights code blocks, and remembers the result, so that an edit elsewhere costs nothing. */
final class CodeColours {
    private final Editor editor;
    private Map<Code, List<Stretch>> earlier = Map.of();
    private Map<Code, List<Stretch>> current = new HashMap<>();

    private record Code(String language, String text) {}

    CodeColours(Editor editor) {
        this.editor = editor;
    }

    /** Forgets the blocks that were not asked for since the last call. */
    void forgetUnused() {
        earlier = current;
        current = new HashMap<>();
    }

    List<Stretch> of(String language, String text) {
        if (language.isEmpty()
                || editor.extensions()
                        .find(Part.class, Highlighter.class.getName())
                        .isEmpty()) {
            return List.of();
        }
        return current.computeIfAbsent(new Code(language, text), code -> {
            List<Stretch> known = earlier.get(code);
            return known != null ? known : editor.get(Highlighter.class).highlight(language, Text.of(text));
        });
    }
}
