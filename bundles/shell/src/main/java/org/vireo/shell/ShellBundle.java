package org.vireo.shell;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;
import org.vireo.api.shell.Shell;

/** Offers the shell, its commands and their options. */
public final class ShellBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Shell.class, ChildProcesses::new));
        registry.addAll(ExCommand.class, ShellCommands.ALL);
        registry.addAll(
                Option.class,
                List.of(
                        Option.string(
                                "shell sh", GLOBAL, "/bin/sh", "The shell that runs commands. It starts as $SHELL."),
                        Option.flag("warn", GLOBAL, true, "Whether :! warns of unsaved changes."),
                        Option.flag(
                                        "restricted",
                                        GLOBAL,
                                        false,
                                        "Whether child processes are refused. Once on, it stays on.")
                                .viewing(
                                        in -> processes(in).isRestricted(),
                                        (in, value) -> processes(in).setRestricted((Boolean) value))));
    }

    private static ChildProcesses processes(Settings settings) {
        return (ChildProcesses) settings.owner(Editor.class).get(Shell.class);
    }
}
