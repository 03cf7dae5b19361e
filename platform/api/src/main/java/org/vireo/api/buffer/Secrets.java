package org.vireo.api.buffer;

import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.text.Text;

/** Opens what a {@link Secret} has sealed. */
@ProviderType
public interface Secrets {
    /** What all sealed bytes start with. */
    String MAGIC = "VireoCrypt~";

    /** The most that can be sealed at once, since it is done in memory. */
    int MOST_BYTES = 256 << 20;

    /**
     * Tries the keys that this editor has been given, and then asks for that of {@code name}. A wrong one is an error.
     */
    Opened open(byte[] sealed, String name);

    /** Plain text, and the key that it was under. */
    record Opened(Text plain, Secret secret) {}
}
