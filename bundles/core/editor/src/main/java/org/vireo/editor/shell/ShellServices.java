package org.vireo.editor.shell;

import java.util.List;
import org.vireo.api.buffer.ByteFilter;
import org.vireo.api.buffer.ExternalRegister;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Jobs;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Text;

/** Offers the shell, its commands and their options. */
public final class ShellServices {
    private ShellServices() {}

    public static void offerTo(Registry registry) {
        registry.addAll(ExternalRegister.class, List.of(new Clipboard.Register('+'), new Clipboard.Register('*')));
        registry.add(ByteFilter.class, ShellServices::filter);
        registry.add(Part.class, Part.of(Shell.class, ChildProcesses::new));
        registry.add(Part.class, Part.of(Jobs.class, JobList::new));
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(ShellCommands.ALL));
        registry.addAll(Option.class, ShellOptions.ALL);
    }

    /** It is the user's hook that asks for a filter, even when a plugin reads or writes. No plugin can, without leave. */
    private static Text filter(Editor editor, String command, Text bytes) {
        Text[] result = {bytes};
        editor.actors()
                .alone(Authority.USER, () -> result[0] = editor.get(Shell.class).transform(command, bytes));
        return result[0];
    }
}
