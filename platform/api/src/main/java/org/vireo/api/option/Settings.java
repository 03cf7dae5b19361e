package org.vireo.api.option;

import org.vireo.api.text.TabStops;

/** Option values as seen from one place: a window sees its own, its buffer's and the global ones. */
public interface Settings {
    /** An option's value, by name or alias. */
    Object get(String name);

    /** Gives an option a value here, checked against its type. */
    void set(String name, Object value);

    /** The window, buffer or editor that these settings belong to. Views of its state use this. */
    <T> T owner(Class<T> type);

    default boolean flag(String name) {
        return (Boolean) get(name);
    }

    default long number(String name) {
        return (Long) get(name);
    }

    default String string(String name) {
        return (String) get(name);
    }

    default TabStops stops(String name) {
        return (TabStops) get(name);
    }

    /** Whether a comma list has an item. */
    default boolean lists(String name, String item) {
        return ("," + string(name) + ",").contains("," + item + ",");
    }
}
