package org.vireo.api.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Text;

/** A program that runs beside the editor. Closing it kills it, and nothing more is heard of it. */
@ProviderType
public interface Job extends Subscription {
    /** Queues input, and returns at once. It is an error if the program has left too much unread. */
    void write(Text input);

    /** Closes its input, after what is queued. */
    void end();

    /** Ends it and its children. Its listener hears only of the exit. */
    void kill();

    /**
     * What to run. No shell reads the arguments.
     *
     * @param directory where; null for the editor's working directory
     * @param environment variables to add to the editor's
     */
    record Request(List<String> arguments, @Nullable Path directory, Map<String, String> environment) {
        public static Request of(List<String> arguments) {
            return new Request(arguments, null, Map.of());
        }
    }

    /** Hears from a job through the {@link Scheduler}. The program is made to wait while its listener is behind. */
    interface Listener {
        /** Standard output, in pieces that never split a character. */
        default void output(Text piece) {}

        /** Standard error, likewise. */
        default void errors(Text piece) {}

        /** Comes last, after all the output. */
        default void exited(int status) {}
    }
}
