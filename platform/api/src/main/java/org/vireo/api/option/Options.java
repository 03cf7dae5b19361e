package org.vireo.api.option;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;

/** Holds the values of options. */
@ProviderType
public interface Options {
    /** The global values, and those that new buffers and windows start with. */
    Settings global();

    /** The values that the current window sees. */
    Settings current();

    /** The option with a name or alias, whichever bundle comes to declare it. */
    Variable variable(String name);

    /** A number that changes whenever an option is assigned. */
    long assignments();

    /**
     * Sets an option for the user, which fires its events. If {@code lasting}, later buffers and windows get it too.
     */
    void assign(Settings settings, String name, Object value, boolean lasting);

    default <T> void assign(Settings settings, OptionKey<T> key, T value, boolean lasting) {
        assign(settings, key.name(), requireNonNull(value), lasting);
    }

    /** Gives an option its default, as {@link #assign} would. */
    void reset(Settings settings, OptionKey<?> key, boolean lasting);

    /** Makes settings that the user has written as {@code :set} takes them, as in a modeline. */
    void apply(Settings settings, String written, boolean lasting);

    /** Makes the settings of a new buffer. */
    Settings forBuffer(Object buffer);

    /** Makes the settings of a new window, as a copy of another's or of the global ones. */
    Settings forWindow(Object window, Settings model, Supplier<Settings> itsBuffer);
}
