package org.vireo.api.edit;

import java.util.List;
import java.util.concurrent.CompletionStage;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.Extension;

/** Adds to what ^N and ^P offer in insert mode. */
public record CompletionSource(String name, Completer completer) implements Extension {
    /** Finds completions. */
    public interface Completer {
        /** Starts to look. The editor waits a moment; a later answer joins the menu, if that is still open. */
        CompletionStage<List<Item>> complete(Editor editor, Request request);
    }

    /**
     * What is being completed.
     *
     * @param prefix the start of a word, which ends at the offset
     */
    public record Request(Buffer buffer, long offset, String prefix) {}

    /**
     * One completion.
     *
     * @param text what takes the place of the prefix
     * @param detail what the menu shows beside it
     */
    public record Item(String text, String detail) {}
}
