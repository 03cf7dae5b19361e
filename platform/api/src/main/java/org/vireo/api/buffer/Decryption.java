package org.vireo.api.buffer;

import org.vireo.api.core.Editor;
import org.vireo.api.platform.SoleService;

/** Opens a file that starts with {@link Secrets#MAGIC}. */
public interface Decryption extends SoleService {
    /** See {@link Secrets#open}. */
    Secrets.Opened open(Editor editor, byte[] sealed, String name);
}
