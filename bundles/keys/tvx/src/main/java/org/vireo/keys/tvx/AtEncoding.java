package org.vireo.keys.tvx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/**
 * How command files and the log spell keys. TVX's own are {@code @A} for a control key and {@code @@}. Line breaks are
 * layout, and mean nothing.
 */
final class AtEncoding {
    /** Each of these after an {@code @} stands for the key at the same place in {@link #KEYS}. */
    private static final String SIGNS = "@}0?()";

    private static final int[] KEYS = {'@', '}', 0, Keys.RUBOUT, Keys.PASTE, Keys.PASTE_END};

    private AtEncoding() {}

    /** A run of keys, or a fact, which is written <code>@{name value}</code>. */
    record Item(boolean isFact, String text) {}

    static String encode(String keys) {
        StringBuilder encoded = new StringBuilder();
        keys.codePoints().forEach(key -> encoded.append(key == '}' ? "}" : encode(key)));
        return encoded.toString();
    }

    /** Writes a fact's value. It goes byte by byte, since it can be of any size. */
    static void writeValue(Text value, OutputStream out) throws IOException {
        value.forEachRun((bytes, offset, length) -> {
            int from = offset;
            for (int at = offset; at < offset + length; at++) {
                if (bytes[at] >= 0 && (bytes[at] < ' ' || bytes[at] == '@' || bytes[at] >= '}')) {
                    out.write(bytes, from, at - from);
                    out.write(Utf8.encode(encode(bytes[at])));
                    from = at + 1;
                }
            }
            out.write(bytes, from, offset + length - from);
        });
    }

    static List<Item> decode(String content) {
        List<Item> items = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        boolean inFact = false;
        int line = 1;
        for (int at = 0; at < content.length(); at++) {
            char c = content.charAt(at);
            if (inFact ? c == '}' : content.startsWith("@{", at)) {
                items.add(new Item(inFact, text.toString()));
                text.setLength(0);
                at += inFact ? 0 : 1;
                inFact = !inFact;
            } else if (c == '@') {
                int end = content.startsWith("@<", at) ? content.indexOf('>', at) + 1 : at + 2;
                boolean whole = end > at && end <= content.length();
                text.appendCodePoint(keyOf(whole ? content.substring(at + 1, end) : "", line));
                at = end - 1;
            } else if (c == '\n') {
                line++;
            } else if (c != '\r') {
                text.append(c);
            }
        }
        if (inFact) {
            throw new EditorException("line " + line + ": @{ has no }");
        }
        items.add(new Item(false, text.toString()));
        items.removeIf(item -> item.text().isEmpty());
        return items;
    }

    private static String encode(int key) {
        for (int index = 0; index < KEYS.length; index++) {
            if (KEYS[index] == key) {
                return "@" + SIGNS.charAt(index);
            }
        }
        return key < ' '
                ? "@" + (char) (key + '@')
                : Keys.isSpecial(key) ? "@" + KeyNames.format(key) : Character.toString(key);
    }

    private static int keyOf(String code, int line) {
        String named = KeyNames.parse(code);
        if (code.length() > 1 && named.codePointCount(0, named.length()) == 1) {
            return named.codePointAt(0);
        }
        if (code.length() == 1 && SIGNS.contains(code)) {
            return KEYS[SIGNS.indexOf(code)];
        }
        if (code.matches("[A-_a-z]")) {
            return Keys.control(code.charAt(0));
        }
        throw new EditorException(
                "line " + line + ": @" + code.lines().findFirst().orElse("") + " stands for no key");
    }
}
