package org.vireo.remote;

import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers {@code :serve}, and the application behind {@code --remote} and its kin. */
@Provides({"Application/remote", "ExCommand/serve", "Option/servername"})
public final class RemoteBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Application.class, new RemoteApplication());
        registry.add(Part.class, Part.of(Serving.class, Serving::new));
        registry.add(
                ExCommand.class,
                ExCommand.of(
                                "serve",
                                ExCommand.Range.NONE,
                                "Let your other programs control this editor, under a name. ! stops that.",
                                RemoteBundle::serve,
                                ExCommand.Takes.BANG,
                                ExCommand.Takes.TEXT)
                        .rated(Risk.CONTAINED));
        registry.add(
                Option.class,
                Option.string(
                                "servername",
                                Option.Scope.GLOBAL,
                                "",
                                "The name that this editor serves under; :serve sets it.")
                        .reporting(
                                in -> in.owner(Editor.class).get(Serving.class).name())
                        .rated(Risk.HARMLESS));
    }

    private static void serve(ExCall call) {
        if (call.bang()) {
            call.get(Serving.class).close();
        } else {
            call.get(Serving.class).start(call.argument().isEmpty() ? SocketFolder.DEFAULT_NAME : call.argument());
        }
    }
}
