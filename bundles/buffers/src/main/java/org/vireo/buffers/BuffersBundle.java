package org.vireo.buffers;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Part;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;

/** Offers the buffer list, the registers and their options. */
public final class BuffersBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Buffers.class, BufferList::new));
        registry.add(Part.class, Part.of(Registers.class, RegisterFile::new));
        registry.addAll(Option.class, BufferOptions.all());
    }
}
