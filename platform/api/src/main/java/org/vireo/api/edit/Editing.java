package org.vireo.api.edit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Span;
import org.vireo.api.text.TabStops;
import org.vireo.api.text.Text;

/** Operations on lines that obey a buffer's options. A span stands for the whole lines that it touches. */
@ProviderType
public interface Editing {
    /** Whether the option {@code report} wants the user told of a command that affected so many lines. */
    static boolean isWorthReporting(Settings settings, long lines) {
        long report = settings.get(OptionKeys.REPORT);
        return settings.get(OptionKeys.COMPATIBLE) ? report > 0 && lines >= report : lines > report;
    }

    /** Tells of so many lines, if that is worth it. {@code what} is in the plural, as in "fewer lines". */
    static void report(Settings settings, long lines, String what) {
        if (isWorthReporting(settings, lines)) {
            settings.owner(Editor.class)
                    .get(Messages.class)
                    .info(lines + " " + (lines == 1 ? what.replace("lines", "line") : what));
        }
    }

    /** The steps of an indent: {@code shiftwidth} or, where that is 0, {@code tabstop}. */
    static TabStops shiftStops(Settings settings) {
        TabStops stops = settings.get(OptionKeys.SHIFTWIDTH);
        return stops.repeated() == 0 ? settings.get(OptionKeys.TABSTOP) : stops;
    }

    /**
     * A place at which to break a line.
     *
     * @param gap the blanks that go
     * @param lineStart the indent or leader that the new line gets
     */
    record LineBreak(Span gap, String lineStart) {}

    /** Blanks that fill the columns from one to another, with tabs where the options allow. */
    String fill(Buffer buffer, long fromColumn, long toColumn);

    /** The width of a line's indent. */
    long indentOf(Buffer buffer, long inLine);

    void setIndent(Buffer buffer, long inLine, long width);

    /** Shifts lines right by so many {@code shiftwidth}s; left, if negative. Empty lines stay empty. */
    void shift(Buffer buffer, Span lines, long steps);

    /**
     * Joins a line and those after it into one, and returns where the last of them was joined on.
     *
     * @param spaced whether each joint gets blanks in place of the indent, as {@code J} does
     */
    long join(Buffer buffer, long inLine, long count, boolean spaced);

    /** Refills paragraphs to a width, and returns the start of the last line of the result. */
    long reflow(Buffer buffer, Span lines, long width);

    /** Refills as {@link #reflow} does, and returns where the character at an offset has gone. */
    long reflowFollowing(Buffer buffer, Span lines, long width, long offset);

    /**
     * Refills the paragraph at an offset to {@code textwidth}, if {@code formatoptions} asks for that after each change.
     * Returns where the character there has gone.
     */
    long reflowAfterChange(Buffer buffer, long offset);

    /** Indents lines as C, C++ or Java, going on from the lines above them. */
    void reindent(Buffer buffer, Span lines);

    /** The indent of a line of Lisp that is broken off at an offset. Empty within a string. */
    OptionalLong lispIndent(Buffer buffer, long at);

    /** The indent that {@link #reindent} would give some code, were it the line after the text up to an offset. */
    OptionalLong codeIndent(Buffer buffer, long at, String code);

    /**
     * What a new line starts with, indent included, to go on with the comment that the line up to an offset is in.
     * Empty if there is none.
     *
     * @param above whether the new line comes before this one
     */
    String commentLeader(Text text, long at, boolean above);

    /**
     * The same by a buffer's options, or else the indent of the line on which a comment that has just ended began.
     *
     * @param opened whether the line is opened, rather than broken off
     */
    Optional<String> lineStartInComment(Buffer buffer, long at, boolean above, boolean opened);

    /** What the line up to an offset, which is only a supplied leader, becomes if typing this ends the comment. */
    Optional<String> commentEndedBy(Buffer buffer, long at, String typed);

    /** Where {@code formatoptions} breaks a line that has been typed from one offset to another, in ascending order. */
    List<LineBreak> typingBreaks(Buffer buffer, long typedFrom, long at);

    /** The column at which typed lines are broken; 0 for none, as under {@code paste}. */
    default long textWidth(Buffer buffer) {
        return buffer.settings().get(OptionKeys.PASTE) ? 0 : buffer.settings().get(OptionKeys.TEXTWIDTH);
    }

    /** The same, whatever the window's width: {@code wrapmargin} is a view of {@code textwidth}. */
    default long textWidth(Buffer buffer, int windowWidth) {
        return textWidth(buffer);
    }

    /**
     * The blanks at which to break a line that has been typed up to an offset, so that it fits a width if it can.
     *
     * @param textStart no break is made before this
     */
    Optional<Span> breakPoint(Buffer buffer, long textStart, long at, long width);
}
