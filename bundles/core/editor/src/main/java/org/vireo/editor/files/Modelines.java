package org.vireo.editor.files;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.ExCall;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Extensions;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/** Finds {@code vi:}, {@code ex:} and {@code vim:} lines, which may set harmless options of this buffer and window. */
final class Modelines {
    private static final int LONGEST_LINE = 1000;
    private static final Pattern MARKER = Pattern.compile("(?:^|\\s)(?:ex|vim?):\\s*(?:set?\\s+([^:]*):.*|(.*))");
    private static final Pattern SETTING = Pattern.compile("([a-z]+)(=[\\w,.+-]*)?");

    private Modelines() {}

    static void run(ExCall call) {
        Text text = call.buffer().text();
        long count = call.window().settings().number("modelines");
        long line = 0;
        for (long seen = 0; seen < count && line < text.length(); seen++, line = Lines.next(text, line)) {
            obey(call, text, line);
        }
        for (line = Math.max(line, Lines.move(text, Lines.last(text), 1 - count));
                count > 0 && line < text.length();
                line = Lines.next(text, line)) {
            obey(call, text, line);
        }
    }

    private static void obey(ExCall call, Text text, long line) {
        Matcher found = MARKER.matcher(text.string(line, Math.min(text.lineEnd(line), line + LONGEST_LINE)));
        if (!found.find()) {
            return;
        }
        String settings = found.group(1) == null ? found.group(2) : found.group(1);
        List<String> refused = new ArrayList<>();
        for (String word : settings.split("\\|\\s*set?\\s|[\\s:]+", -1)) {
            try {
                if (!word.isEmpty()) {
                    set(call, word);
                }
            } catch (EditorException e) {
                refused.add(word);
            }
        }
        if (!refused.isEmpty()) {
            call.get(Messages.class)
                    .error(call.buffer().name() + ": a modeline cannot set " + String.join(" ", refused));
        }
    }

    private static void set(ExCall call, String word) {
        Matcher setting = SETTING.matcher(word);
        Extensions extensions = call.editor().extensions();
        Optional<Option> option = setting.matches()
                ? extensions
                        .find(Option.class, setting.group(1))
                        .or(() -> extensions.find(Option.class, setting.group(1).replaceFirst("^no", "")))
                : Optional.empty();
        if (option.isEmpty()
                || option.get().scope() == GLOBAL
                || (setting.group(2) == null && !(option.get().initial() instanceof Boolean))) {
            throw EditorException.silent();
        }
        boolean modified = call.buffer().isModified();
        call.get(Trust.class)
                .safely(() -> call.get(Options.class).apply(call.window().settings(), word, false));
        // Merely opening a file changes nothing, whatever form its modeline asks for.
        if (!modified) {
            call.buffer().setModified(false);
        }
    }
}
