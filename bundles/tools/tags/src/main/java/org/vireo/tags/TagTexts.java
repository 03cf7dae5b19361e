package org.vireo.tags;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Trust;
import org.vireo.api.text.Text;

/** Keeps the text of each tags file until the file changes, since reading a large one starts a copy of it. */
final class TagTexts {
    private final Editor editor;
    private final Map<TagPath.Stamp, Text> texts = new HashMap<>();

    TagTexts(Editor editor) {
        this.editor = editor;
    }

    Text of(Path file) {
        editor.get(Trust.class).requireReadable(file);
        TagPath.Stamp stamp = TagPath.Stamp.of(file);
        texts.keySet().removeIf(old -> old.file().equals(file) && !old.equals(stamp));
        Text text = texts.get(stamp);
        if (text == null) {
            text = editor.get(Buffers.class).read(file);
            texts.put(stamp, text);
        }
        return text;
    }
}
