package org.vireo.make;

import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.KEYS;
import static org.vireo.api.ex.ExCommand.Takes.LINE;

import java.util.List;
import java.util.function.BiConsumer;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Words;
import org.vireo.api.window.Workspace;

/** The commands that search files, by a program or by the editor's own patterns. */
final class GrepCommands {
    static final List<ExCommand> ALL = new Twins()
            .add(
                    "gr[ep] lgr[ep]",
                    NUMBER,
                    "Make a LIST of what grepprg finds, and go to the first unless there is a !.",
                    external("grep"),
                    BANG,
                    KEYS,
                    FILES)
            .add(
                    "grepa[dd] lgrepa[dd]",
                    NUMBER,
                    "Add what grepprg finds to the LIST.",
                    external("grepadd"),
                    BANG,
                    KEYS,
                    FILES)
            .add(
                    "vim[grep] lv[imgrep]",
                    NUMBER,
                    "Make a LIST of the matches of /pattern/ in files. The flag g takes all in a line, and j does not go to the first.",
                    internal("vimgrep"),
                    BANG,
                    LINE,
                    FILES)
            .add(
                    "vimgrepa[dd] lvimgrepa[dd]",
                    NUMBER,
                    "Add the matches of /pattern/ in files to the LIST.",
                    internal("vimgrepadd"),
                    BANG,
                    LINE,
                    FILES)
            .commands();

    private GrepCommands() {}

    /** The argument of {@code :vimgrep}, and the commands after it. */
    private record Request(String pattern, String flags, String files, String following) {
        static Request of(String argument, Patterns patterns) {
            if (argument.isBlank()) {
                throw new EditorException("A pattern and files are needed");
            }
            char delimiter = argument.charAt(0);
            if (Chars.isWord(delimiter)) {
                return upToBar(Words.first(argument), "", Words.rest(argument));
            }
            int end = patterns.endOf(argument, 1, delimiter);
            if (end == argument.length()) {
                throw new EditorException("The pattern has no closing " + delimiter);
            }
            int files = end + 1;
            while (files < argument.length() && "gj".indexOf(argument.charAt(files)) >= 0) {
                files++;
            }
            if (argument.startsWith("f ", files)) {
                throw new EditorException("There is no flag f, for fuzzy matching");
            }
            return upToBar(
                    patterns.unguard(argument.substring(1, end), delimiter),
                    argument.substring(end + 1, files),
                    argument.substring(files));
        }

        private static Request upToBar(String pattern, String flags, String rest) {
            int bar = 0;
            for (boolean quoted = false; bar < rest.length() && (quoted || rest.charAt(bar) != '|'); bar++) {
                quoted ^= rest.charAt(bar) == '`';
                bar += rest.startsWith("\\|", bar) ? 1 : 0;
            }
            String files = rest.substring(0, bar).strip();
            if (files.isEmpty()) {
                throw new EditorException("Files must follow the pattern");
            }
            return new Request(pattern, flags, files, rest.substring(Math.min(rest.length(), bar + 1)));
        }
    }

    private static BiConsumer<ExCall, ListStack> external(String name) {
        return (call, stack) -> {
            String program = call.window().settings().string("grepprg");
            if (program.equals("internal")) {
                search(call, Filling.of(call.editor(), stack, name));
                return;
            }
            if (call.argument().isBlank()) {
                throw new EditorException("Arguments for grepprg are needed");
            }
            call.get(Workspace.class).autowrite();
            Filling filling = Filling.of(call.editor(), stack, name);
            filling.from(call.argument(), () -> {
                MakeCommands.Output output = MakeCommands.run(call, command(call, program));
                if (output.lines().isEmpty()) {
                    call.get(Messages.class).info("No match: " + call.argument());
                }
                return filling.read(output.lines(), "grepformat");
            });
            if (!call.bang()) {
                filling.jump(false);
            }
        };
    }

    private static String command(ExCall call, String program) {
        String whole =
                program.contains("$*") ? program.replace("$*", call.argument()) : program + " " + call.argument();
        // Here a ! is for the program, and never stands for the last command.
        return call.get(FileNames.class).expandCommand(whole.replaceAll("(?<!\\\\)!", "\\\\!"));
    }

    private static BiConsumer<ExCall, ListStack> internal(String name) {
        return (call, stack) -> search(call, Filling.of(call.editor(), stack, name));
    }

    private static void search(ExCall call, Filling filling) {
        call.get(Trust.class).require(Permission.FILES, ":" + filling.command());
        Request request = Request.of(call.argument().stripLeading(), call.get(Patterns.class));
        String source = !request.pattern().isEmpty()
                ? request.pattern()
                : call.get(Search.class).lastSource().orElseThrow(() -> new EditorException("No previous pattern"));
        Pattern pattern = call.get(Patterns.class).compile(source, Patterns.Case.NEVER_SMART);
        long most = call.addresses() > 0 && call.last() > 0 ? call.last() : Long.MAX_VALUE;
        FileSearch search =
                new FileSearch(call.editor(), pattern, request.flags().contains("g"), most);
        String title = call.argument()
                .substring(0, call.argument().length() - request.following().length());
        List<Diagnostic> found = filling.from(
                title.replaceFirst("\\|$", ""),
                () -> search.in(call.get(FileNames.class).expand(request.files())));
        if (found.isEmpty()) {
            throw new EditorException("No match: " + source
                    + search.trouble().map(why -> " (" + why + ")").orElse(""));
        }
        if (!request.flags().contains("j")) {
            filling.jump(call.bang());
        }
        search.trouble().ifPresent(call.get(Messages.class)::warning);
        if (!request.following().isBlank()) {
            call.continueWith(request.following());
        }
    }
}
