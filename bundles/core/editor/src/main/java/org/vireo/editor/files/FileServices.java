package org.vireo.editor.files;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.buffer.FileNameResolver;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionType;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.ChangeGuard;
import org.vireo.api.window.Scratches;
import org.vireo.api.window.Workspace;

/** Offers the workspace, file-name expansion, their commands and their options. */
public final class FileServices {
    private FileServices() {}

    public static void offerTo(Registry registry) {
        registry.add(ChangeGuard.class, new WorkspaceHooks());
        registry.add(FileNameResolver.class, new WorkspaceHooks());
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(SplitCommands.ALL));
        LanguageSwitches.offerTo(registry);
        registry.add(Part.class, Part.of(Workspace.class, OpenFiles::new));
        registry.add(Part.class, Part.of(Scratches.class, ScratchBuffers::new));
        registry.add(Part.class, Part.of(FileNames.class, NameExpander::new));
        registry.add(Part.class, Part.of(DiskWatch.class, DiskWatch::new));
        registry.add(Part.class, Part.of(WriteNotice.class, editor -> new WriteNotice()));
        registry.add(Listener.class, WriteNotice.LISTENER);
        registry.add(Listener.class, DiskWatch.LISTENER);
        registry.add(Listener.class, HookSupport.FOLLOWER);

        registry.addAll(ExCommand.class, HookSupport.COMMANDS);
        registry.addAll(Option.class, HookSupport.OPTIONS);
        registry.addAll(Option.class, NameExpander.OPTIONS);
        registry.addAll(Option.class, NameOptions.ALL);
        for (List<ExCommand> commands : List.of(
                FileCommands.ALL,
                FindCommands.ALL,
                WriteCommands.ALL,
                ListCommands.ALL,
                ArgumentCommands.ALL,
                BufferCommands.ALL)) {
            registry.addAll(ExCommand.class, Risk.CONTAINED.of(commands));
        }
        registry.add(Part.class, Part.of(Confirmation.class, Confirmation::new));
        registry.addAll(ExCommand.class, List.of(DiskWatch.COMMAND, Confirmation.COMMAND, SessionScript.COMMAND));
        registry.addAll(Option.class, List.of(DiskWatch.OPTION, Confirmation.OPTION, SessionScript.OPTION));
        offerOptionsTo(registry);
    }

    private static void offerOptionsTo(Registry registry) {
        registry.addAll(
                Option.class,
                Risk.CONTAINED.of(List.of(
                        Option.flag(
                                "autowrite aw",
                                GLOBAL,
                                false,
                                "Whether changes are written before :next, :tag, :make, :! and the like."),
                        Option.flag(
                                "hidden hid",
                                GLOBAL,
                                false,
                                "Whether a buffer may keep unsaved changes while no window shows it."),
                        Option.flag("write", GLOBAL, true, "Whether files may be written at all."),
                        Option.flag(
                                "writeany wa", GLOBAL, false, "Whether :write may overwrite another file without a !."),
                        Option.flag(
                                "beautify bf",
                                GLOBAL,
                                false,
                                "Whether control characters other than tabs and form feeds are dropped from what is typed, read from a text file, or given by a program."),
                        Option.flag(
                                        "comment",
                                        GLOBAL,
                                        false,
                                        "Whether a file opens with the cursor after the shell, C or C++ comment that it starts with.")
                                .rated(Risk.HARMLESS),
                        Option.of(
                                        "shortmess shm",
                                        GLOBAL,
                                        new OptionType.Letters("filmnrwxaoOstTWAIcCqFS"),
                                        "",
                                        "Shorter messages: [+] (m), [RO] (r), [w] (w), or all three (a); nothing on writing (W), opening (F) or a search that wraps (s); no count of matches (S). Vim's other letters are for messages that Vireo lacks.")
                                .rated(Risk.HARMLESS),
                        Option.string("previousdir pdir", GLOBAL, "", "Where :cd - goes. It starts as $OLDPWD.")
                                .following(in -> in.owner(Editor.class)
                                        .host()
                                        .variable("OLDPWD")
                                        .orElse("")))));
    }
}
