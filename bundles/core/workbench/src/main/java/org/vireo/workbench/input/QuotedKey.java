package org.vireo.workbench.input;

import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;

/** What follows ^V. */
final class QuotedKey {
    private QuotedKey() {}

    /** A key as it is, or a character given by its decimal, octal or hex code. */
    static String read(Keyboard keyboard) {
        int first = keyboard.nextUnmapped();
        if (first == Keys.PASTE) {
            return keyboard.pasted();
        }
        if (Keys.isSpecial(first)) {
            return first == Keys.ACTION ? "" : KeyNames.format(first);
        }
        int prefix = "oOxXuU".indexOf(first);
        if (prefix < 0 && (first < '0' || first > '9')) {
            return Character.toString(first);
        }
        int radix = prefix < 0 ? 10 : prefix < 2 ? 8 : 16;
        int most = prefix < 2 ? 3 : prefix < 4 ? 2 : first == 'u' ? 4 : 8;
        long code = prefix < 0 ? first - '0' : 0;
        for (int digits = prefix < 0 ? 1 : 0; digits < most; digits++) {
            int key = keyboard.nextUnmapped();
            if (key >= 0x80 || Character.digit(key, radix) < 0) {
                if (digits == 0) {
                    return Keys.isSpecial(key) ? "" : Character.toString(key);
                }
                keyboard.unread(key);
                break;
            }
            code = code * radix + Character.digit(key, radix);
        }
        return Character.toString((int) Math.min(code, prefix < 4 ? 0xff : Character.MAX_CODE_POINT));
    }
}
