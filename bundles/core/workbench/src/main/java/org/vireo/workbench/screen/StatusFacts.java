package org.vireo.workbench.screen;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;

/** What each letter of {@code statusline} says of a window. */
record StatusFacts(Window window) {
    String of(char item) {
        Buffer buffer = window.buffer();
        Text text = buffer.text();
        long cursor = window.cursor();
        long column = Lines.isEmpty(text, cursor) ? 0 : cursor - text.lineStart(cursor) + 1;
        int character = text.byteAt(cursor) == '\n' ? 0 : Chars.at(text, cursor);
        return switch (item) {
            case 'f' -> buffer.name();
            case 'F' -> buffer.file().map(Path::toString).orElse(buffer.name());
            case 't' -> buffer.name().substring(PathSyntax.NATIVE.lastPart(buffer.name()));
            case 'm', 'M' ->
                flag(item, buffer.isModified() ? "+" : buffer.settings().get(OptionKeys.MODIFIABLE) ? "" : "-");
            case 'r', 'R' -> flag(item, buffer.settings().get(OptionKeys.READONLY) ? "RO" : "");
            case 'y', 'Y' -> flag(item, buffer.settings().get(OptionKeys.FILETYPE));
            case 'n' -> Integer.toString(buffer.id());
            case 'l' -> text.isEmpty() ? "0" : StatusLines.lineNumber(text, cursor);
            case 'L' -> StatusLines.lineNumber(text, Math.max(0, text.length() - 1));
            case 'c' -> Long.toString(column);
            case 'v' -> Long.toString(StatusLines.screenColumn(window) + 1);
            case 'V' -> StatusLines.screenColumn(window) + 1 == column ? "" : "-" + of('v');
            case 'p' ->
                Long.toString(
                        text.isIndexed()
                                ? 100 * text.lineOf(cursor) / Math.max(1, text.lineCount())
                                : 100 * cursor / text.length());
            case 'P' -> shareAbove(text);
            case 'b' -> Integer.toString(character);
            case 'B' -> Integer.toHexString(character).toUpperCase(Locale.ROOT);
            case 'o' -> Long.toString(cursor + 1);
            case 'O' -> Long.toHexString(cursor + 1).toUpperCase(Locale.ROOT);
            default -> "";
        };
    }

    private static String flag(char item, String word) {
        return word.isEmpty()
                ? ""
                : Character.isUpperCase(item) ? "," + word.toUpperCase(Locale.ROOT) : "[" + word + "]";
    }

    private String shareAbove(Text text) {
        List<Long> lines = window.viewport().lines();
        long top = lines.get(0);
        long end = Lines.next(text, lines.get(lines.size() - 1));
        if (top == 0 || end == text.length()) {
            return top > 0 ? "Bot" : end == text.length() ? "All" : "Top";
        }
        long above = text.isIndexed() ? text.lineOf(top) - 1 : top;
        long below = text.isIndexed() ? text.lineCount() - text.lineOf(end) + 1 : text.length() - end;
        long share = 100 * above / Math.max(1, above + below);
        return (share < 10 ? " " : "") + share + "%";
    }
}
