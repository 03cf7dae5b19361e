package org.vireo.workbench.input;

import java.util.Set;
import org.vireo.api.core.Part;
import org.vireo.api.core.Scheduler;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.SavedState;
import org.vireo.api.input.Bindings;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers the keyboard, the line editor, the map commands and their options. */
public final class InputServices {
    private InputServices() {}

    public static void offerTo(Registry registry) {
        registry.add(Part.class, Part.of(Maps.class, Maps::new));
        registry.add(SavedState.class, new SavedState("maps", MapScript::of));
        registry.add(Part.class, Part.of(Keyboard.class, MappingKeyboard::new));
        registry.add(Part.class, Part.of(Actions.class, Actions::new));
        registry.add(Part.class, Part.of(Bindings.class, editor -> editor.get(Actions.class)));
        registry.add(Part.class, Part.of(TaskQueue.class, TaskQueue::new));
        registry.add(Part.class, Part.of(Scheduler.class, editor -> editor.get(TaskQueue.class)));
        registry.add(Part.class, Part.of(LineEditor.class, Prompts::new));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(MapCommands.all()));
        registry.add(ExCommand.class, SleepCommand.SLEEP);
        registry.add(Part.class, Part.of(Menu.class, Menu::new));
        registry.add(Part.class, Part.of(MapLog.class, MapLog::new));
        registry.addAll(Option.class, Risk.HARMLESS.of(InputOptions.ofMaps()));
        registry.addAll(Option.class, Risk.HARMLESS.of(InputOptions.ofTimeouts()));
        registry.addAll(Option.class, Risk.HARMLESS.of(InputOptions.ofTyping()));
        registry.add(
                Listener.class, Listener.ofOptions("cleantext", Set.of("compatible"), InputOptions::followCompatible));
        registry.add(
                Listener.class,
                Listener.ofOptions(
                        "map log",
                        Set.of("maplog", "maptrace"),
                        (editor, event) -> editor.get(MapLog.class).followOptions()));
    }
}
