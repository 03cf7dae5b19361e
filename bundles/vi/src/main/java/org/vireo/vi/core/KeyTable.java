package org.vireo.vi.core;

import java.util.Map;
import org.vireo.api.input.KeyNames;

/** Fills the tables that map keys to motions and commands. */
public final class KeyTable {
    private KeyTable() {}

    /** Adds an entry under each of some keys, which are written by name with blanks between. */
    public static <T> void put(Map<String, T> table, String names, T entry) {
        for (String name : names.split(" ", -1)) {
            table.put(KeyNames.parse(name), entry);
        }
    }
}
