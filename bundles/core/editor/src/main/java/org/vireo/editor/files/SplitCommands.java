package org.vireo.editor.files;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.PLUS;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.IncomingText;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.script.CommandCall;
import org.vireo.api.script.Commands;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The commands that open a window on a file. */
final class SplitCommands {
    static final List<ExCommand> ALL = List.of(
            opener(
                    "sp[lit]",
                    Windows.Split.STACKED,
                    false,
                    "Open a window above, on this buffer, a file or the output of !command."),
            opener(
                    "vs[plit]",
                    Windows.Split.SIDE_BY_SIDE,
                    false,
                    "Open a window on the left, on a file or on this buffer."),
            opener("new", Windows.Split.STACKED, true, "Open a window above, on a file or an empty buffer."),
            opener("sne[w]", Windows.Split.STACKED, true, "The same as :new."),
            opener(
                    "vne[w]",
                    Windows.Split.SIDE_BY_SIDE,
                    true,
                    "Open a window on the left, on a file or an empty buffer."),
            opener("tabnew", Windows.Split.TAB, true, "Open a tab page, on a file or an empty buffer."),
            opener("tabe[dit]", Windows.Split.TAB, true, "The same as :tabnew."),
            inNewWindow("sn[ext]", Commands.NEXT, PLUS, FILES),
            inNewWindow("sN[ext]", Commands.PREVIOUS, PLUS),
            inNewWindow("sre[wind]", Commands.REWIND, PLUS),
            inNewWindow("sl[ast]", Commands.LAST, PLUS),
            inNewWindow("sfir[st]", Commands.REWIND, PLUS),
            inNewWindow("spr[evious]", Commands.PREVIOUS, PLUS),
            inNewWindow("sar[gument]", CommandCall.of("argument"), PLUS, TEXT),
            inNewWindow("sbn[ext]", CommandCall.of("bnext")),
            inNewWindow("sbp[revious]", CommandCall.of("bprevious")),
            ExCommand.of(
                    "dr[op]",
                    NONE,
                    "Make these files the argument list, and go to a window on the first, or else edit it. After :tab, each gets a tab page.",
                    SplitCommands::drop,
                    PLUS,
                    FILES),
            inNewWindow("sta[g]", Commands.TAG, TEXT),
            inNewWindow("sb[uffer]", Commands.BUFFER, TEXT),
            inNewWindow("sv[iew]", Commands.VIEW, PLUS, FILES),
            ExCommand.of("sa[ll]", NONE, "Open a window for each file of the argument list.", SplitCommands::splitAll));

    private SplitCommands() {}

    private static ExCommand opener(String spelling, Windows.Split how, boolean empty, String help) {
        return ExCommand.of(
                spelling,
                NUMBER,
                help,
                call -> {
                    boolean command = call.argument().startsWith("!");
                    Optional<Path> file = call.argument().isEmpty() || command
                            ? Optional.empty()
                            : Optional.of(call.get(FileNames.class).expandOne(call.argument()));
                    open(call, how, () -> {
                        if (file.isPresent()) {
                            call.get(Workspace.class).visit(file.get(), false);
                        } else if (command) {
                            call.window().show(outputOf(call));
                        } else if (empty) {
                            call.window().show(call.get(Buffers.class).create());
                        }
                    });
                },
                PLUS,
                FILES,
                ExCommand.Takes.SHELL);
    }

    /** Opens a window for some work to fill. The number before the command is its size, or its tab page's place. */
    static void open(ExCall call, Windows.Split how, Runnable fill) {
        Windows windows = call.get(Windows.class);
        if (how == Windows.Split.TAB && call.addresses() > 0) {
            int tabs = windows.tabs().size();
            long after = call.numbers(windows.tabs().indexOf(call.window()) + 1L, tabs)
                    .get(call.addresses() - 1);
            if (after < 0 || after > tabs) {
                throw new EditorException("There is no tab page " + after);
            }
            windows.openingTabsAfter((int) after, () -> windows.split(how, fill));
        } else {
            windows.split(how, fill);
            if (call.addresses() > 0) {
                windows.setSize(how, call.last());
            }
        }
        call.runPlusCommand();
    }

    /** A new buffer with the output of the command after the {@code !}. It needs no saving. */
    private static Buffer outputOf(ExCall call) {
        TextBuilder output = call.get(Buffers.class).newText();
        String command = call.get(FileNames.class).expandCommand(call.argument().substring(1));
        int status = call.get(Shell.class).pipe(command, Text.EMPTY, output::append);
        Buffer buffer = call.get(Buffers.class).create();
        buffer.settings().set(OptionKeys.MODIFIABLE, true);
        buffer.insert(0, IncomingText.beautified(buffer.settings(), output.build()));
        buffer.history().endStep();
        buffer.setModified(false);
        buffer.lastCursor().moveTo(0);
        if (status != 0) {
            call.get(Messages.class).info("The command ended with status " + status);
        }
        return buffer;
    }

    private static ExCommand inNewWindow(String spelling, CommandCall command, ExCommand.Takes... takes) {
        return ExCommand.of(
                spelling,
                NONE,
                "Do :" + command.name() + " in a new window.",
                call -> call.get(Windows.class).split(Windows.Split.STACKED, () -> {
                    command.with(call.argument()).run(call.editor());
                    call.runPlusCommand();
                }),
                takes);
    }

    private static void drop(ExCall call) {
        List<Path> files = ListCommands.named(call);
        OpenFiles workspace = OpenFiles.of(call);
        Windows windows = call.get(Windows.class);
        boolean tabs = windows.placed(Windows.Split.STACKED) == Windows.Split.TAB;
        workspace.setArguments(files, 0);
        for (Path file : tabs ? files : files.subList(0, 1)) {
            if (windowOn(call, file).isPresent()) {
                continue;
            }
            if (tabs ? OpenFiles.isUnused(call.buffer()) : workspace.mayLeave(call.window())) {
                workspace.visit(file, false);
            } else {
                windows.split(Windows.Split.STACKED, () -> workspace.visit(file, false));
            }
        }
        windowOn(call, files.get(0)).ifPresent(windows::focus);
        call.runPlusCommand();
    }

    private static Optional<Window> windowOn(ExCall call, Path file) {
        Optional<Buffer> buffer = call.get(Buffers.class).find(file);
        return Stream.concat(Stream.of(call.window()), call.get(Windows.class).all().stream())
                .filter(window -> buffer.equals(Optional.of(window.buffer())))
                .findFirst();
    }

    private static void splitAll(ExCall call) {
        List<Path> files = new ArrayList<>(call.get(Workspace.class).arguments());
        Collections.reverse(files);
        for (Path file : files) {
            if (call.get(Windows.class).visible().stream()
                    .noneMatch(window -> window.buffer().file().equals(Optional.of(file)))) {
                call.get(Windows.class)
                        .split(
                                Windows.Split.STACKED,
                                () -> call.get(Workspace.class).visit(file, false));
            }
        }
    }
}
