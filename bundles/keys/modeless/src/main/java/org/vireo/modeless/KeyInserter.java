package org.vireo.modeless;

import org.vireo.api.edit.Editing;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/** Puts typed keys in the text. */
record KeyInserter(CurrentWindow here) {
    boolean type(int key, boolean overwrite) {
        Text text = here.text();
        long at = here.cursor();
        if (key == Keys.PASTE) {
            here.replace(at, at, Text.of(here.editor().get(Keyboard.class).pasted()));
        } else if (key == Keys.ENTER || key == '\n') {
            breakLine(at, at);
        } else if (key == '\t' && !here.settings().get(OptionKeys.AUTOTAB)) {
            long column = here.columns().of(text, at);
            here.replace(
                    at,
                    at,
                    Text.of(" ".repeat(Math.toIntExact(here.columns().tabs().after(column) - column))));
        } else if (key == '\t' || Keys.isPrintable(key)) {
            long to = overwrite && text.byteAt(at) != '\n' ? Chars.next(text, at) : at;
            here.replace(at, to, Text.of(Character.toString(key)));
            if (!Chars.isBlank(key)) {
                wrap();
            }
        } else {
            return false;
        }
        return true;
    }

    private void breakLine(long from, long to) {
        Text text = here.text();
        boolean indents =
                here.settings().get(OptionKeys.AUTOINDENT) && !here.settings().get(OptionKeys.PASTE);
        String indent = indents ? text.string(text.lineStart(from), Math.min(from, Lines.indentEnd(text, from))) : "";
        here.replace(from, to, Text.of("\n" + indent));
    }

    private void wrap() {
        Editing editing = here.editor().get(Editing.class);
        long width = editing.textWidth(here.buffer());
        long at = here.cursor();
        if (width > 0 && here.columns().of(here.text(), at) > width) {
            editing.breakPoint(here.buffer(), Lines.indentEnd(here.text(), at), at, width)
                    .ifPresent(gap -> {
                        breakLine(gap.from(), gap.to());
                        here.moveTo(here.cursor() + at - gap.to());
                    });
        }
    }
}
