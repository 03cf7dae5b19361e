package org.vireo.api.input;

import java.util.function.IntSupplier;
import org.osgi.annotation.versioning.ProviderType;

/** Pairs of keys that stand for one character, such as {@code e'} for é. */
@ProviderType
public interface Digraphs {
    /** The key that announces a pair. */
    int KEY = 'K' & 0x1f;

    /** The character of a pair, or of the pair reversed; if neither has one, the second key. */
    int compose(int first, int second);

    /** Reads what follows {@link #KEY}, and returns the text that it stands for. Esc gives none. */
    String read(IntSupplier keys);
}
