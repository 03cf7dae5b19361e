package org.vireo.api.shell;

import org.osgi.annotation.versioning.ProviderType;

/** Starts programs that run beside the editor. */
@ProviderType
public interface Jobs {
    /** The job dies with the scope of its listener. It is an error if the program cannot be started. */
    Job start(Job.Request request, Job.Listener listener);
}
