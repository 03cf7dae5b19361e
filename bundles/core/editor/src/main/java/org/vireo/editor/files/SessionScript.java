package org.vireo.editor.files;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.buffer.FormOverride;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Tiling;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The commands that bring back the open files and their windows. They mean the same in elvis's dialect and in Vim's. */
final class SessionScript {
    private static final String WORDS =
            "blank buffers curdir folds globals help localoptions options resize sesdir skiprtp slash tabpages terminal unix winpos winsize";

    static final Option OPTION = Option.someOf(
                    "sessionoptions ssop",
                    GLOBAL,
                    List.of(WORDS.split(" ", -1)),
                    "blank,buffers,curdir,folds,help,options,tabpages,winsize,terminal",
                    "What :mksession keeps. Of Vim's words, buffers, curdir, sesdir, tabpages, winsize, options and localoptions count.")
            .rated(Risk.HARMLESS);

    static final ExCommand COMMAND = ExCommand.of(
                    "mks[ession]",
                    NONE,
                    "Write a script, Session.vim by default, that brings back the files, windows and tab pages. ! overwrites.",
                    SessionScript::write,
                    BANG,
                    FILES)
            .rated(Risk.CONTAINED);

    private final Editor editor;
    private final Windows windows;
    private final Settings global;
    private final List<String> lines = new ArrayList<>();

    private SessionScript(Editor editor) {
        this.editor = editor;
        windows = editor.get(Windows.class);
        global = editor.get(Options.class).global();
    }

    private static void write(ExCall call) {
        Editor editor = call.editor();
        Path file = call.get(FileNames.class).expandOne(call.argument().isEmpty() ? "Session.vim" : call.argument());
        if (Files.exists(file) && !call.bang()) {
            throw BufferWriter.refusal(editor.nameOf(file) + " exists");
        }
        Buffers buffers = call.get(Buffers.class);
        Buffer script = buffers.scratch(Text.of(new SessionScript(editor).text(file)));
        buffers.write(script, new Span(0, script.text().length()), file, false, new FormOverride("", "unix", false));
    }

    private String text(Path script) {
        lines.addAll(List.of(
                "\" A Vireo session, format 1. Bring it back with vireo -S, or with :source.", "tabonly!", "only!"));
        if (keeps("sesdir") || keeps("curdir")) {
            Optional<Path> directory = keeps("sesdir")
                    ? Optional.ofNullable(script.getParent())
                    : windows.directory(windows.current(), Windows.Reach.EDITOR);
            add("cd", directory);
        }
        for (Buffer buffer : keeps("buffers") ? editor.get(Buffers.class).list() : List.<Buffer>of()) {
            add("badd +" + buffer.text().lineOf(buffer.lastCursor().offset()), buffer.file());
        }
        lines.add("%argdelete");
        OpenFiles workspace = (OpenFiles) editor.get(Workspace.class);
        workspace.arguments().forEach(file -> add("$argadd", Optional.of(file)));
        if (workspace.currentArgument() > 0 && workspace.arguments().stream().allMatch(SessionScript::isOneLine)) {
            lines.add("silent argument " + (workspace.currentArgument() + 1));
        }
        addTabs();
        return String.join("\n", lines) + "\n";
    }

    /** Directories come last, or later windows would start with those of earlier ones. */
    private void addTabs() {
        int current = windows.tabs().indexOf(windows.current());
        List<Tiling> tabs = keeps("tabpages")
                ? windows.tilings()
                : List.of(windows.tilings().get(current));
        // They are all made first, since the row that names them takes room from the windows.
        tabs.stream().skip(1).forEach(tab -> lines.add("tab split"));
        for (int number = 1; number <= tabs.size(); number++) {
            Tiling tab = tabs.get(number - 1);
            lines.add("tabnext " + number);
            List<Window> opened = new ArrayList<>();
            addWindows(tab, opened);
            add("tcd", windows.directory(tab.first(), Windows.Reach.TAB));
            if (keeps("winsize") && opened.size() > 1) {
                inEach(
                        opened,
                        window -> lines.addAll(List.of(
                                "resize " + window.area().height(),
                                "vertical resize " + window.area().width())));
            }
            inEach(opened, this::addView);
            opened.stream()
                    .filter(windows.tabs()::contains)
                    .forEach(window -> lines.add(opened.indexOf(window) + 1 + "wincmd w"));
        }
        lines.add("tabnext " + (keeps("tabpages") ? current + 1 : 1));
    }

    /** Starts in the window that is to become all of a tiling, and ends in its last. */
    private void addWindows(Tiling tiling, List<Window> opened) {
        if (tiling.parts().isEmpty()) {
            opened.add(tiling.first());
            Optional<Path> file = fileOf(tiling.first().buffer());
            if (file.isEmpty()) {
                lines.add("silent enew");
            }
            add("edit", file);
        }
        for (int index = 0; index < tiling.parts().size(); index++) {
            boolean more = index + 1 < tiling.parts().size();
            if (more) {
                lines.addAll(List.of("belowright " + (tiling.stacked() ? "split" : "vsplit"), "wincmd W"));
            }
            addWindows(tiling.parts().get(index), opened);
            if (more) {
                lines.add("wincmd w");
            }
        }
    }

    private void inEach(List<Window> opened, Consumer<Window> work) {
        for (Window window : opened) {
            lines.add(opened.indexOf(window) + 1 + "wincmd w");
            work.accept(window);
        }
    }

    private void addView(Window window) {
        add("lcd", windows.directory(window, Windows.Reach.WINDOW));
        if (keeps("options") || keeps("localoptions")) {
            addOptions(window.settings());
        }
        if (fileOf(window.buffer()).isEmpty()) {
            return;
        }
        // By keys, which stop at the end of a file that has grown shorter.
        Text text = window.buffer().text();
        long before = 0;
        for (long at = text.lineStart(window.cursor()); at < window.cursor(); at = Chars.next(text, at)) {
            before++;
        }
        lines.add("silent! normal! " + text.lineOf(Math.min(window.viewport().top(), window.cursor())) + "Gzt"
                + text.lineOf(window.cursor()) + "G0" + (before == 0 ? "" : before + "l"));
    }

    /** Switches and numbers only, whose values need no quoting. */
    private void addOptions(Settings settings) {
        for (Option option : editor.extensions().active(Option.class)) {
            boolean local = option.scope() == Option.Scope.WINDOW || option.scope() == Option.Scope.BUFFER;
            if (!local || option.view() != null || option.risk() != Risk.HARMLESS) {
                continue;
            }
            Object value = settings.get(option.name());
            if (value.equals(option.initial()) && value.equals(global.get(option.name()))) {
                continue;
            }
            if (value instanceof Boolean on) {
                lines.add("silent! setlocal " + (on ? "" : "no") + option.name());
            } else if (value.toString().matches("-?[\\d,]+")) {
                lines.add("silent! setlocal " + option.name() + "=" + value);
            }
        }
    }

    private void add(String command, Optional<Path> file) {
        if (file.isPresent() && !isOneLine(file.get())) {
            editor.get(Messages.class).error("The session leaves out " + file.get() + ": its name has a newline");
        } else if (file.isPresent()) {
            String name = FileProtocol.urlOf(file.get()).orElse(file.get().toString());
            // A ^M or ^V would be taken for a part of the line's end, so a comment follows it.
            lines.add("silent " + command + " " + FileNames.quote(name)
                    + (name.charAt(name.length() - 1) < ' ' ? " \"" : ""));
        }
    }

    private static Optional<Path> fileOf(Buffer buffer) {
        return buffer.file().filter(SessionScript::isOneLine);
    }

    /** No command can name any other file. */
    private static boolean isOneLine(Path file) {
        return !file.toString().contains("\n");
    }

    private boolean keeps(String word) {
        return global.lists("sessionoptions", word);
    }
}
