package org.vireo.settings;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;
import org.vireo.settings.events.EventServices;
import org.vireo.settings.messages.MessageServices;
import org.vireo.settings.options.OptionServices;
import org.vireo.settings.scripts.ScriptAccessServices;

/** Options, events, messages, trust and the files along elvispath. */
public final class SettingsBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        ScriptAccessServices.offerTo(registry);
        MessageServices.offerTo(registry);
        OptionServices.offerTo(registry);
        EventServices.offerTo(registry);
    }
}
