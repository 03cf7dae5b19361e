package org.vireo.keys.tvx;

import org.vireo.api.core.EditorException;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keys;

/** Reads one command: its count, and the keys that choose its operation. */
final class CommandReader {
    private static final int UNIVERSAL = Keys.control('U');

    private final Console console;
    private final KeySet keys;
    private int key;
    private Count count = Count.NONE;

    CommandReader(Console console, KeySet keys) {
        this.console = console;
        this.keys = keys;
    }

    Count count() {
        return count;
    }

    Operation read() {
        key = console.commandKey();
        if (keys.dialect() == Dialect.EMAX) {
            return readEmax();
        }
        readNumber();
        return lookUp();
    }

    private Operation readEmax() {
        if (key == UNIVERSAL) {
            for (long times = 4; key == UNIVERSAL; times = Math.min(4 * times, Count.MOST)) {
                count = new Count(times, true);
                key = console.keyAfter("Arg: " + times);
            }
            readNumber();
        }
        if (key == Keys.ESCAPE) {
            key = console.argumentKey();
            boolean counted = readNumber();
            // After Esc and a count, a control key is itself and any other is still one of Esc's.
            if (!counted || Keys.isPrintable(key)) {
                return after("\033");
            }
        }
        return InsertCommands.isText(key) ? KeySet.operation("type") : lookUp();
    }

    private boolean readNumber() {
        boolean negative = key == '-';
        if (negative) {
            count = new Count(-1, true);
            key = console.argumentKey();
        }
        boolean any = negative;
        for (long number = 0; key >= '0' && key <= '9'; key = console.argumentKey()) {
            number = Math.min(10 * number + key - '0', Count.MOST);
            count = new Count(negative ? -number : number, true);
            any = true;
        }
        return any;
    }

    private Operation lookUp() {
        if (key == Keys.PASTE) {
            return KeySet.operation("type");
        }
        String first = keys.first(key);
        if (keys.isPrefix(first)) {
            key = console.argumentKey();
            return after(first);
        }
        return keys.find(first).orElseGet(() -> unknown(""));
    }

    private Operation after(String prefix) {
        return keys.find(prefix + Character.toString(Character.toLowerCase(key)))
                .orElseGet(() -> unknown(prefix));
    }

    private Operation unknown(String prefix) {
        if (key == Keys.ESCAPE || key == Keys.ACTION || key == keys.dialect().cancelKey()) {
            return KeySet.operation("nothing");
        }
        throw new EditorException("Bad command: " + KeyNames.format(prefix + Character.toString(key)));
    }
}
