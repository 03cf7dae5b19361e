package org.vireo.recovery;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;
import static org.vireo.api.option.Option.Scope.BUFFER;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vireo.api.buffer.BufferKeeper;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Secrets;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.ex.FlagHandler;
import org.vireo.api.input.Keyboard;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Offers journals, the commands that use them, and their options. */
@Uses({
    Buffers.class,
    Events.class,
    FileNames.class,
    Keyboard.class,
    Messages.class,
    Options.class,
    Screen.class,
    Secrets.class,
    Windows.class,
    Workspace.class
})
public final class RecoveryBundle extends Contribution {
    private static final List<String> VERBS = List.of("list", "diff", "delete", "resume");

    @Override
    protected void contribute(Registry registry) {
        registry.add(
                BufferKeeper.class,
                (editor, buffer) -> editor.get(Recorder.class).retain(buffer));
        registry.addAll(
                FlagHandler.class,
                List.of(
                        new FlagHandler(
                                "-r",
                                (editor, name) -> new Recovery(editor, Optional.of(editor.resolve(name))).recover()),
                        new FlagHandler(
                                "-L",
                                (editor, unused) ->
                                        editor.get(LeftJournals.class).list()),
                        new FlagHandler(
                                "--session",
                                (editor, name) -> Recovery.named(editor, "").resume())));
        registry.addAll(
                Part.class,
                List.of(
                        Part.of(JournalLocation.class, JournalLocation::new),
                        Part.of(Recorder.class, Recorder::new),
                        Part.of(LeftJournals.class, LeftJournals::new)));
        registry.add(Listener.class, new Listener("recovery", Set.of(Events.STARTING), (editor, event) -> {
            editor.get(Recorder.class).watch();
            editor.get(LeftJournals.class).watch();
        }));
        registry.addAll(
                ExCommand.class,
                Risk.CONTAINED.of(List.of(
                        ExCommand.of(
                                "pre[serve]",
                                NONE,
                                "Put the buffer's journal on the disk now, and keep it even after :quit!, until the buffer is written.",
                                RecoveryBundle::preserve),
                        ExCommand.of(
                                "rec[over]",
                                NONE,
                                "Bring back unsaved text from a journal: this file's, another's, or one by its number. It can be undone, so a ! has no effect.",
                                call -> Recovery.named(call.editor(), call.argument())
                                        .recover(),
                                BANG,
                                FILES),
                        ExCommand.of(
                                        "jou[rnal]",
                                        NONE,
                                        "list the journals left behind; diff or delete one, named as for :recover; or resume the session.",
                                        RecoveryBundle::journal,
                                        TEXT)
                                .completing((editor, word) -> VERBS.stream()
                                        .filter(verb -> verb.startsWith(word))
                                        .toList()))));
        registry.addAll(Option.class, Risk.CONTAINED.of(JournalLocation.options()));
        registry.addAll(
                Option.class,
                Risk.CONTAINED.of(List.of(
                        Option.flag(
                                "journal swapfile swf", BUFFER, true, "Whether changes are journalled, for recovery."),
                        Option.flag(
                                "sync",
                                GLOBAL,
                                false,
                                "Whether each command waits for its journal to reach the disk, against a power cut."),
                        Option.flag(
                                "retain ret",
                                BUFFER,
                                false,
                                "Whether a lasting session keeps the buffer, so that you can quit without writing it."),
                        Option.flag(
                                "tempsession temp",
                                GLOBAL,
                                true,
                                "Whether the session ends with the editor, rather than lasting."),
                        Option.flag(
                                "recovering rflag",
                                GLOBAL,
                                false,
                                "Whether files are being opened for recovery, as under -r. None is then offered."))));
    }

    private static void preserve(ExCall call) {
        call.get(Recorder.class).preserve(call.buffer());
        call.get(Messages.class).info("Preserved " + call.buffer().name());
    }

    private static void journal(ExCall call) {
        String[] words = (call.argument() + " ").split("\\s+", 2);
        Recovery recovery = Recovery.named(call.editor(), words[1].strip());
        switch (words[0]) {
            case "", "list" -> call.get(LeftJournals.class).list();
            case "diff" -> recovery.showDifference();
            case "delete" -> recovery.delete();
            case "resume" -> recovery.resume();
            default -> throw new EditorException(":journal takes one of " + String.join(", ", VERBS));
        }
    }
}
