package org.vireo.script.js.graal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;

/**
 * Words what a script threw as one line, {@code file.js:3: message}, and leaves its stack for {@code :messages}.
 *
 * @param plugin whose files are named from its own folder on
 */
record Failures(Editor editor, Sandbox sandbox, @Nullable Script plugin) {
    /** The file that code given to {@code :js} seems to be in. */
    static final String TYPED_FILE = ":js";

    private static final int LONGEST_MESSAGE = 1000;
    private static final int MOST_FRAMES = 20;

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
        EditorException line = line(placeOf(failure).orElse(script), message.replaceFirst("^Error: ", ""));
        editor.get(Messages.class).explain(line.getMessage(), stackOf(failure));
        return line;
    }

    EditorException ofRejection(Value reason, String script) {
        return reason.isException() ? of(thrown(reason), script) : line(script, sandbox.show(reason));
    }

    /** The calls that are in progress, the latest first. */
    List<String> stack() {
        return stackOf(thrown(sandbox.error("")));
    }

    /** Where a function is written. */
    Optional<String> placeOf(Value function) {
        return placeOf(sandbox.locationOf(function));
    }

    private static PolyglotException thrown(Value error) {
        try {
            throw error.throwException();
        } catch (PolyglotException failure) {
            return failure;
        }
    }

    private List<String> stackOf(PolyglotException failure) {
        List<String> lines = new ArrayList<>();
        for (PolyglotException.StackFrame frame : failure.getPolyglotStackTrace()) {
            SourceSection section = frame.isGuestFrame() ? frame.getSourceLocation() : null;
            if (section != null && isInFile(section) && lines.size() < MOST_FRAMES) {
                String file = section.getSource().getName();
                String place = (isTyped(file) ? "js" : editor.nameOf(Path.of(file))) + ":" + section.getStartLine()
                        + ":" + section.getStartColumn();
                String function = Objects.toString(frame.getRootName(), "");
                boolean named = !function.isEmpty() && !function.startsWith(":") && !function.startsWith("<");
                lines.add("    at " + (named ? function + " (" + place + ")" : place));
            }
        }
        return lines;
    }

    private Optional<String> placeOf(PolyglotException failure) {
        Optional<String> inModule = sandbox.internals()
                .takeModuleFailure()
                .filter(section -> isFile(section.getSource().getName()))
                .map(section -> place(section.getSource().getName(), section.getStartLine()));
        List<@Nullable SourceSection> sections = new ArrayList<>();
        if (failure.isSyntaxError()) {
            sections.add(failure.getSourceLocation());
        }
        failure.getPolyglotStackTrace().forEach(frame -> sections.add(frame.getSourceLocation()));
        sections.add(failure.getSourceLocation());
        for (SourceSection section : sections) {
            Optional<String> place = placeOf(section);
            if (place.isPresent()) {
                return place;
            }
        }
        return inModule;
    }

    private Optional<String> placeOf(@Nullable SourceSection section) {
        return section != null && isInFile(section)
                ? Optional.of(place(section.getSource().getName(), section.getStartLine()))
                : Optional.empty();
    }

    private static boolean isInFile(SourceSection section) {
        return section.hasLines() && isFile(section.getSource().getName());
    }

    /** The name of a source that came from a file is its absolute path. */
    static boolean isFile(String source) {
        return new File(source).isAbsolute() && source.indexOf('\0') < 0;
    }

    private static boolean isTyped(String source) {
        return source.endsWith(File.separator + TYPED_FILE);
    }

    private String place(String source, int line) {
        if (isTyped(source)) {
            return (plugin == null ? "js" : plugin.name() + " (:js)") + ":" + line;
        }
        Path file = Path.of(source);
        boolean own = plugin != null && file.startsWith(plugin.folder());
        return (plugin != null && own ? plugin.name() + "/" + plugin.folder().relativize(file) : editor.nameOf(file))
                + ":" + line;
    }

    private static EditorException line(String place, String message) {
        String brief = message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "..." : message;
        String line = String.join(" ", brief.strip().lines().toList());
        // A script that calls itself would be named once for each round.
        return new EditorException(
                line.startsWith(place + ": ") || line.contains(" " + place + ": ") ? line : place + ": " + line);
    }
}
