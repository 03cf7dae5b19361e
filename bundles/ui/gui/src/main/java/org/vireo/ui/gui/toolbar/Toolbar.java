package org.vireo.ui.gui.toolbar;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vireo.api.core.EditorException;

/** One editor's buttons, and the language of {@code :gui}. */
public final class Toolbar {
    private static final String USUAL = """
            Save:write
            Save?modified
            Save"Write this file
            gap
            Undo:undo
            Undo"Take back the last change
            Redo:redo
            Redo"Make the change again
            gap
            Prev:previous
            Prev"Edit the file before this in the argument list
            Next:next
            Next"Edit the next file of the argument list
            Back:pop
            Back"Go back from a tag or a link
            Split:split
            Split"Open a second window on this file
            gap
            Make:make
            Make"Run make, and go to the first error
            Error:errlist
            Error"Go to the next error
            gap
            View;"Line numbers"number;"Show tabs and line ends"list;"Wrap long lines"wrap;"Tab stops"tabstop
            View"Change how the text is shown""";

    private final Map<String, Button> buttons = new LinkedHashMap<>();
    private final List<String> usual;
    private boolean gap;

    public Toolbar() {
        USUAL.lines().forEach(this::obey);
        usual = obey("");
    }

    public List<Button> buttons() {
        return List.copyOf(buttons.values());
    }

    /** The commands that would make the usual toolbar into this one. */
    public List<String> changes() {
        List<String> now = obey("");
        return now.equals(usual)
                ? List.of()
                : Stream.concat(Stream.of("gui newtoolbar"), now.stream()).toList();
    }

    /** Carries out the argument of {@code :gui}, and returns what that prints. */
    public List<String> obey(String argument) {
        String line = argument.strip();
        if (line.isEmpty()) {
            return buttons.values().stream()
                    .flatMap(button -> button.commands().stream())
                    .toList();
        } else if (line.equals("newtoolbar")) {
            buttons.clear();
            gap = false;
        } else if (line.equals("gap")) {
            gap = true;
        } else if (line.startsWith("~") && line.length() > 1 && endOfLabel(line.substring(1)) == line.length() - 1) {
            buttons.remove(require(line.substring(1).strip()).label());
        } else if (line.startsWith("[") && line.indexOf(']') > 1) {
            int close = line.indexOf(']');
            define(line.substring(1, close), Button.Sign.KEYS, line.substring(close + 1));
        } else {
            int end = endOfLabel(line);
            if (end == line.length()) {
                return require(line).commands();
            }
            define(line.substring(0, end).strip(), signOf(line.charAt(end)), line.substring(end + 1));
        }
        return List.of();
    }

    /** A label starts with any character, and goes on with letters, digits, blanks and more of that character. */
    private static int endOfLabel(String line) {
        int first = line.codePointAt(0);
        int end = 0;
        while (end < line.length()) {
            int next = line.codePointAt(end);
            if (next != first && next != ' ' && !Character.isLetterOrDigit(next)) {
                break;
            }
            end += Character.charCount(next);
        }
        return end;
    }

    private static Button.Sign signOf(char character) {
        return Stream.of(Button.Sign.values())
                .filter(sign -> sign.character == character && sign != Button.Sign.KEYS)
                .findFirst()
                .orElseThrow(() -> new EditorException("A button's label must be followed by one of : = ? \" ;"));
    }

    private void define(String label, Button.Sign sign, String text) {
        if (sign == Button.Sign.DIALOG) {
            Field.parseAll(text);
        }
        Button old = buttons.get(label);
        buttons.put(label, (old == null ? new Button(label, gap, Map.of()) : old).with(sign, text.strip()));
        gap = gap && old != null;
    }

    private Button require(String label) {
        return Optional.ofNullable(buttons.get(label))
                .orElseThrow(() -> new EditorException("No such button: " + label));
    }
}
