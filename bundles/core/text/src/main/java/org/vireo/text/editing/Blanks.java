package org.vireo.text.editing;

import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Text;

/** Measures the blanks in lines that are held as strings, and makes them as a buffer's options ask. */
record Blanks(Columns columns, boolean withTabs) {
    static Blanks of(Settings settings) {
        return new Blanks(new Columns(settings.get(OptionKeys.TABSTOP)), settings.get(OptionKeys.AUTOTAB));
    }

    static int skip(CharSequence line, int from) {
        int at = from;
        while (at < line.length() && Chars.isBlank(line.charAt(at))) {
            at++;
        }
        return at;
    }

    static boolean end(CharSequence line) {
        return !line.isEmpty() && Chars.isBlank(line.charAt(line.length() - 1));
    }

    long widthOf(String line) {
        Text text = Text.of(line);
        return columns.of(text, text.length());
    }

    long indentOf(String line) {
        return widthOf(line.substring(0, skip(line, 0)));
    }

    String withIndent(String line, long indent) {
        return columns.tabs().fill(0, indent, withTabs) + line.substring(skip(line, 0));
    }
}
