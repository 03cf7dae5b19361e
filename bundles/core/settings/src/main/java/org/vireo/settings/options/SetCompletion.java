package org.vireo.settings.options;

import java.util.List;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;

/** Completes the names of options, and their values. */
final class SetCompletion {
    private SetCompletion() {}

    static List<String> of(Editor editor, String word) {
        int equals = word.indexOf('=');
        Stream<String> candidates = equals < 0 ? names(editor, word) : values(editor, word.substring(0, equals));
        return candidates.filter(candidate -> candidate.startsWith(word)).toList();
    }

    private static Stream<String> names(Editor editor, String word) {
        return editor.extensions().all(Option.class).stream()
                .filter(Option::hasEffect)
                .map(option -> word.startsWith("no")
                                && option.initial() instanceof Boolean
                                && !option.name().startsWith(word)
                        ? "no" + option.name()
                        : option.name());
    }

    /** The words that it may be or, if it may be anything, what it is now. */
    private static Stream<String> values(Editor editor, String name) {
        Settings settings = editor.get(Options.class).current();
        return editor.extensions().find(Option.class, name).stream()
                .flatMap(option -> option.type().words().isEmpty()
                        ? Stream.of(SetWords.quote(settings.get(name).toString()))
                        : option.type().words().stream())
                .map(value -> name + "=" + value);
    }
}
