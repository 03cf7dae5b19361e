package org.vireo.vi.insert;

import java.util.Optional;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.input.Keys;
import org.vireo.api.input.LineEditor;
import org.vireo.vi.core.Memory;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** ^R while inserting. */
final class InsertedRegister {
    private InsertedRegister() {}

    /** A register goes in as if typed, but its control characters stay text. After ^O or ^P it is not indented. */
    static void read(Vi vi, Insert insert) {
        int first = vi.keyboard().nextUnmapped();
        boolean verbatim = first == Keys.control('O') || first == Keys.control('P');
        int name = verbatim || first == Keys.control('R') ? vi.keyboard().nextUnmapped() : first;
        Optional<Clip> clip = vi.get(LineEditor.class).prepareRegister(name)
                ? vi.get(Registers.class).get((char) name)
                : Optional.empty();
        if (first == '.') {
            insert.replay(vi.get(Memory.class).lastInsert());
        } else if (clip.isEmpty()) {
            insert.refuse();
        } else if (verbatim || name == '+' || name == '*') {
            insert.insertAsItIs(clip.get().text().string());
        } else {
            insert.replay(Request.quoted(clip.get().text().string())
                    .replace("\026\n", "\n")
                    .replace("\026\t", "\t"));
        }
    }
}
