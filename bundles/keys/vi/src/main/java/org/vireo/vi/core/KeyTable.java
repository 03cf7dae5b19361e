package org.vireo.vi.core;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.vireo.api.input.KeyNames;

/** Fills the tables that map keys to motions and commands. */
public final class KeyTable {
    private KeyTable() {}

    /** Adds an entry under each of some keys, which are written by name with blanks between. */
    public static <T> void put(Map<String, T> table, String names, T entry) {
        keys(names).forEach(keys -> table.put(keys, entry));
    }

    /** The runs of keys that some names stand for. */
    public static Set<String> keys(String names) {
        Set<String> keys = new HashSet<>();
        for (String name : names.split(" ", -1)) {
            keys.add(KeyNames.parse(name));
        }
        return keys;
    }
}
