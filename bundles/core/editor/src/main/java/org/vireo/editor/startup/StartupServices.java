package org.vireo.editor.startup;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.event.Event;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.Library;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers the application {@code editor}, and the options that choose among vi's dialects. */
public final class StartupServices {
    private static final long VIMS_UNDO_LEVELS = 1000;

    private StartupServices() {}

    public static void offerTo(Registry registry) {
        registry.add(Part.class, Part.of(Interfaces.class, Interfaces::new));
        registry.add(Application.class, new EditorApplication());
        Personalities.offerTo(registry);
        registry.add(
                ExCommand.class,
                ExCommand.of(
                                "ve[rsion]",
                                ExCommand.Range.NONE,
                                "Show the version.",
                                call -> call.get(Messages.class)
                                        .info(Usage.version(call.editor().extensions())))
                        .rated(Risk.HARMLESS));
        registry.add(
                Listener.class,
                Listener.ofOptions("compatible", Set.of("compatible"), StartupServices::followCompatible));
        registry.add(
                Option.class,
                Option.flag(
                                "compatible",
                                GLOBAL,
                                true,
                                "Whether to be traditional vi rather than Vim. Changing it sets undolevels, equalprg and tweaksection.")
                        .rated(Risk.CONTAINED));

        registry.add(Part.class, Part.of(FutileSettings.class, editor -> new FutileSettings()));
        registry.addAll(
                Option.class,
                Risk.CONTAINED.of(List.of(
                        Option.flag(
                                "exrc ex",
                                GLOBAL,
                                false,
                                "Whether .exrc in the working directory is run at start-up, under safer."),
                        Option.oneOf(
                                "initialstate init",
                                GLOBAL,
                                List.of("vi", "input", "replace", "ex"),
                                "The mode that each new window starts in."),
                        Option.number("exitcode exit", GLOBAL, 0, 0, 255, "The status to exit with, if nothing fails.")
                                .rated(Risk.HARMLESS))));
        registry.add(
                Listener.class,
                new Listener("messages at the start", Set.of(Events.STARTING), StartupServices::seekMessages));
        registry.add(
                Listener.class, Listener.ofOptions("messages", Set.of("elvispath"), StartupServices::seekMessages));
        registry.add(Part.class, Part.of(StartOptions.Stage.class, editor -> new StartOptions.Stage()));
        registry.addAll(Option.class, StartOptions.ALL);
        registry.add(Listener.class, FutileSettings.LISTENER);
    }

    /** Looked for here, so that without any the bundle that translates is never started. */
    private static void seekMessages(Editor editor, Event event) {
        if (editor.get(Library.class).find("messages", "elvis.msg").isPresent()) {
            editor.get(Events.class).fire(Events.MESSAGES_FOUND, "");
        }
    }

    private static void followCompatible(Editor editor, Event event) {
        Options options = editor.get(Options.class);
        Settings here = options.current();
        if (here.get(OptionKeys.COMPATIBLE)) {
            List.of(OptionKeys.UNDOLEVELS, OptionKeys.EQUALPRG, OptionKeys.TWEAKSECTION)
                    .forEach(key -> options.reset(here, key, true));
        } else {
            options.assign(here, OptionKeys.UNDOLEVELS, VIMS_UNDO_LEVELS, true);
            options.assign(here, OptionKeys.EQUALPRG, "", true);
            options.assign(here, OptionKeys.TWEAKSECTION, false, true);
        }
    }
}
