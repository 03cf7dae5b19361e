package org.vireo.workbench.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.BufferFocus;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.ExternalRegister;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.display.Views;
import org.vireo.api.display.Watchdog;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionFocus;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.Annotations;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.workbench.annotations.Layers;

/** Offers the windows, their commands and their options. */
public final class WindowServices {
    private WindowServices() {}

    public static void offerTo(Registry registry) {
        registry.add(OptionFocus.class, new WindowFocus());
        registry.add(BufferFocus.class, new WindowFocus());
        registry.add(
                ExternalRegister.class,
                new FileNameRegister("%", window -> window.buffer().file()));
        registry.add(ExternalRegister.class, new FileNameRegister("#", Window::alternateFile));
        registry.add(Part.class, Part.of(Windows.class, WindowList::new));
        registry.add(Part.class, Part.of(JumpLock.class, editor -> new JumpLock()));
        registry.add(Part.class, Part.of(Watchdog.class, LayoutThread::new));
        registry.add(Part.class, Part.of(Decorations.class, Decorators::new));
        registry.add(Part.class, Part.of(Annotations.class, Layers::new));
        registry.add(Part.class, Part.of(Views.class, WholeTextViews::new));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(WindowCommands.ALL));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(TabCommands.ALL));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(WindowPrefixes.ALL));
        registry.add(ExCommand.class, DisplayCommands.DISPLAY);
        registry.addAll(Listener.class, DisplayCommands.FOLLOWERS);
        registry.add(
                ExFunction.class,
                new ExFunction(
                        "window",
                        "The windowid of a window that shows a buffer; empty if none does.",
                        WindowServices::windowShowing,
                        Risk.HARMLESS));
        registry.addAll(Option.class, WindowOptions.all());
    }

    private static String windowShowing(Editor editor, String name) {
        Windows windows = editor.get(Windows.class);
        List<Window> candidates = new ArrayList<>(windows.all());
        if (candidates.remove(windows.current())) {
            candidates.add(0, windows.current());
        }
        Optional<Buffer> buffer = editor.get(Buffers.class).named(name);
        return candidates.stream()
                .filter(window -> buffer.equals(Optional.of(window.buffer())))
                .map(window -> String.valueOf(window.id()))
                .findFirst()
                .orElse("");
    }
}
