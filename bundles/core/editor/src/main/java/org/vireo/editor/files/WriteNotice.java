package org.vireo.editor.files;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vireo.api.event.Listener;

/** Tells of a write before its autocommands run, so that what they have to say stays on view. */
final class WriteNotice {
    static final Listener LISTENER = new Listener(
            "write notice",
            Set.of("BufWritePost", "FileWritePost", "FileAppendPost"),
            (editor, event) -> editor.get(WriteNotice.class).tell());

    private @Nullable Runnable pending;

    /** A hook may write other files meanwhile, and each has a notice of its own. */
    void around(Runnable write, Runnable notice) {
        Runnable outer = pending;
        pending = notice;
        try {
            write.run();
            tell();
        } finally {
            pending = outer;
        }
    }

    private void tell() {
        Runnable notice = pending;
        pending = null;
        if (notice != null) {
            notice.run();
        }
    }
}
