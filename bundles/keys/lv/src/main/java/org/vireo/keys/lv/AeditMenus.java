package org.vireo.keys.lv;

import static org.vireo.keys.lv.Menu.asks;
import static org.vireo.keys.lv.Menu.does;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Caret;
import org.vireo.api.input.Keys;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.TabStops;
import org.vireo.api.window.Windows;

/** What AEDIT's menus hold. */
record AeditMenus(Editor editor, SharedCommands tools) {
    /** More digits than this would overflow a count. */
    private static final int LONGEST_COUNT = 18;

    Menu commands(Supplier<Runnable> last, Consumer<Aedit.Mode> startTyping) {
        FindCommands finder = tools.finder();
        return new Menu(
                "",
                asks("Again", last),
                does("Block", tools.blocks()::begin),
                asks("Find", () -> finder.askFind(true, 1)),
                asks("-find", () -> finder.askFind(false, 1)),
                asks("Get", this::get),
                submenu("Hex", this::hex),
                does("Insert", () -> startTyping.accept(Aedit.Mode.INSERT)),
                submenu("Jump", this::jump),
                does("Other", () -> tools.documents().cycle(1)),
                submenu("Paragraph", this::paragraph),
                submenu("Quit", this::quit),
                asks("Replace", () -> finder.askReplace(false, 1)),
                asks("?replace", () -> finder.askReplace(true, 1)),
                submenu("Set", this::set),
                submenu("Tag", () -> new Menu("Tag", tags(tools.moves()::setMark))),
                does("Undo", () -> editor.get(Caret.class).undo(true)),
                does("Version", dialog()::showVersion),
                submenu("Window", tools.panes()::menu),
                does("eXchange", () -> startTyping.accept(Aedit.Mode.OVERTYPE)),
                asks("/Repeat", this::repeat),
                asks("!System", dialog()::shellCommand),
                does(":ex", () -> editor.get(Caret.class).runCommandLine()));
    }

    Menu blockCommands(Supplier<Runnable> last) {
        Blocks blocks = tools.blocks();
        return new Menu(
                "Block",
                onBlock("Buffer", blocks::copy),
                onBlock("Clear", blocks::clear),
                onBlock("Delete", blocks::cut),
                asks("Find", () -> tools.finder().askFind(true, 1)),
                asks("-find", () -> tools.finder().askFind(false, 1)),
                submenu("Jump", this::jump),
                onBlock("Put", () -> tools.documents().writeBlock(blocks.span(), dialog().file("Put the block in"))),
                onBlock("Tab", () -> blocks.indent('\t')),
                asks("Again", last));
    }

    /** Again may run it when the block is gone. */
    private Menu.Entry onBlock(String label, Runnable work) {
        return does(label, () -> {
            if (!tools.blocks().isMarked()) {
                throw new EditorException("No block is marked");
            }
            work.run();
        });
    }

    private Runnable get() {
        Optional<Path> file = dialog().optionalFile("Get a file, or Enter for the clipboard");
        return () -> file.ifPresentOrElse(tools.documents()::insert, tools.blocks()::paste);
    }

    private Menu hex() {
        return new Menu(
                "Hex",
                asks("Input", () -> with(dialog().line("Hexadecimal code", ""), tools.typing()::insertCode)),
                does("Output", tools.typing()::showCode));
    }

    private Menu jump() {
        CursorCommands moves = tools.moves();
        List<Menu.Entry> entries = new ArrayList<>(tags(moves::toMark));
        entries.add(does("Start", () -> moves.toBufferEdge(false)));
        entries.add(does("End", () -> moves.toBufferEdge(true)));
        entries.add(asks("Line", () -> with(dialog().number("Line", 0), moves::toLine)));
        entries.add(asks("Position", () -> with(dialog().number("Column", 0), moves::toPosition)));
        return new Menu("Jump", entries);
    }

    /** The tags are the marks a to d. */
    private static List<Menu.Entry> tags(BiConsumer<Character, String> use) {
        return Stream.of("A_tag", "B_tag", "C_tag", "D_tag")
                .map(label -> does(label, () -> use.accept(Character.toLowerCase(label.charAt(0)), label)))
                .toList();
    }

    private Menu paragraph() {
        return new Menu(
                "Paragraph",
                does("Fill", () -> tools.typing().fillParagraph(false)),
                does("Justify", () -> tools.typing().fillParagraph(true)));
    }

    private Menu quit() {
        BufferCommands documents = tools.documents();
        return new Menu(
                "Quit",
                does("Abort", documents::abort),
                does("Close", () -> documents.close(true)),
                does("Exit", documents::saveAndExit),
                does("Init", documents::startAfresh),
                does("Name", documents::rename),
                does("Open", () -> documents.open(editor.directory())),
                submenu("Set-Emulation", () -> Chooser.menu(editor)),
                does("Update", documents::save),
                asks("Write", () -> with(dialog().file("Write to"), documents::saveTo)),
                does("eXit", documents::saveAllAndExit));
    }

    private Menu set() {
        Preferences own = editor.get(LvSetup.class).preferences();
        Settings now = editor.get(Windows.class).current().settings();
        return new Menu(
                "Set",
                toggle(
                        "Bak_file",
                        "Make backup files?",
                        !now.get(OptionKeys.BACKUP).equals(false),
                        on -> own.set(OptionKeys.BACKUP.name(), Preferences.backup(on))),
                toggle(
                        "Case",
                        "Should find and replace mind case?",
                        !now.get(OptionKeys.IGNORECASE),
                        on -> own.set(OptionKeys.IGNORECASE.name(), !on)),
                does("E_delimit", () -> own.delimiters = dialog().change("Delimiters", own.delimiters)),
                toggle("K_token", "Find only whole tokens?", own.tokensOnly, on -> own.tokensOnly = on),
                does("Margins", () -> own.margins = askMargins(own.margins)),
                toggle(
                        "Notab",
                        "Fill tabs with spaces?",
                        !now.get(OptionKeys.AUTOTAB),
                        on -> own.set(OptionKeys.AUTOTAB.name(), !on)),
                does("Tabs", () -> own.set(OptionKeys.TABSTOP.name(), askTabs(now.get(OptionKeys.TABSTOP)))));
    }

    private TabStops askTabs(TabStops old) {
        String typed = dialog().change("Tab width", String.valueOf(old.repeated()));
        return TabStops.every((int) Dialog.parse("Tab width", typed, Preferences.TAB_WIDTH));
    }

    /** A number that is left out stays as it is. */
    private Margins askMargins(Margins old) {
        int[] values = {old.first(), old.left(), old.right()};
        String[] typed = dialog().line("First indent, indent, right margin " + Arrays.toString(values), "")
                .strip()
                .split("\\s*,\\s*|\\s+", -1);
        if (typed.length > values.length) {
            throw new EditorException("There are only three margins");
        }
        for (int index = 0; index < typed.length; index++) {
            if (!typed[index].isEmpty()) {
                values[index] = (int) Dialog.parse("A margin", typed[index], Preferences.COLUMN);
            }
        }
        return new Margins(values[0], values[1], values[2]);
    }

    private Runnable repeat() {
        FindCommands finder = tools.finder();
        StringBuilder digits = new StringBuilder();
        LongSupplier count = () -> digits.isEmpty() ? FindCommands.ALL : Long.parseLong(digits.toString());
        List<Menu.Entry> entries = List.of(
                asks("Find", () -> finder.askFind(true, count.getAsLong())),
                asks("-find", () -> finder.askFind(false, count.getAsLong())),
                asks("Replace", () -> finder.askReplace(false, count.getAsLong())),
                asks("?replace", () -> finder.askReplace(true, count.getAsLong())));
        return dialog().choose(
                        () -> new Menu(digits.isEmpty() ? "Repeat to the end" : "Repeat " + digits + " times", entries),
                        key -> editCount(digits, key));
    }

    private static boolean editCount(StringBuilder digits, int key) {
        if (key == Keys.BACKSPACE || key == Keys.RUBOUT) {
            digits.setLength(Math.max(0, digits.length() - 1));
            return true;
        }
        boolean digit = key >= (digits.isEmpty() ? '1' : '0') && key <= '9' && digits.length() < LONGEST_COUNT;
        digits.append(digit ? Character.toString(key) : "");
        return digit;
    }

    private Menu.Entry submenu(String label, Supplier<Menu> menu) {
        return asks(label, () -> dialog().choose(menu.get()));
    }

    private Menu.Entry toggle(String label, String question, boolean now, Consumer<Boolean> set) {
        return asks(label, () -> with(dialog().yes(question + (now ? " Now yes." : " Now no.")), set));
    }

    private static <T> Runnable with(T answer, Consumer<T> work) {
        return () -> work.accept(answer);
    }

    private Dialog dialog() {
        return tools.dialog();
    }
}
