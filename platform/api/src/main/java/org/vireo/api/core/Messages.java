package org.vireo.api.core;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/** What the editor tells the user. Any text is safe here: control characters are shown, not obeyed. */
@ProviderType
public interface Messages {
    /** A line of output that a command prints on purpose. In batch it goes to stdout. */
    void print(String line);

    /** A remark on what happened. Batch runs leave it out. */
    void info(String remark);

    /** A remark that calls for care. It rings the bell under {@code warningbells}. */
    default void warning(String remark) {
        info(remark);
    }

    /** A complaint. In batch it goes to stderr. An empty one only rings the bell. */
    void error(String complaint);

    /**
     * Gives the details, such as a stack, of a complaint that may be about to be made. When one is made that holds its
     * words, {@code :messages} keeps them below it.
     */
    void explain(String complaint, List<String> details);

    /**
     * Puts later remarks and complaints in other words. An empty result is left out, and a leading ^G rings the bell.
     */
    void translateBy(UnaryOperator<String> translation);

    /** Chooses whether remarks are left out, as in batch. */
    void setQuiet(boolean quiet);

    boolean isQuiet();

    /** How many messages have gone to the screen. */
    long shown();

    /** Runs work with what it prints going to a visitor, and its remarks left out. */
    void divert(Consumer<String> printed, Runnable work);

    /**
     * Gives a visitor each later message too, even a remark that is left out. Meanwhile, quiet also keeps what is
     * printed off the screen.
     */
    Subscription copyTo(Consumer<String> visitor);
}
