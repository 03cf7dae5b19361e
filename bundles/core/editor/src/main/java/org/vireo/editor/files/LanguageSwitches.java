package org.vireo.editor.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Part;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Event;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;

/** Vim's {@code :syntax} and {@code :filetype}, as start-up files use them. Both are on to begin with. */
final class LanguageSwitches {
    private static final Set<String> INDENTED_AS_C = Set.of("c", "cpp", "c++", "java");

    private static final int LONGEST_FIRST_LINE = 1000;

    private final Editor editor;
    private final List<Subscription> uncolouring = new ArrayList<>();
    private @Nullable Subscription indenting;

    LanguageSwitches(Editor editor) {
        this.editor = editor;
    }

    void syntax(String argument) {
        boolean on = argument.equals("on") || argument.equals("enable");
        if (!on && !argument.equals("off")) {
            throw new EditorException(":syntax takes on, enable or off");
        }
        boolean wasOff = !uncolouring.isEmpty();
        uncolouring.forEach(Subscription::close);
        uncolouring.clear();
        if (!on) {
            for (String event : List.of("BufEnter", "WinEnter", "VimEnter")) {
                uncolouring.add(editor.get(Events.class).subscribe(event, unused -> uncolour()));
            }
            uncolour();
        } else if (wasOff && here().get(OptionKeys.BUFDISPLAY).startsWith("syntax")) {
            editor.get(Windows.class).current().display("syntax");
        }
    }

    void fileType(String argument) {
        if (argument.equals("detect")) {
            Text text = editor.get(Windows.class).current().buffer().text();
            String firstLine = text.string(0, Math.min(text.lineEnd(0), LONGEST_FIRST_LINE));
            String language = HookSupport.languageOf(editor, here().get(OptionKeys.FILENAME))
                    .or(() -> HookSupport.languageOf(editor, firstLine))
                    .orElse(here().string("filetype"));
            editor.get(Options.class).assign(here(), "filetype", language, false);
            return;
        }
        if (!argument.matches("((plugin|indent)\\s+)*(on|off)")) {
            throw new EditorException(":filetype takes detect, or plugin or indent and then on or off");
        }
        boolean on = argument.endsWith("on");
        if (on || argument.equals("off")) {
            ignoreFileTypes(!on);
        }
        if (argument.contains("indent")) {
            if (indenting != null) {
                indenting.close();
            }
            indenting = on ? editor.get(Events.class).subscribe("FileType", this::chooseIndenting) : null;
        }
    }

    private void ignoreFileTypes(boolean ignored) {
        if (ignored != here().lists(OptionKeys.EVENTIGNORE, "FileType")) {
            List<String> events =
                    new ArrayList<>(List.of(here().get(OptionKeys.EVENTIGNORE).split(",", -1)));
            events.removeAll(List.of("", "FileType"));
            events.addAll(ignored ? List.of("FileType") : List.of());
            editor.get(Options.class).assign(here(), OptionKeys.EVENTIGNORE, String.join(",", events), true);
        }
    }

    private void chooseIndenting(Event event) {
        if (INDENTED_AS_C.contains(event.subject())) {
            here().set(OptionKeys.CINDENT, true);
        }
    }

    private void uncolour() {
        if (here().get(OptionKeys.DISPLAY).startsWith("syntax")) {
            editor.get(Windows.class).current().display("normal");
        }
    }

    private Settings here() {
        return editor.get(Windows.class).current().settings();
    }

    static void offerTo(Registry registry) {
        registry.add(Part.class, Part.of(LanguageSwitches.class, LanguageSwitches::new));
        registry.addAll(
                ExCommand.class,
                Risk.CONTAINED.of(List.of(
                        ExCommand.of(
                                "sy[ntax]",
                                ExCommand.Range.NONE,
                                "With off, show source without colours; on or enable brings them back.",
                                call -> call.get(LanguageSwitches.class)
                                        .syntax(call.argument().strip()),
                                ExCommand.Takes.TEXT),
                        ExCommand.of(
                                "filet[ype]",
                                ExCommand.Range.NONE,
                                "Turn the event FileType on or off, or detect the language again. With indent on, C, C++ and Java get cindent.",
                                call -> call.get(LanguageSwitches.class)
                                        .fileType(call.argument().strip()),
                                ExCommand.Takes.TEXT))));
    }
}
