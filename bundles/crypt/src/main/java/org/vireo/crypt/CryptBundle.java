package org.vireo.crypt;

import org.vireo.api.buffer.Secrets;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers {@code :X}, and the means to open what it has encrypted. */
@Provides({"Part/org.vireo.api.buffer.Secrets", "ExCommand/X"})
public final class CryptBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Secrets.class, KeyRing::new));
        registry.add(
                ExCommand.class,
                ExCommand.of(
                                "X",
                                ExCommand.Range.NONE,
                                "Ask for a key to write this buffer under; an empty one ends encryption. With !, it serves every file opened later too.",
                                call -> ((KeyRing) call.get(Secrets.class)).choose(call.buffer(), call.bang()),
                                ExCommand.Takes.BANG)
                        .rated(Risk.CONTAINED));
    }
}
