package org.vireo.keys.tvx;

import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Trust;
import org.vireo.api.edit.Caret;
import org.vireo.api.edit.Editing;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.input.Personality;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The keys of TVX, VIX and EMAX. */
@Provides({"Personality/tvx", "Personality/vix", "Personality/emax", "ExCommand/tvx", "Part/org.vireo.keys.tvx.Tvx"})
@Uses({
    Buffers.class,
    Caret.class,
    Editing.class,
    Ex.class,
    FileNames.class,
    Keyboard.class,
    LineEditor.class,
    Messages.class,
    Options.class,
    Patterns.class,
    Screen.class,
    Search.class,
    Trust.class,
    Windows.class,
    Workspace.class
})
public final class TvxBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Tvx.class, Tvx::new));
        registry.add(ExCommand.class, TvxCommand.COMMAND);
        for (Dialect dialect : Dialect.values()) {
            registry.add(Personality.class, new Keyed(dialect));
        }
    }

    private record Keyed(Dialect dialect) implements Personality {
        @Override
        public String name() {
            return dialect.word();
        }

        @Override
        public void runCommand(Editor editor) {
            editor.get(Tvx.class).interpreter.runTyped(dialect);
        }

        @Override
        public void leave(Editor editor) {
            editor.get(Tvx.class).display.leave();
        }

        @Override
        public boolean worksByLines() {
            return true;
        }

        @Override
        public List<String> translate(List<String> arguments) {
            return TvxFlags.translate(arguments);
        }
    }
}
