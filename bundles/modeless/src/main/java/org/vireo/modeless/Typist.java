package org.vireo.modeless;

import org.vireo.api.edit.Editing;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/** Puts typed keys in the text. */
record Typist(Place place) {
    boolean type(int key, boolean overwrite) {
        Text text = place.text();
        long at = place.cursor();
        if (key == Keys.PASTE) {
            place.replace(at, at, Text.of(place.editor().get(Keyboard.class).pasted()));
        } else if (key == Keys.ENTER || key == '\n') {
            breakLine(at, at);
        } else if (key == '\t' && !place.settings().flag("autotab")) {
            long column = place.columns().of(text, at);
            place.replace(
                    at,
                    at,
                    Text.of(" ".repeat(Math.toIntExact(place.columns().tabs().after(column) - column))));
        } else if (key == '\t' || Keys.isPrintable(key)) {
            long to = overwrite && text.byteAt(at) != '\n' ? Chars.next(text, at) : at;
            place.replace(at, to, Text.of(Character.toString(key)));
            if (!Chars.isBlank(key)) {
                wrap();
            }
        } else {
            return false;
        }
        return true;
    }

    private void breakLine(long from, long to) {
        Text text = place.text();
        boolean indents =
                place.settings().flag("autoindent") && !place.settings().flag("paste");
        String indent = indents ? text.string(text.lineStart(from), Math.min(from, Lines.indentEnd(text, from))) : "";
        place.replace(from, to, Text.of("\n" + indent));
    }

    private void wrap() {
        Editing editing = place.editor().get(Editing.class);
        long width = editing.textWidth(place.buffer());
        long at = place.cursor();
        if (width > 0 && place.columns().of(place.text(), at) > width) {
            editing.breakPoint(place.buffer(), Lines.indentEnd(place.text(), at), at, width)
                    .ifPresent(gap -> {
                        breakLine(gap.from(), gap.to());
                        place.moveTo(place.cursor() + at - gap.to());
                    });
        }
    }
}
