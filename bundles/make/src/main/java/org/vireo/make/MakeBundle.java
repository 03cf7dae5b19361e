package org.vireo.make;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.LINE;
import static org.vireo.api.option.Option.Scope.BUFFER;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Shell;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Workspace;

/** Offers {@code :make}, the error list and their options. */
@Provides({
    "ExCommand/make",
    "ExCommand/cc",
    "ExCommand/errlist",
    "ExCommand/cnext",
    "ExCommand/cprevious",
    "ExCommand/clist",
    "Option/errlines",
    "Option/anyerror",
    "Option/ae",
    "Option/makeprg",
    "Option/mp",
    "Option/ccprg",
    "Option/cp"
})
public final class MakeBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(ErrorList.class, ErrorList::new));
        registry.addAll(
                ExCommand.class,
                Risk.CONTAINED.of(List.of(
                        ExCommand.of(
                                "mak[e]",
                                NONE,
                                "Run makeprg, and go to the first error.",
                                call -> compile(call, "makeprg"),
                                BANG,
                                LINE,
                                FILES),
                        ExCommand.of(
                                "cc",
                                NONE,
                                "Run ccprg, on this file by default, and go to the first error.",
                                call -> compile(call, "ccprg"),
                                BANG,
                                LINE,
                                FILES),
                        ExCommand.of(
                                "er[rlist]",
                                NONE,
                                "Go to the next error, or to the first one in a file of compiler output.",
                                MakeBundle::errlist,
                                BANG,
                                FILES),
                        ExCommand.of("cn[ext]", NUMBER, "Go to the next error.", call -> step(call, 1), BANG),
                        ExCommand.of("cp[revious]", NUMBER, "Go to the previous error.", call -> step(call, -1), BANG),
                        ExCommand.of(
                                "cl[ist]",
                                NONE,
                                "List the errors.",
                                call -> call.get(ErrorList.class).list()))));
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
                                        settings -> errors(settings).compiledLines(settings.owner(Buffer.class)),
                                        (settings, lines) -> errors(settings)
                                                .setCompiledLines(settings.owner(Buffer.class), (Long) lines))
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

    private static ErrorList errors(Settings settings) {
        return settings.owner(Editor.class).get(ErrorList.class);
    }

    private static void step(ExCall call, int direction) {
        call.get(ErrorList.class).step(direction * (call.addresses() > 0 ? call.last() : 1), call.bang());
    }

    private static void errlist(ExCall call) {
        ErrorList errors = call.get(ErrorList.class);
        if (!call.argument().isEmpty()) {
            errors.replace(call.get(Buffers.class)
                    .read(call.get(FileNames.class).expandOne(call.argument()))
                    .string()
                    .lines()
                    .toList());
        }
        errors.step(1, call.bang());
    }

    private static void compile(ExCall call, String option) {
        call.get(Workspace.class).autowrite();
        if (call.buffer().isModified() && !call.bang()) {
            throw new EditorException(
                    "No write since last change of " + call.buffer().name() + " (add ! to override)");
        }
        String arguments =
                call.argument().isEmpty() ? "" : call.get(FileNames.class).expandCommand(call.argument());
        String program = call.window().settings().string(option);
        String template = program.contains("$1") ? program : program + " $1";
        List<String> output = new ArrayList<>();
        Shell shell = call.get(Shell.class);
        String command = call.get(Expressions.class)
                .fillProgram(
                        template, arguments, shell.syntax().quote(call.buffer().name()));
        int status = shell.build(
                command,
                line -> {
                    call.get(Messages.class).print(line);
                    call.get(Screen.class).redraw();
                },
                output::add);
        if (call.get(ErrorList.class).replace(output)) {
            call.get(ErrorList.class).step(1, false);
        } else {
            call.get(Messages.class).info(status == 0 ? "No errors" : "The command ended with status " + status);
        }
    }
}
