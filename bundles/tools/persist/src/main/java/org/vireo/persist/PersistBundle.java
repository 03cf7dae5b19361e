package org.vireo.persist;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import java.util.Set;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.EarlierRuns;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.search.Search;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Keeps places, marks, registers, lists and undo between runs. Nothing starts it until one of its names is used. */
@Provides({
    "Option/persistfile",
    "Option/perf",
    "Option/persist",
    "Option/pers",
    "Option/undofile",
    "Option/udf",
    "Option/undodir",
    "Option/udir",
    "ExCommand/oldfiles",
    "ExCommand/wundo",
    "ExCommand/rundo"
})
@Uses({
    Buffers.class,
    Events.class,
    FileNames.class,
    LineEditor.class,
    Messages.class,
    Options.class,
    Registers.class,
    Search.class,
    Trust.class,
    Windows.class,
    Workspace.class
})
public final class PersistBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(PlaceKeeper.class, PlaceKeeper::new));
        registry.add(
                Listener.class,
                Listener.ofOptions(
                        "persist",
                        Set.of("persistfile", "persist"),
                        (editor, event) -> editor.get(PlaceKeeper.class).followOption(event.subject())));
        registry.add(Part.class, Part.of(UndoKeeper.class, UndoKeeper::new));
        registry.add(
                Listener.class,
                Listener.ofOptions("undo files", Set.of("undofile"), (editor, event) -> editor.get(UndoKeeper.class)));
        registry.add(EarlierRuns.class, new OldFiles());
        registry.add(ExCommand.class, OldFiles.COMMAND.rated(Risk.CONTAINED));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(UndoKeeper.COMMANDS));
        registry.addAll(Option.class, Risk.CONTAINED.of(UndoKeeper.OPTIONS));
        registry.addAll(
                Option.class,
                Risk.CONTAINED.of(
                        List.of(
                                Option.string(
                                        "persistfile perf",
                                        GLOBAL,
                                        "",
                                        "Where cursors, marks and the like are kept between runs; empty for nowhere."),
                                Option.of(
                                        "persist pers",
                                        GLOBAL,
                                        new OptionType.Checked(Policy::parse),
                                        Policy.INITIAL,
                                        "What persistfile keeps: cursor change hours:N marks regions folds external:top|skip ex:N search:N args registers:BYTES max:BYTES."))));
    }
}
