package org.vireo.api.option;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.text.TabStops;

/** Option values as seen from one place: a window sees its own, its buffer's and the global ones. */
@ProviderType
public interface Settings {
    /** An option's value, by name or alias. */
    Object get(String name);

    /** Gives an option a value here, checked against its type. */
    void set(String name, Object value);

    <T> T get(OptionKey<T> key);

    /** Sets an option, unless its key has a fallback and no running bundle declares it. */
    <T> void set(OptionKey<T> key, T value);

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

    /**
     * The path that a file name in an option's value stands for. Only a leading {@code ~} or {@code $NAME} is expanded.
     */
    default Path resolve(String name) {
        Editor editor = owner(Editor.class);
        int end = 0;
        while (end < name.length() && !PathSyntax.NATIVE.isSeparator(name.charAt(end))) {
            end++;
        }
        String first = name.substring(0, end);
        String folder = first.equals("~")
                ? string("home")
                : first.startsWith("$")
                        ? editor.host().variable(first.substring(1)).orElse(first)
                        : first;
        return editor.resolve(folder + name.substring(end));
    }

    /** Whether a comma list has an item. */
    default boolean lists(String name, String item) {
        return ("," + string(name) + ",").contains("," + item + ",");
    }

    default boolean lists(OptionKey<String> key, String item) {
        return ("," + get(key) + ",").contains("," + item + ",");
    }
}
