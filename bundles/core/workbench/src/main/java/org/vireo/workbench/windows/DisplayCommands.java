package org.vireo.workbench.windows;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.util.List;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.event.Event;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.Windows;

/** The ways to choose a window's display mode. */
final class DisplayCommands {
    static final ExCommand DISPLAY = ExCommand.of(
                    "di[splay]",
                    NONE,
                    "List the display modes, or put this window in one. A language may follow syntax.",
                    DisplayCommands::display,
                    TEXT)
            .completing(DisplayCommands::complete)
            .rated(Risk.HARMLESS);

    static final List<Listener> FOLLOWERS = List.of(
            new Listener(
                    "display",
                    Set.of("BufCreate", "BufReadPre", "BufReadPost", "BufNewFile", "BufEnter", "WinEnter"),
                    DisplayCommands::follow),
            Listener.ofOptions("display option", Set.of("bufdisplay"), DisplayCommands::follow));

    private DisplayCommands() {}

    /** {@code ^Wd}: between plain text and the buffer's own mode, or between a language's source and its rendering. */
    static void toggle(ExCall call) {
        DisplayChoice choice = choiceOf(call.editor());
        String preferred = choice.preferred();
        String now = DisplayChoice.nameIn(choice.actual());
        String language = DisplayChoice.argumentIn(preferred);
        if (DisplayChoice.nameIn(preferred).equals("syntax") && exists(call, language)) {
            choice.choose(now.equals("syntax") ? language : preferred);
        } else if (now.equals(DisplayChoice.NORMAL)) {
            call.window().display(preferred.equals(DisplayChoice.NORMAL) ? "hex" : preferred);
        } else {
            boolean onSource = now.equals("syntax") && call.window().settings().get(OptionKeys.INITIALSYNTAX);
            call.window()
                    .display(
                            onSource && !DisplayChoice.nameIn(preferred).equals(now)
                                    ? preferred
                                    : DisplayChoice.NORMAL);
        }
    }

    private static void display(ExCall call) {
        if (!call.argument().isBlank()) {
            call.window().display(call.argument().strip().replace('\t', ' '));
            return;
        }
        String now = DisplayChoice.nameIn(choiceOf(call.editor()).actual());
        for (DisplayMode mode : call.editor().extensions().all(DisplayMode.class)) {
            call.editor()
                    .guard(
                            mode,
                            () -> call.get(Messages.class)
                                    .print(String.format(
                                            "%c %-9s %s",
                                            mode.name().equals(now) ? '*' : ' ', mode.name(), mode.help())));
        }
    }

    static void choose(Editor editor, EditorWindow window, String setting) {
        String name = DisplayChoice.nameIn(setting);
        String full = editor.extensions()
                .find(DisplayMode.class, name)
                .map(DisplayMode::name)
                .orElseGet(() -> {
                    List<String> candidates = complete(editor, name);
                    if (candidates.size() != 1) {
                        throw new EditorException("No such display mode: " + name);
                    }
                    return candidates.get(0);
                });
        String chosen = (full + " " + DisplayChoice.argumentIn(setting)).strip();
        if (window.id() == EditorWindow.UNSEEN) {
            // An autocommand for a file that is being read means the window that will show it.
            window.settings().set(OptionKeys.BUFDISPLAY, chosen);
        } else {
            DisplayChoice choice = window.display();
            choice.choose(chosen.equals(DisplayChoice.nameIn(choice.preferred())) ? choice.preferred() : chosen);
        }
    }

    private static List<String> complete(Editor editor, String start) {
        editor.extensions().start(DisplayMode.class, name -> name.startsWith(start));
        return editor.extensions().active(DisplayMode.class).stream()
                .map(DisplayMode::name)
                .filter(name -> name.startsWith(start))
                .toList();
    }

    private static void follow(Editor editor, Event event) {
        boolean option = event.name().equals("OptChanged");

        DisplayChoice choice = choiceOf(editor);
        boolean reading = event.name().equals("BufCreate") || event.name().equals("BufReadPre");
        if (option || reading) {
            choice.followBuffer();
        }
        if (!reading) {
            choice.announce();
        }
    }

    private static boolean exists(ExCall call, String name) {
        return call.editor().extensions().find(DisplayMode.class, name).isPresent();
    }

    private static DisplayChoice choiceOf(Editor editor) {
        return ((EditorWindow) editor.get(Windows.class).current()).display();
    }
}
