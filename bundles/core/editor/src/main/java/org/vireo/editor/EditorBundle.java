package org.vireo.editor;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Library;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.search.Patterns;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.editor.files.FileServices;
import org.vireo.editor.shell.ShellServices;
import org.vireo.editor.startup.StartupServices;

/** The life of one editor: its flags, its documents and the programs that it runs. */
@Uses({
    Buffers.class,
    Events.class,
    Keyboard.class,
    Library.class,
    LineEditor.class,
    Messages.class,
    Options.class,
    Patterns.class,
    Scheduler.class,
    Screen.class,
    Trust.class,
    Windows.class
})
public final class EditorBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        FileServices.offerTo(registry);
        ShellServices.offerTo(registry);
        StartupServices.offerTo(registry);
    }
}
