package org.vireo.text;

import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Library;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.text.buffers.BufferServices;
import org.vireo.text.editing.EditingServices;
import org.vireo.text.regex.RegexServices;

/** Buffers and their files, patterns, and the editing that every key set shares. */
@Uses({Events.class, Library.class, Messages.class, Options.class, Trust.class})
public final class TextBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        BufferServices.offerTo(registry);
        RegexServices.offerTo(registry);
        EditingServices.offerTo(registry);
    }
}
