package org.vireo.ex.parse;

import java.util.List;
import org.vireo.api.buffer.FormOverride;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Chars;

/** Reads Vim's {@code ++} arguments. */
public final class FormArguments {
    /** For completion. */
    public static final List<String> WORDS =
            List.of("++bin", "++edit", "++enc=", "++ff=dos", "++ff=mac", "++ff=unix", "++nobin");

    private FormArguments() {}

    static FormOverride read(Scanner in) {
        String encoding = "";
        String lineEnds = "";
        boolean binary = false;
        boolean adopted = false;
        for (; in.seesFileOption(); in.skipBlanks()) {
            String word = in.takeWhile(c -> !Chars.isBlank(c) && c != '|');
            String value = word.substring(word.indexOf('=') + 1);
            if (word.matches("\\+\\+(enc|encoding)=.+")) {
                encoding = value;
            } else if (word.matches("\\+\\+(ff|fileformat)=(unix|dos|mac)")) {
                lineEnds = value;
            } else if (word.matches("\\+\\+(no)?bin(ary)?")) {
                binary = word.startsWith("++b");
                lineEnds = lineEnds.isEmpty() ? "text" : lineEnds;
            } else if (word.equals("++edit")) {
                adopted = true;
            } else if (!word.equals("++bad=keep")) {
                throw new EditorException(
                        "Cannot have " + word + ": use ++enc=NAME ++ff=unix|dos|mac ++bin ++nobin ++edit ++bad=keep");
            }
        }
        return new FormOverride(binary ? "" : encoding, binary ? "binary" : lineEnds, adopted);
    }
}
