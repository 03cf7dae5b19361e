package org.vireo.files;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.Windows;

/** The commands and options that the standard read and write hooks are made of, and the events that follow from them. */
final class HookSupport {
    static final List<ExCommand> COMMANDS = List.of(
            ExCommand.of(
                            "modelines",
                            ExCommand.Range.NONE,
                            "Set the harmless options that this buffer's modelines name.",
                            Modelines::run)
                    .rated(Risk.HARMLESS),
            ExCommand.of(
                            "backup",
                            ExCommand.Range.NONE,
                            "Copy this buffer's file, as it is on disk, to its name with .bak added.",
                            HookSupport::backUp)
                    .rated(Risk.CONTAINED));

    static final List<Option> OPTIONS = Risk.CONTAINED.of(List.of(
            Option.flag("backup bk", GLOBAL, false, "Whether the before-write hook runs :backup."),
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

    static final Listener FOLLOWER = new Listener("file options", Set.of("OptChanged"), (editor, event) -> {
        switch (event.subject()) {
            case "filetype" -> followFileType(editor);
            case "readeol", "fileformat", "bomb" ->
                editor.get(Events.class)
                        .fire(
                                "FileEncoding",
                                editor.get(Windows.class).current().buffer().name());
            default -> {}
        }
    });

    private HookSupport() {}

    private static void followFileType(Editor editor) {
        Settings settings = editor.get(Windows.class).current().settings();
        String language = settings.string("filetype");
        String display = settings.string("bufdisplay");
        boolean source = display.equals("normal") || display.startsWith("syntax");
        if (source
                && !(display.equals("syntax")
                        && language.equals(editor.get(Expressions.class).evaluate("knownsyntax(filename)")))) {
            boolean known = !language.isEmpty()
                    && editor.get(Expressions.class)
                            .isTrue(editor.get(Expressions.class).evaluate("feature(\"syntax\")"));
            editor.get(Options.class).assign(settings, "bufdisplay", known ? "syntax " + language : "normal", false);
        }
        if (!language.isEmpty()) {
            editor.get(Events.class).fire("FileType", language);
            if (source) {
                editor.get(Events.class).fire("Syntax", language);
            }
        }
    }

    /** By way of a new file, so that a failure keeps the last copy, and a link in the copy's place is not written through. */
    private static void backUp(ExCall call) {
        Path file = Writer.fileOf(call.buffer());
        Path copy = file.resolveSibling(file.getFileName() + ".bak");
        Path partial = file.resolveSibling(".vireo-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
        try {
            if (Files.isRegularFile(file)) {
                Files.copy(file, partial, StandardCopyOption.COPY_ATTRIBUTES);
                Files.move(partial, copy, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            partial.toFile().delete();
            throw EditorException.of("Cannot write " + call.editor().nameOf(copy), e);
        }
    }
}
