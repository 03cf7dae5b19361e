package org.vireo.display.syntax.lexer;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that the lexer carries from one line to the next. From equal states, the same text gets the same faces. */
public final class State {
    final Frame frame;
    /** Regions that start on the next line. */
    final List<Frame> waiting;

    final Expectation expectation;
    final @Nullable Context then;

    State(Frame frame, List<Frame> waiting, Expectation expectation, @Nullable Context then) {
        this.frame = frame;
        this.waiting = waiting;
        this.expectation = expectation;
        this.then = then;
    }

    /**
     * The state at the start of a text that is read by some rules. Others may have the first try at its first token.
     */
    public static State initial(Context context, @Nullable Context first) {
        return new State(Frame.outermost(context), List.of(), Expectation.PATTERN, first);
    }

    /** Whether no string, comment or other region is open. */
    public boolean isOutside() {
        return frame.parent() == null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State that
                && frame.equals(that.frame)
                && waiting.equals(that.waiting)
                && expectation == that.expectation
                && Objects.equals(then, that.then);
    }

    @Override
    public int hashCode() {
        return Objects.hash(frame, waiting, expectation, then);
    }
}
