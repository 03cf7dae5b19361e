package org.vireo.api.option;

import java.util.function.Supplier;

/** Holds the values of options. */
public interface Options {
    /** The global values, and those that new buffers and windows start with. */
    Settings global();

    /** The option with a name or alias, whichever bundle comes to declare it. */
    Variable variable(String name);

    /** A number that changes whenever an option is assigned. */
    long assignments();

    /**
     * Sets an option for the user, which fires its events. If {@code lasting}, later buffers and windows get it too.
     */
    void assign(Settings settings, String name, Object value, boolean lasting);

    /** Makes the settings of a new buffer. */
    Settings forBuffer(Object buffer);

    /** Makes the settings of a new window, as a copy of another's or of the global ones. */
    Settings forWindow(Object window, Settings model, Supplier<Settings> itsBuffer);
}
