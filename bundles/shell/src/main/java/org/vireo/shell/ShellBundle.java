package org.vireo.shell;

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
        registry.addAll(Option.class, ShellOptions.ALL);
    }
}
