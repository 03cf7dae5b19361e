package org.vireo.workbench.digraphs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Utf8;
import org.vireo.api.text.Words;

/** {@code :digraph}, in elvis's form and in Vim's. */
record DigraphCommand(ExCall call) {
    private static final int ENTRY_WIDTH = 15;

    /** The commands that would bring the user's changes back. */
    static List<String> restoring(Editor editor) {
        DigraphTable table = editor.get(DigraphTable.class);
        return table.changed().stream()
                .map(pair -> {
                    Integer code = table.all().get(pair);
                    // One digit would be read as a character.
                    return "digraph! " + pair.replace("|", "\\|")
                            + (code == null ? "" : (code < 10 ? " 0" : " ") + code);
                })
                .toList();
    }

    void run() {
        List<String> words = Words.of(call.argument());
        DigraphTable table = call.get(DigraphTable.class);
        if (words.isEmpty()) {
            list(table);
        } else if (words.size() == 1) {
            table.remove(pair(words.get(0)));
        } else if (words.size() % 2 == 1) {
            throw new EditorException("The digraph " + words.get(words.size() - 1) + " needs a character");
        } else {
            Map<String, Integer> given = new HashMap<>();
            for (int at = 0; at < words.size(); at += 2) {
                given.put(pair(words.get(at)), character(words.get(at + 1)));
            }
            given.forEach(table::define);
        }
    }

    private static String pair(String word) {
        if (word.codePointCount(0, word.length()) != 2 || word.codePoints().anyMatch(Glyphs::isEscaped)) {
            throw new EditorException("A digraph is two printable characters: " + word);
        }
        return word;
    }

    private int character(String word) {
        String bare = word.length() == 2 && (word.equals("\\\\") || word.startsWith("\026")) ? word.substring(1) : word;
        int code = -1;
        if (bare.codePointCount(0, bare.length()) == 1) {
            code = bare.codePointAt(0);
            code |= code < DigraphTable.HIGH_BIT && !call.bang() ? DigraphTable.HIGH_BIT : 0;
            code = Utf8.isRaw(code) ? code & 0xff : code;
        } else if (bare.matches("\\d{2,7}")) {
            code = Integer.parseInt(bare);
        }
        if (code < 0 || Keys.isSpecial(code) || Character.getType(code) == Character.SURROGATE) {
            throw new EditorException("Not a character, or a character's decimal code: " + word);
        }
        return code;
    }

    private void list(DigraphTable table) {
        List<String> entries = table.all().entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(entry -> describe(entry.getKey(), entry.getValue()))
                .toList();
        int across = Math.max(1, call.window().area().width() / ENTRY_WIDTH);
        for (int at = 0; at < entries.size(); at += across) {
            call.get(Messages.class)
                    .print(String.join("", entries.subList(at, Math.min(entries.size(), at + across)))
                            .stripTrailing());
        }
    }

    private static String describe(String pair, int code) {
        String glyph = (Glyphs.isCombining(code) ? " " : "") + Glyphs.printable(Character.toString(code));
        String number = Integer.toString(code);
        int gap = Math.max(1, ENTRY_WIDTH - "xx ".length() - Glyphs.width(code) - number.length() - 3);
        return pair + " " + glyph + " ".repeat(gap) + number + "   ";
    }
}
