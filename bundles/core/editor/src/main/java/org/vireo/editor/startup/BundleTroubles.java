package org.vireo.editor.startup;

import java.util.List;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;

/** Brings the reasons why bundles were left out to the user: on the screen once there is one, or else at the end. */
final class BundleTroubles {
    private BundleTroubles() {}

    /** @param unshown holds each until it is shown */
    static void show(Editor editor, List<String> unshown) {
        Subscription listening = Bundles.of(editor.extensions()).onTrouble(trouble -> {
            unshown.add(trouble);
            editor.post(() -> {
                if (unshown.remove(trouble)) {
                    editor.get(Messages.class).error(trouble);
                }
            });
        });
        editor.onClose(listening::close);
    }
}
