package org.vireo.editor.files;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.LanguageDetector;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.Windows;

/**
 * The commands and options that the standard read and write hooks are made of, and the events that follow from them.
 */
final class HookSupport {
    static final List<ExCommand> COMMANDS = List.of(ExCommand.of(
                    "modelines",
                    ExCommand.Range.NONE,
                    "Set the harmless options that this buffer's modelines name.",
                    Modelines::run)
            .rated(Risk.HARMLESS));

    static final List<Option> OPTIONS = Risk.CONTAINED.of(List.of(
            Option.flagOrText(
                    "backup bk",
                    GLOBAL,
                    "Whether the before-write hook runs :backup; or, as in nvi, the name of a private copy, numbered if it starts with N."),
            Option.flag("modeline ml", GLOBAL, false, "Whether the after-read hook runs :modelines."),
            Option.number("modelines mls", GLOBAL, 5, 0, 100, "How many lines at each end of a file may be modelines."),
            Option.oneOf(
                            "prefersyntax psyn",
                            GLOBAL,
                            List.of("never", "writable", "local", "always"),
                            "Which formatted files the after-read hook opens as source.")
                    .rated(Risk.HARMLESS),
            Option.string(
                            "filetype ft",
                            Option.Scope.FILE,
                            "",
                            "The buffer's language. Setting it colours the text, and fires FileType.")
                    .rated(Risk.HARMLESS)));

    static final Listener FOLLOWER = Listener.ofOptions(
            "file options", Set.of("filetype", "fileencoding", "readeol", "fileformat", "bomb"), (editor, event) -> {
                if (event.subject().equals("filetype")) {
                    followFileType(editor);
                } else {
                    editor.get(Events.class)
                            .fire(
                                    "FileEncoding",
                                    editor.get(Windows.class).current().buffer().name());
                }
            });

    private HookSupport() {}

    private static void followFileType(Editor editor) {
        Settings settings = editor.get(Windows.class).current().settings();
        String language = settings.string("filetype");
        String display = settings.get(OptionKeys.BUFDISPLAY);
        boolean source = display.equals("normal") || display.startsWith("syntax");
        if (source
                && !(display.equals("syntax")
                        && language.equals(languageOf(editor, settings.get(OptionKeys.FILENAME))
                                .orElse("")))) {
            boolean known = !language.isEmpty()
                    && editor.extensions().find(DisplayMode.class, "syntax").isPresent();
            editor.get(Options.class)
                    .assign(settings, OptionKeys.BUFDISPLAY, known ? "syntax " + language : "normal", false);
        }
        if (!language.isEmpty()) {
            editor.get(Events.class).fire("FileType", language);
            if (source) {
                editor.get(Events.class).fire("Syntax", language);
            }
        }
    }

    static Optional<String> languageOf(Editor editor, String clue) {
        return editor.extensions().find(LanguageDetector.class).flatMap(detector -> detector.languageOf(editor, clue));
    }
}
