package org.vireo.api.input;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.platform.SoleService;

/** The command line, as the keyboard and the pager need it. */
@ProviderType
public interface CommandPrompt extends SoleService {
    /** Asks for a line, and runs it. */
    void ask(Editor editor);

    /** Runs a line as one that the user has typed. */
    void runTyped(Editor editor, String line);

    /** Whether the editor is in ex mode. */
    boolean isConversing(Editor editor);

    /** Hears of each line of a script just before it runs. */
    Subscription onLine(Editor editor, Consumer<String> listener);
}
