package org.vireo.keys.lv;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.ex.FileNames;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.OptionType;
import org.vireo.api.platform.Risk;
import org.vireo.api.script.Commands;
import org.vireo.api.shell.Shell;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Windows;

/** Questions on the prompt line. Leaving one with Esc or ^C throws {@link Withdrawn}. */
record Dialog(Editor editor) {
    static EditorException unknown(int key) {
        return new EditorException("No such command: " + KeyNames.format(key));
    }

    static boolean isWithdrawal(int key) {
        return key == Keys.ESCAPE || key == Keys.INTERRUPT;
    }

    void show(Menu menu, int page) {
        int columns = editor.get(Screen.class)
                .device()
                .map(UserInterface.Device::columns)
                .orElse(Integer.MAX_VALUE / 2);
        editor.get(LvSetup.class).showLegend(menu.page(page, columns));
    }

    void show(String heading, String hint) {
        editor.get(LvSetup.class)
                .showLegend(List.of(new Screen.Caption(heading, "menukey"), new Screen.Caption("  " + hint, "normal")));
    }

    /** Reads a command of a menu, and gives its work. */
    Runnable choose(Menu menu) {
        return choose(() -> menu, key -> false);
    }

    /** The same, with other keys that are dealt with while the menu stays, and may change it. */
    Runnable choose(Supplier<Menu> current, IntPredicate otherKeys) {
        for (int page = 0; ; ) {
            Menu menu = current.get();
            show(menu, page);
            int key = key();
            Optional<Menu.Entry> entry = menu.find(key);
            if (entry.isPresent()) {
                return entry.get().prepare().get();
            } else if (key == '\t' || key == Keys.BACK_TAB) {
                page += key == '\t' ? 1 : -1;
            } else if (!otherKeys.test(key)) {
                complain(unknown(key).getMessage());
            }
        }
    }

    /** Asks until one of some keys is pressed, in either case. */
    char oneOf(String question, String answers) {
        while (true) {
            show(question, "");
            int key = Character.toLowerCase(key());
            if (answers.indexOf(key) >= 0) {
                return (char) key;
            }
            complain("Press one of " + answers + ", or Esc");
        }
    }

    boolean yes(String question) {
        return oneOf(question + " (y/n)", "yn") == 'y';
    }

    /** Goes on only if the user agrees. */
    void confirm(String question) {
        if (!yes(question)) {
            throw new Withdrawn();
        }
    }

    String line(String prompt, String history) {
        return read(
                new LineEditor.Request(prompt + ": ", "", history, line -> LineEditor.Completions.NONE, line -> {}));
    }

    /** Asks for a new value. No answer keeps the old. */
    String change(String prompt, String old) {
        String typed = line(prompt + " [" + old + "]", "");
        return typed.isEmpty() ? old : typed;
    }

    long number(String prompt, long least) {
        return parse(prompt, line(prompt, ""), new OptionType.Range(least, Integer.MAX_VALUE * 1000L));
    }

    static long parse(String what, String written, OptionType.Range range) {
        try {
            return range.parse(written.strip());
        } catch (EditorException e) {
            throw new EditorException(what + " " + e.getMessage());
        }
    }

    /** A file's name, completed and expanded as on the ex command line. Empty if none was typed. */
    Optional<Path> optionalFile(String prompt) {
        FileNames names = editor.get(FileNames.class);
        String name = read(new LineEditor.Request(
                        prompt + ": ",
                        "",
                        "file",
                        line -> new LineEditor.Completions(0, names.complete(line)),
                        line -> {}))
                .strip();
        if (name.isEmpty()) {
            return Optional.empty();
        }
        if (name.chars().anyMatch(Character::isISOControl)) {
            throw new EditorException("A file's name cannot have control characters here");
        }
        return Optional.of(Files.exists(editor.resolve(name)) ? editor.resolve(name) : names.expandOne(name));
    }

    Path file(String prompt) {
        return optionalFile(prompt).orElseThrow(() -> new EditorException("No file name"));
    }

    /** The next key that is meant as an answer. */
    int key() {
        Keyboard keyboard = editor.get(Keyboard.class);
        int key = keyboard.nextUnmapped();
        for (; key == Keys.ACTION; key = keyboard.nextUnmapped()) {
            keyboard.action().work().run();
        }
        if (isWithdrawal(key)) {
            throw new Withdrawn();
        }
        return key;
    }

    /** Shows an error until the next key, while the question stays. */
    void complain(String complaint) {
        editor.get(Messages.class).error(complaint);
        editor.get(Screen.class).page();
    }

    void showVersion() {
        Commands.VERSION.run(editor);
        editor.get(Screen.class).page();
        show("Press any key", "");
        key();
    }

    /** Asks for a shell command. It is run as it was typed, with nothing put in for {@code %}. */
    Runnable shellCommand() {
        String command = line("System command", "system");
        if (command.isBlank()) {
            throw new Withdrawn();
        }
        return () -> {
            editor.get(Trust.class).require(Risk.CONTAINED, "A system command");
            int status = editor.get(Shell.class).show(command);
            editor.get(Events.class)
                    .fire(
                            "ShellCmdPost",
                            editor.get(Windows.class).current().buffer().name());
            if (status != 0) {
                throw new EditorException("The command ended with status " + status);
            }
        };
    }

    private String read(LineEditor.Request request) {
        return editor.get(LineEditor.class).read(request).orElseThrow(Withdrawn::new);
    }
}
