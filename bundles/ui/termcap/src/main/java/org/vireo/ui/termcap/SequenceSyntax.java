package org.vireo.ui.termcap;

import java.util.List;
import org.vireo.api.input.Keys;

/**
 * Finds where an escape sequence ends, whether or not it means anything. Bytes that no terminal sends, such as an Esc
 * and {@code [[}, are none: they are vi's commands, quickly typed.
 */
final class SequenceSyntax {
    static final int NONE = 0;
    static final int UNFINISHED = -1;

    /** What follows {@code ESC O} for a key, and for the keypad's keys and rxvt's, which may as well start a word. */
    private static final String KEYS = "ABCDFHPQRS";

    private static final String KEYPAD = "abcdjklmnopqrstuvwxyEMX";
    private static final List<String> DEVICE_ANSWERS = List.of("0$r", "1$r", "0+r", "1+r", ">|", "!|");
    private static final List<String> PICTURE_ANSWERS = List.of("Gi=", "GI=");

    private final StringBuilder bytes;
    private final int escape;

    /** Whether no more bytes will come. */
    private final boolean finished;

    private SequenceSyntax(StringBuilder bytes, int escape, boolean finished) {
        this.bytes = bytes;
        this.escape = escape;
        this.finished = finished;
    }

    /** The length of the sequence at an escape. One that breaks off after its parameters have begun counts too. */
    static int length(StringBuilder bytes, int escape, boolean finished) {
        SequenceSyntax syntax = new SequenceSyntax(bytes, escape, finished);
        return switch (syntax.at(1)) {
            case -1 -> syntax.awaited(NONE);
            case '[' -> syntax.control();
            case 'O' -> syntax.shifted();
            case ']' ->
                syntax.at(2) < 0 ? syntax.awaited(NONE) : isDigit(syntax.at(2)) ? syntax.string() : syntax.title();
            case 'P' -> syntax.answer(DEVICE_ANSWERS);
            case '_' -> syntax.answer(PICTURE_ANSWERS);
            default -> NONE;
        };
    }

    private int control() {
        if (at(2) == '[') {
            return at(3) < 0 ? awaited(NONE) : at(3) >= 'A' && at(3) <= 'E' ? 4 : NONE;
        }
        if (at(2) < '0' || at(2) > '?') {
            return at(2) < 0 ? awaited(NONE) : at(2) < 0x80 && Character.isLetter(at(2)) ? 3 : NONE;
        }
        int last = 2;
        while (isDigit(at(last))) {
            last++;
        }
        // To rxvt, a dollar after one number is an end. To the standard, more follows it.
        if (at(last) != '$') {
            while (at(last) >= ' ' && at(last) <= '?') {
                last++;
            }
        }
        return at(last) < 0 ? awaited(last) : at(last) > ' ' && at(last) <= '~' ? last + 1 : last;
    }

    private int shifted() {
        int last = isDigit(at(2)) ? at(3) == ';' ? 5 : 3 : 2;
        if (at(last) < 0) {
            return awaited(NONE);
        }
        if (KEYS.indexOf(at(last)) >= 0) {
            return last + 1;
        }
        return last > 2 || KEYPAD.indexOf(at(2)) < 0 ? NONE : at(3) < 0 ? awaited(3) : at(3) == Keys.ESCAPE ? 3 : NONE;
    }

    /** A string, if it has one of the starts that terminals give their answers. */
    private int answer(List<String> starts) {
        String start = bytes.substring(escape + 2, Math.min(escape + 5, bytes.length()));
        if (starts.stream().anyMatch(start::startsWith)) {
            return string();
        }
        return starts.stream().anyMatch(answer -> answer.startsWith(start)) ? awaited(NONE) : NONE;
    }

    /** The answer to a question about the title. Users map {@code ]l}, so it counts only once its end has come. */
    private int title() {
        if (at(2) != 'l' && at(2) != 'L') {
            return NONE;
        }
        int length = string();
        return length == UNFINISHED || bytes.indexOf("\033\\", escape + 2) == escape + length - 2 ? length : NONE;
    }

    /** It ends with a bell or {@code ESC \}. Another escape or a ^C breaks it off. */
    private int string() {
        int end = bytes.length();
        for (String ender : List.of("\007", "\033", "\003")) {
            int found = bytes.indexOf(ender, escape + 2);
            end = found < 0 ? end : Math.min(end, found);
        }
        int length = end - escape;
        if (at(length) < 0 || (at(length) == Keys.ESCAPE && at(length + 1) < 0)) {
            return awaited(length);
        }
        return length + (at(length) == 7 ? 1 : at(length) == Keys.ESCAPE && at(length + 1) == '\\' ? 2 : 0);
    }

    private int awaited(int otherwise) {
        return finished ? otherwise : UNFINISHED;
    }

    private int at(int index) {
        return escape + index < bytes.length() ? bytes.charAt(escape + index) : -1;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
