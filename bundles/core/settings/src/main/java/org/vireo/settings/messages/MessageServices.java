package org.vireo.settings.messages;

import java.util.List;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers the messages, and the options that say when the bell goes with them. */
public final class MessageServices {
    private MessageServices() {}

    public static void offerTo(Registry registry) {
        registry.add(Part.class, Part.of(Messages.class, MessageRouter::new));
        registry.add(
                ExCommand.class,
                ExCommand.of(
                                "messages",
                                ExCommand.Range.NONE,
                                "Show the last 200 lines of messages and output again.",
                                call -> ((MessageRouter) call.get(Messages.class)).recall())
                        .rated(Risk.HARMLESS));
        registry.addAll(
                Option.class,
                Risk.HARMLESS.of(List.of(
                        Option.flag(
                                "errorbells eb",
                                Option.Scope.GLOBAL,
                                true,
                                "Whether a command that fails rings the bell. Unless compatible is on, one with a message does not."),
                        Option.flag(
                                "warningbells wb", Option.Scope.GLOBAL, false, "Whether a warning rings the bell."))));
    }
}
