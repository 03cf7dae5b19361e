package org.vireo.make;

import static org.vireo.api.option.Option.Scope.BUFFER;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Trust;
import org.vireo.api.edit.ErrorLists;
import org.vireo.api.event.Events;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.ex.FlagHandler;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.Bindings;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.shell.Shell;
import org.vireo.api.ui.Faces;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Offers {@code :make}, {@code :grep}, the quickfix and location lists, and their options. */
@Provides({
    "FlagHandler/-q",
    "Part/org.vireo.api.edit.ErrorLists",
    "ExCommand/make",
    "ExCommand/lmake",
    "ExCommand/cc",
    "ExCommand/errlist",
    "ExCommand/ll",
    "ExCommand/cnext",
    "ExCommand/lnext",
    "ExCommand/cprevious",
    "ExCommand/lprevious",
    "ExCommand/cNext",
    "ExCommand/lNext",
    "ExCommand/cnfile",
    "ExCommand/lnfile",
    "ExCommand/cpfile",
    "ExCommand/lpfile",
    "ExCommand/cNfile",
    "ExCommand/lNfile",
    "ExCommand/cfirst",
    "ExCommand/lfirst",
    "ExCommand/crewind",
    "ExCommand/lrewind",
    "ExCommand/clast",
    "ExCommand/llast",
    "ExCommand/cabove",
    "ExCommand/labove",
    "ExCommand/cbelow",
    "ExCommand/lbelow",
    "ExCommand/cbefore",
    "ExCommand/lbefore",
    "ExCommand/cafter",
    "ExCommand/lafter",
    "ExCommand/cdo",
    "ExCommand/ldo",
    "ExCommand/cfdo",
    "ExCommand/lfdo",
    "ExCommand/copen",
    "ExCommand/lopen",
    "ExCommand/cclose",
    "ExCommand/lclose",
    "ExCommand/cwindow",
    "ExCommand/lwindow",
    "ExCommand/cbottom",
    "ExCommand/lbottom",
    "ExCommand/clist",
    "ExCommand/llist",
    "ExCommand/colder",
    "ExCommand/lolder",
    "ExCommand/cnewer",
    "ExCommand/lnewer",
    "ExCommand/chistory",
    "ExCommand/lhistory",
    "ExCommand/cfile",
    "ExCommand/lfile",
    "ExCommand/cgetfile",
    "ExCommand/lgetfile",
    "ExCommand/caddfile",
    "ExCommand/laddfile",
    "ExCommand/cbuffer",
    "ExCommand/lbuffer",
    "ExCommand/cgetbuffer",
    "ExCommand/lgetbuffer",
    "ExCommand/caddbuffer",
    "ExCommand/laddbuffer",
    "ExCommand/cexpr",
    "ExCommand/lexpr",
    "ExCommand/cgetexpr",
    "ExCommand/lgetexpr",
    "ExCommand/caddexpr",
    "ExCommand/laddexpr",
    "ExCommand/grep",
    "ExCommand/lgrep",
    "ExCommand/grepadd",
    "ExCommand/lgrepadd",
    "ExCommand/vimgrep",
    "ExCommand/lvimgrep",
    "ExCommand/vimgrepadd",
    "ExCommand/lvimgrepadd",
    "Option/errorformat",
    "Option/efm",
    "Option/errorfile",
    "Option/ef",
    "Option/grepprg",
    "Option/gp",
    "Option/grepformat",
    "Option/gfm",
    "Option/switchbuf",
    "Option/swb",
    "Option/errlines",
    "Option/anyerror",
    "Option/ae",
    "Option/makeprg",
    "Option/mp",
    "Option/ccprg",
    "Option/cp"
})
@Uses({
    Bindings.class,
    Buffers.class,
    Decorations.class,
    Events.class,
    Expressions.class,
    Faces.class,
    FileNames.class,
    Messages.class,
    Options.class,
    Patterns.class,
    Screen.class,
    Search.class,
    Shell.class,
    Trust.class,
    Windows.class,
    Workspace.class
})
public final class MakeBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(FlagHandler.class, new FlagHandler("-q", MakeCommands::startAtFirstError));
        registry.add(Part.class, Part.of(Stacks.class, Stacks::new));
        registry.add(Part.class, Part.of(ErrorLists.class, PublicLists::new));
        registry.add(Part.class, Part.of(SharedOptions.class, SharedOptions::new));
        registry.add(
                Listener.class,
                Listener.ofOptions(
                        "make",
                        Set.of("errorformat", "grepprg", "grepformat"),
                        (editor, event) -> editor.get(SharedOptions.class).changed(event.subject())));
        for (List<ExCommand> commands :
                List.of(MakeCommands.ALL, GrepCommands.ALL, ReadCommands.ALL, WalkCommands.ALL, ViewCommands.ALL)) {
            registry.addAll(ExCommand.class, Risk.CONTAINED.of(commands));
        }
        registry.addAll(
                Option.class,
                Risk.CONTAINED.of(List.of(
                        Option.number(
                                        "errlines",
                                        Option.Scope.FILE,
                                        0,
                                        0,
                                        Integer.MAX_VALUE,
                                        "How many lines the buffer had at the last :make. Setting it moves the errors by the difference from buflines.")
                                .viewing(
                                        MakeBundle::compiledLines,
                                        (settings, lines) -> errors(settings)
                                                .ifPresent(list -> list.setCompiledLines(
                                                        settings.owner(Buffer.class), (Long) lines)))
                                .rated(Risk.HARMLESS),
                        Option.list(
                                "errorformat efm",
                                BUFFER,
                                "",
                                "The formats of a compiler's messages. If there are none, those of the usual tools are known."),
                        Option.string(
                                "errorfile ef",
                                GLOBAL,
                                "errors.err",
                                "The file that :cfile reads when it is given none."),
                        Option.string(
                                "grepprg gp",
                                BUFFER,
                                "grep -n $* /dev/null",
                                "What :grep runs: $* is its arguments. The word internal stands for :vimgrep."),
                        Option.list(
                                "grepformat gfm",
                                BUFFER,
                                "%f:%l:%m,%f:%l%m,%f  %l%m",
                                "The formats of what grepprg prints, as in errorformat."),
                        Option.someOf(
                                        "switchbuf swb",
                                        GLOBAL,
                                        List.of("useopen", "usetab", "split", "vsplit", "newtab", "uselast"),
                                        "",
                                        "Which window an entry of the quickfix list is shown in.")
                                .rated(Risk.HARMLESS),
                        Option.flag(
                                "anyerror ae",
                                GLOBAL,
                                false,
                                "Whether errors in files that cannot be written are listed along with the others."),
                        Option.string(
                                "makeprg mp",
                                BUFFER,
                                "make $1",
                                "What :make runs: $1 is its arguments, $2 the file. Without a $1, they are added at the end."),
                        Option.string(
                                "ccprg cp",
                                BUFFER,
                                "cc ($1?$1:$2)",
                                "What :cc runs, like makeprg. ($1?$1:$2) is the arguments, or else the file."))));
    }

    private static Object compiledLines(Settings settings) {
        Buffer buffer = settings.owner(Buffer.class);
        return errors(settings)
                .map(list -> list.compiledLines(buffer))
                .orElseGet(() -> buffer.text().lineCount());
    }

    private static Optional<ErrorList> errors(Settings settings) {
        return settings.owner(Editor.class).get(Stacks.class).quickfix().list();
    }
}
