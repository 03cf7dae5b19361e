package org.vireo.keys.lv;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Personality;

/**
 * One of LV's key sets.
 *
 * @param keys the part that reads and runs one command
 * @param firstLine the number that it gives a buffer's first line
 */
record Emulation(String name, Class<? extends Runnable> keys, int firstLine) implements Personality {
    @Override
    public void runCommand(Editor editor) {
        try {
            editor.get(keys).run();
        } catch (Withdrawn byTheUser) {
            editor.get(Keyboard.class).abandon();
        }
    }

    @Override
    public void enter(Editor editor) {
        editor.get(LvSetup.class).open(firstLine);
    }

    @Override
    public void leave(Editor editor) {
        editor.get(LvSetup.class).close();
    }

    @Override
    public boolean tellsApart(int key) {
        return keys.equals(Brief.class);
    }

    /** LV's {@code -n} is no reason to go without a journal. */
    @Override
    public List<String> translate(List<String> arguments) {
        List<String> translated = new ArrayList<>();
        for (String word : arguments) {
            boolean flag = word.equals("-n") && !translated.contains("--");
            translated.addAll(flag ? List.of("--cmd", "set nolvrestore") : List.of(word));
        }
        return translated;
    }
}
