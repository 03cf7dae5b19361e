package org.vireo.typeset;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Page;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Document;

/** Keeps the manuscript of a changing text. A large one is read again only when typing pauses. */
final class ManuscriptCache {
    private static final int MOST_MEGABYTES = 4;
    /** A text of up to this many bytes is read again at every change. */
    private static final int QUICKLY_READ = 1 << 16;

    private static final long PAUSE_MILLIS = 500;

    private final Page page;
    private final BiConsumer<Text, Document> reader;
    private @Nullable Text text;
    private @Nullable Manuscript manuscript;
    private @Nullable RecordedDocument tape;
    private long changedFrom = Long.MAX_VALUE;
    /** How many manuscripts have been made. */
    private int version;

    ManuscriptCache(Page page, BiConsumer<Text, Document> reader) {
        this.page = page;
        this.reader = reader;
    }

    void changed(long offset) {
        changedFrom = Math.min(changedFrom, offset);
    }

    @SuppressWarnings("ReferenceEquality") // A snapshot that is another object may differ, and comparing costs more.
    boolean isCurrent(Text snapshot) {
        return text == snapshot;
    }

    Manuscript of(Text snapshot) {
        if (manuscript == null || !isCurrent(snapshot)) {
            manuscript = make(snapshot);
            text = snapshot;
        }
        return manuscript;
    }

    private Manuscript make(Text snapshot) {
        if (snapshot.length() > MOST_MEGABYTES << 20) {
            throw new EditorException("Text of over " + MOST_MEGABYTES + " MB is too large to format");
        }
        byte[] bytes = snapshot.bytes(0, snapshot.length());
        Manuscript made = new Manuscript(
                Text.of(bytes),
                page.settings().get(OptionKeys.LIST),
                page.editor().cancellation());
        RecordedDocument known = tape;
        Optional<RecordedDocument.Edit> edit =
                known == null ? Optional.empty() : known.editLeadingTo(bytes, changedFrom);
        version++;
        if (known != null && edit.isPresent()) {
            known.play(made, edit.get());
            readAfterPause();
        } else {
            RecordedDocument fresh = new RecordedDocument(bytes);
            reader.accept(snapshot, fresh);
            fresh.play(made, RecordedDocument.Edit.NOTHING);
            tape = bytes.length > QUICKLY_READ ? fresh : null;
            changedFrom = Long.MAX_VALUE;
        }
        made.finish();
        return made;
    }

    private void readAfterPause() {
        int guess = version;
        CompletableFuture.delayedExecutor(PAUSE_MILLIS, TimeUnit.MILLISECONDS, page.editor()::post)
                .execute(() -> {
                    if (guess == version) {
                        manuscript = null;
                        tape = null;
                    }
                });
    }
}
