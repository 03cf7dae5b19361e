package org.vireo.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Event;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Ex;
import org.vireo.api.option.Settings;
import org.vireo.api.window.Windows;

/** Vim's {@code :syntax} and {@code :filetype}, as start-up files use them. Both are on to begin with. */
final class Switches {
    private static final Set<String> INDENTED_AS_C = Set.of("c", "cpp", "c++", "java");

    private final Editor editor;
    private final List<Subscription> uncolouring = new ArrayList<>();
    private @Nullable Subscription indenting;

    Switches(Editor editor) {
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
        } else if (wasOff && here().string("bufdisplay").startsWith("syntax")) {
            editor.get(Ex.class).run("display syntax");
        }
    }

    void fileType(String argument) {
        if (argument.equals("detect")) {
            editor.get(Ex.class).run("let filetype = knownsyntax(filename) || knownsyntax(firstline()) || filetype");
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
        if (ignored != here().lists("eventignore", "FileType")) {
            editor.get(Ex.class).run("set eventignore" + (ignored ? "+" : "-") + "=FileType");
        }
    }

    private void chooseIndenting(Event event) {
        if (INDENTED_AS_C.contains(event.subject())) {
            here().set("cindent", true);
        }
    }

    private void uncolour() {
        if (here().string("display").startsWith("syntax")) {
            editor.get(Ex.class).run("display normal");
        }
    }

    private Settings here() {
        return editor.get(Windows.class).current().settings();
    }
}
