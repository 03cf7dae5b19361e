package org.vireo.api.ex;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.FormOverride;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** One use of a command, with its addresses worked out and checked. */
@ProviderType
public interface ExCall {
    Editor editor();

    default <T> T get(Class<T> part) {
        return editor().get(part);
    }

    default Window window() {
        return get(Windows.class).current();
    }

    default Buffer buffer() {
        return window().buffer();
    }

    /** How many addresses were given: 0, 1 or 2. A count makes it 2. */
    int addresses();

    long first();

    long last();

    /** The addressed lines as bytes. With no address, this needs no line numbers. */
    Span lines();

    boolean bang();

    /** How many times the name was given, for {@code >>}. */
    int repeats();

    char register();

    OptionalLong count();

    /** The destination line. */
    long target();

    /** The buffer that the destination line is in. */
    Buffer targetBuffer();

    /** The print flags, as written. */
    String flags();

    /**
     * The numbers before a command that counts something other than lines: none, one or two.
     *
     * @param current what {@code .} stands for, and what {@code +1} and {@code -1} start from
     * @param highest what {@code $} stands for
     */
    List<Long> numbers(long current, long highest);

    /** The {@code ++} arguments. */
    FormOverride form();

    /** Runs the {@code +command}, if one was given. */
    void runPlusCommand();

    String argument();

    /** The argument of a command that runs others. It is an error if there is none. */
    default String commands() {
        if (argument().isBlank()) {
            throw new EditorException("A command must follow");
        }
        return argument();
    }

    /**
     * What a parser makes of the argument. When a loop runs the same line again, the earlier result may be given, so a
     * command must always pass the same parser, and its result must depend on the argument alone.
     */
    default <T> T parsedBy(Function<ExCall, T> parser) {
        return parser.apply(this);
    }

    /** Takes the script's next line, or asks the user for one. Empty at the end of input. */
    Optional<String> nextLine();

    /** Commands given as an argument: the text itself or, if it is an opening brace, the lines up to its partner. */
    default String block(String text) {
        if (!text.strip().equals("{")) {
            return text;
        }
        StringBuilder lines = new StringBuilder();
        for (int depth = 1; ; ) {
            String line = nextLine().orElseThrow(() -> new EditorException("Missing }"));
            String bare = line.strip();
            // Inner blocks may be JavaScript's, with lines such as "} else {" and "});".
            depth -= bare.equals("}") || (depth > 1 && bare.startsWith("}")) ? 1 : 0;
            depth += bare.endsWith(" {") || bare.endsWith("({") || bare.endsWith("){") ? 1 : 0;
            if (depth == 0) {
                return lines.toString();
            }
            lines.append(line).append('\n');
        }
    }

    /** Hands back the part of a {@code LINE} argument that follows a {@code |}, to run next. */
    void continueWith(String commands);

    /** Makes a line the current one, with the cursor on its first non-blank. */
    default void goToLineAt(long offset) {
        Text text = buffer().text();
        window().moveTo(Lines.firstNonBlank(text, Math.max(0, Math.min(offset, text.length() - 1))));
    }
}
