package org.vireo.remote;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FlagHandler;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.Keyboard;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Offers {@code :serve}, and the application behind {@code --remote} and its kin. */
@Provides({"FlagHandler/--servername", "Application/remote", "ExCommand/serve", "Option/servername"})
@Uses({
    Buffers.class,
    Events.class,
    Ex.class,
    Expressions.class,
    Keyboard.class,
    Messages.class,
    Options.class,
    Screen.class,
    Trust.class,
    Windows.class,
    Workspace.class
})
public final class RemoteBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(FlagHandler.class, new FlagHandler("--servername", RemoteBundle::start));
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
            start(call.editor(), call.argument());
        }
    }

    private static void start(Editor editor, String name) {
        editor.get(Serving.class).start(name.isEmpty() ? SocketFolder.DEFAULT_NAME : name);
    }
}
