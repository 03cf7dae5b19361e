package org.vireo.shell;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Shell;

/** Offers the shell, its commands and their options. */
public final class ShellBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Shell.class, ChildProcesses::new));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(ShellCommands.ALL));
        registry.addAll(
                Option.class,
                Risk.CONTAINED.of(List.of(
                        Option.string(
                                "shell sh", GLOBAL, "/bin/sh", "The shell that runs commands. It starts as $SHELL."),
                        Option.flag("warn", GLOBAL, true, "Whether :! warns of unsaved changes.")
                                .rated(Risk.HARMLESS))));
    }
}
