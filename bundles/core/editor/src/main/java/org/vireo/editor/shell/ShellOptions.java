package org.vireo.editor.shell;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.io.File;
import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.platform.Risk;

/** The options that say how a command is put to the shell. Until it is set, each has the value that suits the shell. */
final class ShellOptions {
    static final List<Option> ALL = Risk.CONTAINED.of(List.of(
            Option.string(
                            "shell sh",
                            GLOBAL,
                            "/bin/sh",
                            "The shell that runs commands, with any flags. It starts as $SHELL or, on Windows, $COMSPEC.")
                    .following(in ->
                            Invocation.usualShell(in.owner(Editor.class).host().environment(), PathSyntax.NATIVE)),
            Option.string(
                            "shellcmdflag shcf",
                            GLOBAL,
                            "-c",
                            "The flags that come before the command. The default suits the shell.")
                    .following(in -> usual(in).flags()),
            Option.string("shellquote shq", GLOBAL, "", "What goes round the command, but not its redirection."),
            Option.string(
                            "shellxquote sxq",
                            GLOBAL,
                            "",
                            "What goes round the command and its redirection. The default suits the shell.")
                    .following(in -> usual(in).outerQuote()),
            Option.string(
                            "shellpipe",
                            GLOBAL,
                            Invocation.TEE,
                            "What takes the output of :make to the file %s, where errors are looked for. The default suits the shell.")
                    .following(in -> usual(in).pipe()),
            Option.string(
                            "shellredir srr",
                            GLOBAL,
                            Invocation.TO_FILE,
                            "What takes the output of a filter or :read ! to the file %s. The default suits the shell.")
                    .following(in -> usual(in).redirection()),
            Option.flag(
                    "shellslash ssl",
                    GLOBAL,
                    false,
                    "On Windows, whether the names that %, # and completion give have forward slashes."),
            Option.flag("warn", GLOBAL, true, "Whether :! warns of unsaved changes.")
                    .rated(Risk.HARMLESS)));

    private ShellOptions() {}

    static Invocation chosen(Settings settings) {
        Invocation usual = usual(settings);
        return new Invocation(
                usual.program(),
                PathSyntax.NATIVE,
                settings.get(OptionKeys.SHELLCMDFLAG),
                settings.string("shellquote"),
                settings.string("shellxquote"),
                settings.string("shellpipe"),
                settings.string("shellredir"));
    }

    /** A shell's own name may have blanks in it. */
    private static Invocation usual(Settings settings) {
        String shell = settings.get(OptionKeys.SHELL);
        boolean oneName = !shell.contains(" ") || new File(shell).isFile();
        return Invocation.usual(oneName ? List.of(shell) : Invocation.words(shell), PathSyntax.NATIVE);
    }
}
