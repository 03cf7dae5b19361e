package org.vireo.ui.gui.swing;

import java.util.List;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Editor;
import org.vireo.api.edit.Caret;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Variable;
import org.vireo.api.ui.UserInterface;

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
                List.of(ex("New", "enew"), item("Open...", dialogs::open)),
                List.of(item("Save", dialogs::save), item("Save As...", dialogs::saveAs), ex("Save All", "wall")),
                List.of(ex("Print", "lpr")),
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
                List.of(ex("Dark", "set background=dark"), ex("Light", "set background=light")),
                List.of(item("Larger Text", () -> zoom(1)), item("Smaller Text", () -> zoom(-1))),
                List.of(
                        toggle("Toolbar", "toolbar"),
                        toggle("Status Bar", "statusbar"),
                        toggle("Scrollbar", "scrollbar")));
        menu(
                "Window",
                List.of(ex("Split", "split"), ex("Split Side by Side", "vsplit"), ex("New Tab Page", "tabnew")),
                List.of(ex("Next", "wincmd w"), ex("Close", "close"), ex("Close Others", "only")));
        help = menu(
                "Help",
                List.of(ex("Manual", "help"), ex("Keys", "help keys"), ex("This Window", "help gui.md")),
                List.of(ex("Version", "version")));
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

    private JMenuItem ex(String label, String command) {
        return item(label, () -> editor.get(Ex.class).run(command));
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
