package org.vireo.ui.gui.swing;

import java.util.List;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Editor;
import org.vireo.api.edit.Caret;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.option.OptionKey;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Variable;
import org.vireo.api.script.CommandCall;
import org.vireo.api.script.Commands;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Workspace;

/** The menu bar. It has no shortcuts or mnemonics, since every key belongs to the key set. */
final class Menus {
    final JMenuBar bar = new JMenuBar();

    private final UserInterface.Input input;
    private final Editor editor;
    private final JMenu help;

    Menus(UserInterface.Input input, Dialogs dialogs) {
        this.input = input;
        editor = input.editor();
        menu(
                "File",
                List.of(command("New", Commands.EDIT_NEW), item("Open...", dialogs::open)),
                List.of(
                        item("Save", dialogs::save),
                        item("Save As...", dialogs::saveAs),
                        item("Save All", () -> editor.get(Workspace.class).saveAll(false))),
                List.of(command("Print", Commands.PRINT_OUT)),
                List.of(item("Quit", dialogs::quit)));
        menu(
                "Edit",
                List.of(item("Undo", () -> undo(true)), item("Redo", () -> undo(false))),
                List.of(
                        item("Cut", () -> editor.get(Registers.class).yanked('+', caret().cut())),
                        item("Copy", () -> editor.get(Registers.class).yanked('+', caret().copy())),
                        item("Paste", this::paste)));
        menu(
                "View",
                List.of(
                        toggle("Line Numbers", "number"),
                        toggle("Wrap Lines", "wrap"),
                        toggle("Tabs and Line Ends", "list")),
                List.of(
                        item("Dark", () -> assign(OptionKeys.BACKGROUND, "dark")),
                        item("Light", () -> assign(OptionKeys.BACKGROUND, "light"))),
                List.of(item("Larger Text", () -> zoom(1)), item("Smaller Text", () -> zoom(-1))),
                List.of(
                        toggle("Toolbar", "toolbar"),
                        toggle("Status Bar", "statusbar"),
                        toggle("Scrollbar", "scrollbar")));
        menu(
                "Window",
                List.of(
                        command("Split", Commands.SPLIT),
                        command("Split Side by Side", Commands.VERTICAL_SPLIT),
                        command("New Tab Page", Commands.TAB_NEW)),
                List.of(
                        command("Next", Commands.WINDOW_KEY.with("w")),
                        command("Close", Commands.CLOSE),
                        command("Close Others", Commands.ONLY)));
        help = menu(
                "Help",
                List.of(
                        command("Manual", Commands.HELP),
                        command("Keys", Commands.HELP.with("keys")),
                        command("This Window", Commands.HELP.with("gui.md"))),
                List.of(command("Version", Commands.VERSION)));
    }

    void setLook(Look look) {
        bar.setVisible(look.flag("menubar"));
        help.setText(look.string("help"));
    }

    @SafeVarargs
    private JMenu menu(String label, List<JMenuItem>... groups) {
        JMenu menu = Labels.plain(new JMenu(label));
        for (List<JMenuItem> group : groups) {
            if (menu.getItemCount() > 0) {
                menu.addSeparator();
            }
            group.forEach(menu::add);
        }
        return bar.add(menu);
    }

    private JMenuItem item(String label, Runnable work) {
        JMenuItem item = new JMenuItem(label);
        item.addActionListener(event -> input.perform(work));
        return item;
    }

    private JMenuItem command(String label, CommandCall command) {
        return item(label, () -> command.run(editor));
    }

    private <T> void assign(OptionKey<T> key, T value) {
        Options options = editor.get(Options.class);
        options.assign(options.current(), key, value, true);
    }

    private JMenuItem toggle(String label, String option) {
        return item(label, () -> {
            Variable variable = editor.get(Options.class).variable(option);
            variable.assign(!(Boolean) variable.get(), true);
        });
    }

    private Caret caret() {
        return editor.get(Caret.class);
    }

    /** What is being typed is a step of its own. */
    private void undo(boolean back) {
        editor.get(Buffers.class).endUndoSteps();
        caret().undo(back);
    }

    private void paste() {
        editor.get(Keyboard.class)
                .feed(Keys.paste(editor.get(Registers.class).require('+').text().string()), 1, false);
    }

    private void zoom(int points) {
        Variable font = editor.get(Options.class).variable("font");
        FontName old = FontName.parse(font.get().toString(), Typeface.USUAL);
        font.assign(old.family() + "*" + (old.points() + points), true);
    }
}
