package org.vireo.text.buffers;

import java.util.List;
import java.util.Set;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.OpenFileCheck;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Part;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers the buffer list, the registers and their options. */
public final class BufferServices {
    private BufferServices() {}

    public static void offerTo(Registry registry) {
        registry.add(
                OpenFileCheck.class,
                (editor, file) -> editor.get(Buffers.class).find(file).isPresent());
        registry.add(Part.class, Part.of(Buffers.class, BufferList::new));
        registry.add(Part.class, Part.of(Registers.class, RegisterFile::new));
        registry.add(ExCommand.class, Backups.COMMAND);
        registry.addAll(Option.class, BufferOptions.all());
        registry.add(
                Listener.class,
                Listener.ofOptions(
                        "directory",
                        Set.of("directory"),
                        (editor, event) -> ((BufferList) editor.get(Buffers.class)).followDirectory()));
        registry.add(
                Option.class,
                Option.someOf(
                                "clipboard cb",
                                Option.Scope.GLOBAL,
                                List.of("unnamed", "unnamedplus"),
                                "",
                                "Whether yanks, deletions and puts that name no register use the register * or +.")
                        .rated(Risk.CONTAINED));
    }
}
