package org.vireo.guides;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.platform.Risk;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Faces;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;

/** The patterns that {@code :match} has each window highlight. */
final class Matches {
    static final ExCommand COMMAND = ExCommand.of(
                    "mat[ch]",
                    ExCommand.Range.NUMBER,
                    "FACE /pattern/: highlight its matches in this window; none ends that. :2match and :3match hold two more.",
                    call -> call.get(Guides.class).matches().define(call),
                    ExCommand.Takes.LINE)
            .completing((editor, start) -> Stream.concat(Stream.of("none"), editor.get(Faces.class).names().stream())
                    .filter(name -> name.startsWith(start))
                    .toList())
            .rated(Risk.HARMLESS);

    private static final int MOST = 3;

    /** A match that starts further than this before what is on view is not seen. */
    private static final int LOOK_BACK = 1 << 12;

    private final Editor editor;

    /** The lower a number, the later it comes, since it goes on top. */
    private final Map<Window, NavigableMap<Long, Wanted>> byWindow = new WeakHashMap<>();

    private record Wanted(String face, String pattern) {}

    Matches(Editor editor) {
        this.editor = editor;
    }

    List<Decorator.Tint> in(Window window, Span shown) {
        List<Decorator.Tint> tints = new ArrayList<>();
        Text text = window.buffer().text();
        long start = Math.max(text.lineStart(shown.from()), Chars.start(text, shown.from() - LOOK_BACK));
        for (Wanted wanted : byWindow.getOrDefault(window, Collections.emptyNavigableMap())
                .descendingMap()
                .values()) {
            Pattern.Matcher matcher = compile(wanted.pattern()).matcher(text);
            for (Optional<Match> found = matcher.first(start, shown.to()); found.isPresent(); ) {
                Match match = found.get();
                tints.add(new Decorator.Tint(new Span(match.start(), match.end()), wanted.face(), false));
                found = matcher.first(Math.max(match.end(), Chars.next(text, match.start())), shown.to());
            }
        }
        return tints;
    }

    private void define(ExCall call) {
        long number = call.addresses() == 0 ? 1 : call.last();
        if (number < 1 || number > MOST) {
            throw new EditorException("There are only :match, :2match and :3match");
        }
        NavigableMap<Long, Wanted> own = byWindow.computeIfAbsent(call.window(), unused -> new TreeMap<>());
        String argument = call.argument().strip();
        String face = Words.first(argument);
        String rest = Words.rest(argument);
        if (face.isEmpty() || face.equalsIgnoreCase("none") || face.startsWith("|")) {
            own.remove(number);
            goOn(call, face.startsWith("|") ? argument : rest);
            return;
        }
        if (rest.isEmpty() || Character.isLetterOrDigit(rest.charAt(0))) {
            throw new EditorException("Give a face, and a pattern between delimiters");
        }
        Patterns patterns = editor.get(Patterns.class);
        int end = patterns.endOf(rest, 1, rest.charAt(0));
        String pattern = patterns.unguard(rest.substring(1, end), rest.charAt(0));
        compile(pattern);
        goOn(call, rest.substring(Math.min(rest.length(), end + 1)).strip());
        own.put(number, new Wanted(face, pattern));
    }

    private static void goOn(ExCall call, String rest) {
        if (rest.startsWith("|")) {
            call.continueWith(rest.substring(1));
        } else if (!rest.isEmpty() && !rest.startsWith("\"")) {
            throw new EditorException("Trailing characters: " + rest);
        }
    }

    private Pattern compile(String pattern) {
        return editor.get(Patterns.class).compile(pattern, Patterns.Case.EXACT);
    }
}
