package org.vireo.api.window;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Span;
import org.vireo.api.ui.Screen;

/**
 * What is shown with some text, and is no part of it. Motions pass over it. Any text is safe in it.
 *
 * @param face drawn over the text of the span or, if that is empty, over the character there
 * @param sign one or two columns in the gutter, beside the line where the span starts
 * @param after follows the end of that line
 * @param inline stands just before the span, pushing the text aside
 * @param below rows under that line
 */
public record Annotation(
        Span span,
        @Nullable String face,
        Screen.@Nullable Caption sign,
        Screen.@Nullable Caption after,
        Screen.@Nullable Caption inline,
        List<Screen.Caption> below) {

    /** One that shows nothing yet. */
    public static Annotation on(Span span) {
        return new Annotation(span, null, null, null, null, List.of());
    }

    /** Whether its face is drawn over the character at an offset. */
    public boolean covers(long offset) {
        return face != null && (span.contains(offset) || offset == span.from());
    }

    public Annotation at(Span other) {
        return new Annotation(other, face, sign, after, inline, below);
    }

    public Annotation withFace(String chosen) {
        return new Annotation(span, chosen, sign, after, inline, below);
    }

    public Annotation withSign(String text, String textFace) {
        return new Annotation(span, face, new Screen.Caption(text, textFace), after, inline, below);
    }

    public Annotation withAfter(String text, String textFace) {
        return new Annotation(span, face, sign, new Screen.Caption(text, textFace), inline, below);
    }

    public Annotation withInline(String text, String textFace) {
        return new Annotation(span, face, sign, after, new Screen.Caption(text, textFace), below);
    }

    public Annotation withBelow(List<Screen.Caption> rows) {
        return new Annotation(span, face, sign, after, inline, List.copyOf(rows));
    }
}
