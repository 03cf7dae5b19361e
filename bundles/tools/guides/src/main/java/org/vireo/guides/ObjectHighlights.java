package org.vireo.guides;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.ObjectFinder;
import org.vireo.api.option.Options;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;

/** The text objects around the cursor that {@code hlobject} and {@code hllayers} ask for. */
final class ObjectHighlights {
    private static final Pattern KIND = Pattern.compile("[\\s,]*(V?)([ai]\\S)[\\s,]*");

    private final Editor editor;
    private @Nullable Question asked;
    private List<Decorator.Tint> answer = List.of();

    record Kind(String name, boolean wholeLines) {}

    private record Question(Text text, long cursor, long assignments) {}

    ObjectHighlights(Editor editor) {
        this.editor = editor;
    }

    /** Reads the value of {@code hlobject}. */
    static List<Kind> parse(String written) {
        List<Kind> kinds = new ArrayList<>();
        Matcher matcher = KIND.matcher(written);
        for (int at = 0; at < written.length(); at = matcher.end()) {
            if (!matcher.region(at, written.length()).lookingAt()) {
                throw new EditorException("must list text objects, such as \"iw,Va{\"");
            }
            kinds.add(new Kind(matcher.group(2), !matcher.group(1).isEmpty()));
        }
        return kinds;
    }

    /** From the outermost in. */
    List<Decorator.Tint> around(Window window) {
        Question question = new Question(
                window.buffer().text(),
                window.cursor(),
                editor.get(Options.class).assignments());
        if (!question.equals(asked)) {
            answer = find(window);
            asked = question;
        }
        return answer;
    }

    private List<Decorator.Tint> find(Window window) {
        List<Kind> kinds = parse(window.settings().string("hlobject"));
        long wanted = kinds.isEmpty() ? 0 : window.settings().number("hllayers");
        Text text = window.buffer().text();
        List<Decorator.Tint> found = new ArrayList<>();
        for (int layer = 0; layer < wanted; layer++) {
            Kind kind = kinds.get(Math.min(layer, kinds.size() - 1));
            editor.get(ObjectFinder.class)
                    .atCursor(kind.name(), Math.max(1, layer - kinds.size() + 2))
                    .filter(span -> !span.isEmpty())
                    .map(span -> kind.wholeLines()
                            ? new Span(text.lineStart(span.from()), Lines.next(text, span.to() - 1))
                            : span)
                    .ifPresent(span -> found.add(0, new Decorator.Tint(span, "", isWholeLines(text, span))));
        }
        return IntStream.range(0, found.size())
                .mapToObj(depth -> new Decorator.Tint(
                        found.get(depth).span(),
                        "hlobject" + (depth + 1),
                        found.get(depth).toEdge()))
                .toList();
    }

    private static boolean isWholeLines(Text text, Span span) {
        return text.byteAt(span.from() - 1) == '\n' && text.byteAt(span.to() - 1) == '\n';
    }
}
