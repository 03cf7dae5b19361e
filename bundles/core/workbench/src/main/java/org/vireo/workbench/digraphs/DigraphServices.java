package org.vireo.workbench.digraphs;

import java.util.List;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.SavedState;
import org.vireo.api.input.Digraphs;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers the digraph table, and the command that lists and changes it. */
public final class DigraphServices {
    private DigraphServices() {}

    public static void offerTo(Registry registry) {
        ExCommand digraph = ExCommand.of(
                        "dig[raph]",
                        ExCommand.Range.NONE,
                        "List the digraphs; remove a pair; or give pairs a character or a decimal code. Without !, an ASCII character gets its high bit set.",
                        call -> new DigraphCommand(call).run(),
                        ExCommand.Takes.BANG,
                        ExCommand.Takes.KEYS)
                .rated(Risk.HARMLESS);
        registry.addAll(ExCommand.class, List.of(digraph, digraph.alias("digraphs")));
        registry.add(Part.class, Part.of(DigraphTable.class, editor -> new DigraphTable()));
        registry.add(Part.class, Part.of(Digraphs.class, editor -> editor.get(DigraphTable.class)));
        registry.add(SavedState.class, new SavedState("digraphs", DigraphCommand::restoring));
    }
}
