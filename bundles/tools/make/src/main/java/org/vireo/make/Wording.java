package org.vireo.make;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.vireo.api.core.Editor;
import org.vireo.api.text.Chars;

/** Puts entries in words, as Vim does. */
final class Wording {
    private final Editor editor;
    private final Map<Path, String> names = new HashMap<>();

    Wording(Editor editor) {
        this.editor = editor;
    }

    /** {@code a.c|3 col 7 error| text} */
    String inWindow(Diagnostic said) {
        String place = said.line() > 0 ? range(said) + type(said) : searched(said);
        String name = name(said);
        return name + "|" + place + "| " + message(said, !name.isEmpty() || !place.isEmpty());
    }

    /** {@code 12 a.c:3 col 7 error: text} */
    String inListing(int index, Diagnostic said) {
        String name = name(said);
        return (index < 9 ? " " : "") + (index + 1) + (name.isEmpty() ? "" : " " + name)
                + (said.line() > 0 ? ":" + range(said) : "") + type(said) + ":"
                + (searched(said).isEmpty() ? "" : searched(said) + ":")
                + " " + message(said, !name.isEmpty() || said.line() > 0);
    }

    /** {@code (1 of 4) error: text} */
    static String onArrival(int index, int count, Entry entry) {
        return "(" + (index + 1) + " of " + count + ")" + (entry.isLineDeleted() ? " (line deleted)" : "")
                + type(entry.said()) + ": " + message(entry.said(), true);
    }

    private String name(Diagnostic said) {
        if (!said.details().module().isEmpty()) {
            return said.details().module();
        }
        return said.file() == null
                ? ""
                : names.computeIfAbsent(said.file(), file -> editor.nameOf(file).replace("\n", "^J"));
    }

    private static String searched(Diagnostic said) {
        return said.details().lineText().isEmpty() ? "" : "^" + said.details().lineText() + "$";
    }

    private static String range(Diagnostic said) {
        return between(said.line(), said.details().endLine())
                + (said.column() > 0
                        ? " col " + between(said.column(), said.details().endColumn())
                        : "");
    }

    private static String between(long first, long last) {
        return last > 0 && last != first ? first + "-" + last : String.valueOf(first);
    }

    private static String type(Diagnostic said) {
        long number = said.details().number();
        String word =
                switch (Character.toUpperCase(said.details().type())) {
                    case 'E' -> " error";
                    case 'W' -> " warning";
                    case 'I' -> " info";
                    case 'N' -> " note";
                    case '\0' -> number > 0 ? " error" : "";
                    default -> " " + said.details().type();
                };
        return number > 0 ? word + String.format(Locale.ROOT, " %3d", number) : word;
    }

    /** Text that names no place keeps its indent, since it may point into the line above. */
    private static String message(Diagnostic said, boolean unindented) {
        String whole = said.message();
        int start = 0;
        while (unindented && start < whole.length() && Chars.isBlank(whole.charAt(start))) {
            start++;
        }
        String text = whole.substring(start);
        return text.indexOf('\n') < 0 ? text : text.replaceAll("\n[ \t\n]*", " ");
    }
}
