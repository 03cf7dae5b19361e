package org.vireo.editor.files;

import static org.vireo.api.option.Option.Scope.BUFFER;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.platform.Risk;

/** The options that say how file names are read, and where files are looked for. */
final class NameOptions {
    /** The characters that {@code shellmeta} can take the meaning from. */
    private static final String META = "~{[*?$`'\"\\";

    private static final List<String> RULES = List.of("tilde", "dollar", "paren", "wildcard", "special", "space");

    static final List<Option> ALL = Risk.CONTAINED.of(List.of(
            Option.string(
                            "home",
                            GLOBAL,
                            "",
                            "The folder that ~ stands for, and that :cd alone goes to. It starts as $HOME.")
                    .following(in -> in.owner(Editor.class).host().home().toString()),
            Option.list(
                            "cdpath",
                            GLOBAL,
                            "",
                            "The folders that :cd looks in, between colons or commas; an empty one is the working directory. It starts as $CDPATH.")
                    .following(in ->
                            in.owner(Editor.class).host().variable("CDPATH").orElse("")),
            Option.list(
                    "path",
                    GLOBAL,
                    "",
                    "The folders, between colons or commas, where :edit, :next and :args look for a file that is not in the working directory. For :find and gf, ** in one stands for those below it."),
            Option.list("suffixesadd sua", BUFFER, "", "The endings that :find and gf try on a name."),
            Option.of(
                            "wildignore wig",
                            GLOBAL,
                            new OptionType.Checked(WholeNameWildcards::check),
                            "",
                            "Wildcards, between commas, for the files that other wildcards and completion leave out.")
                    .rated(Risk.HARMLESS),
            Option.someOf(
                    "filenamerules fnr",
                    GLOBAL,
                    RULES,
                    String.join(",", RULES),
                    "What has a meaning in file names: ~, $NAME, (expression), wildcards, % and #, spaces between them."),
            Option.string(
                    "shellmeta",
                    GLOBAL,
                    META,
                    "The characters that are expanded in file names. One that is left out stands for itself."),
            Option.flag(
                            "completebinary cob",
                            GLOBAL,
                            false,
                            "Whether binary files are offered in completion, beside others.")
                    .rated(Risk.HARMLESS)));

    private NameOptions() {}

    /** Whether the options leave a character the meaning that it may have in a file name. */
    static boolean isSpecial(char c, Settings settings) {
        String rule =
                switch (c) {
                    case '~' -> "tilde";
                    case '$' -> "dollar";
                    case '(' -> "paren";
                    case '*', '?', '[', '{' -> "wildcard";
                    case '%', '#' -> "special";
                    case ' ' -> "space";
                    default -> "";
                };
        return (rule.isEmpty() || settings.lists("filenamerules", rule))
                && !(rule.equals("wildcard") && settings.get(OptionKeys.SAFER))
                && (META.indexOf(c) < 0 || settings.string("shellmeta").indexOf(c) >= 0);
    }

    /**
     * The first that passes a test of the places that a name has in the folders of a list.
     *
     * @param written as the user gave it: one that starts with {@code .} or {@code ..} is not looked for
     * @param file what it stands for in the working directory
     */
    static Optional<Path> along(Editor editor, String option, String written, Path file, Predicate<Path> wanted) {
        Settings settings = editor.get(Options.class).global();
        boolean anchored =
                PathSyntax.NATIVE.rootLength(written) > 0 || written.matches("(?s)\\.\\.?([/\\\\].*)?|[~$].*");
        if (anchored
                || !file.startsWith(editor.directory())
                || settings.string(option).isEmpty()) {
            return Optional.of(file).filter(wanted);
        }
        return PathSyntax.NATIVE.split(settings.string(option), ",").stream()
                .map(folder ->
                        settings.resolve(folder).resolve(editor.directory().relativize(file)))
                .filter(wanted)
                .findFirst();
    }

    /** The file to edit for a name: the one here or else, by {@code path}, one that exists elsewhere. */
    static Path toEdit(Editor editor, String written, Path file) {
        return Files.exists(file)
                ? file
                : along(editor, "path", written, file, Files::exists).orElse(file);
    }
}
