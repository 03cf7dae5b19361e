package org.vireo.display.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.core.Trust;
import org.vireo.api.option.Options;
import org.vireo.api.window.Windows;
import org.vireo.display.syntax.description.Language;
import org.vireo.display.syntax.description.Line;

/** What has been read of each buffer. It outlives layouts, and the windows on a buffer share it. */
final class Colourings {
    private final Editor editor;
    private final Map<Buffer, Map<String, Tracked>> buffers = new WeakHashMap<>();

    private record Tracked(Language language, Colouring colouring, Subscription changes) {}

    Colourings(Editor editor) {
        this.editor = editor;
        editor.onClose(() -> buffers.values()
                .forEach(all -> all.values().forEach(one -> one.colouring().close())));
    }

    /** A buffer's colouring in a language. The first use of the pair applies the language's {@code set} lines. */
    Colouring of(Buffer buffer, Language language) {
        Map<String, Tracked> byName = buffers.computeIfAbsent(buffer, unused -> new HashMap<>());
        Tracked tracked = byName.get(language.name());
        if (tracked != null && tracked.language().isSame(language)) {
            return tracked.colouring();
        }
        Colouring colouring = fresh(language);
        byName.put(language.name(), new Tracked(language, colouring, buffer.onChange(colouring::changed)));
        if (tracked != null) {
            tracked.changes().close();
            tracked.colouring().close();
        }
        language.settings().forEach(line -> apply(line, buffer));
        return colouring;
    }

    /** A colouring that follows no buffer. */
    Colouring fresh(Language language) {
        // The screen is drawn again after any posted work, even none.
        return new Colouring(language.ofFile(), editor.cancellation(), () -> editor.post(() -> {}));
    }

    private void apply(Line line, Buffer buffer) {
        Runnable set =
                () -> editor.get(Options.class).apply(editor.get(Options.class).current(), line.rest(), false);
        try {
            editor.get(Windows.class)
                    .within(buffer, () -> editor.get(Trust.class).safely(set));
        } catch (EditorException e) {
            editor.get(Messages.class).error(line.blame(e.getMessage()));
        }
    }
}
