package org.vireo.script.js.graal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;

/** Words what a script threw as one line: {@code file.js:3: message}. */
record Failures(Editor editor, Sandbox sandbox) {
    /** The file that code given to {@code :js} seems to be in. */
    static final String TYPED_FILE = ":js";

    private static final int LONGEST_MESSAGE = 1000;

    /** A syntax error's message starts with its place, and ends with the line of source. */
    private static final String SYNTAX_PLACE = "^SyntaxError: .*?:\\d+:\\d+ ";

    /** @param script the script to name, if what was thrown knows no line */
    EditorException of(PolyglotException failure, String script) {
        Value thrown = failure.getGuestObject();
        boolean said = thrown == null || failure.isSyntaxError() || thrown.hasMember("stack");
        String message = said ? String.valueOf(failure.getMessage()) : sandbox.show(thrown);
        if (failure.isSyntaxError()) {
            message = message.lines().findFirst().orElse("").replaceFirst(SYNTAX_PLACE, "SyntaxError: ");
        }
        return line(placeOf(failure).orElse(script), message.replaceFirst("^Error: ", ""));
    }

    EditorException ofRejection(Value reason, String script) {
        if (!reason.isException()) {
            return line(script, sandbox.show(reason));
        }
        try {
            throw reason.throwException();
        } catch (PolyglotException failure) {
            return of(failure, script);
        }
    }

    private Optional<String> placeOf(PolyglotException failure) {
        Optional<String> inModule = sandbox.internals()
                .takeModuleFailure()
                .map(place -> place(place.getSource().getPath(), place.getStartLine()));
        List<@Nullable SourceSection> places = new ArrayList<>();
        if (failure.isSyntaxError()) {
            places.add(failure.getSourceLocation());
        }
        failure.getPolyglotStackTrace().forEach(frame -> places.add(frame.getSourceLocation()));
        places.add(failure.getSourceLocation());
        for (SourceSection place : places) {
            String path = place == null ? null : place.getSource().getPath();
            if (place != null && path != null && place.hasLines()) {
                return Optional.of(place(path, place.getStartLine()));
            }
        }
        return inModule;
    }

    private String place(String path, int line) {
        return (path.endsWith("/" + TYPED_FILE) ? Script.TYPED.name() : editor.nameOf(Path.of(path))) + ":" + line;
    }

    private static EditorException line(String place, String message) {
        String brief = message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "..." : message;
        String line = String.join(" ", brief.strip().lines().toList());
        // A script that calls itself would be named once for each round.
        return new EditorException(
                line.startsWith(place + ": ") || line.contains(" " + place + ": ") ? line : place + ": " + line);
    }
}
