package org.vireo.settings.options;

import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.SavedState;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers the option store and {@code :set}. */
public final class OptionServices {
    private OptionServices() {}

    public static void offerTo(Registry registry) {
        registry.add(Part.class, Part.of(Options.class, OptionStore::new));
        registry.add(SavedState.class, new SavedState("options", SavedOptions::commands));
        registry.add(Option.class, Listing.WIDTH);
        registry.addAll(ExCommand.class, Risk.HARMLESS.of(SetCommand.COMMANDS));
    }
}
