package org.vireo.ui.termcap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.input.EscapeSequences;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.UserInterface;

/** Turns a terminal's bytes into keys and pastes. An escape that starts no known sequence is the Esc key. */
final class KeyDecoder {
    private static final String PASTE_START = "\033[200~";
    private static final String PASTE_END = "\033[201~";
    private static final String BACKGROUND = "\033]11;";
    private static final int LONGEST_SEQUENCE = 64;
    private static final String OLD_MOUSE = "\033[M";
    private static final int OLD_MOUSE_BYTES = 3;

    private final UserInterface.Input input;
    private final TerminalClipboard clipboard;
    private final MouseReports mouse = new MouseReports();
    /** Bytes not yet decoded, one to a char. */
    private final StringBuilder pending = new StringBuilder();

    private final StringBuilder keys = new StringBuilder();
    private boolean pasting;
    private int searched;
    private volatile boolean answered;
    private volatile boolean expectsMouse;

    KeyDecoder(UserInterface.Input input, TerminalClipboard clipboard) {
        this.input = input;
        this.clipboard = clipboard;
    }

    /** Says whether reports have been asked for. If not, the start of an old one is vi's {@code [M} after an Esc. */
    void expectMouse(boolean on) {
        expectsMouse = on;
    }

    void accept(byte[] bytes, int count) {
        pending.append(new String(bytes, 0, count, ISO_8859_1));
        decode(false);
    }

    /** Whether the last bytes may be the start of something whose rest is on its way. */
    boolean isUndecided() {
        return !pending.isEmpty();
    }

    /** Whether a paste or the clipboard's text has begun to come, and not ended. */
    boolean isPasting() {
        return pasting || startsAt(0, TerminalClipboard.PREFIX);
    }

    /** Whether the terminal has told its background. Any thread may ask. */
    boolean hasAnswer() {
        return answered;
    }

    /** No more came in time: takes the bytes for what they are. */
    void giveUp() {
        decode(true);
    }

    private void decode(boolean finished) {
        int at = 0;
        while (at < pending.length() || (pasting && finished)) {
            boolean wasPasting = pasting;
            int next = pasting
                    ? paste(at, finished)
                    : pending.charAt(at) == Keys.ESCAPE ? sequence(at, finished) : character(at, finished);
            if (next == at && wasPasting == pasting) {
                break;
            }
            at = next;
        }
        pending.delete(0, at);
        flush();
    }

    private int paste(int from, boolean finished) {
        int end = pending.indexOf(PASTE_END, from + searched);
        if (end < 0 && !finished) {
            searched = Math.max(0, pending.length() - from - PASTE_END.length());
            return from;
        }
        input.pasted(text(from, end < 0 ? pending.length() : end)
                .replace("\r\n", "\n")
                .replace('\r', '\n'));
        pasting = false;
        searched = 0;
        return end < 0 ? pending.length() : end + PASTE_END.length();
    }

    private int character(int from, boolean finished) {
        int end = from + 1;
        int wanted = from + Utf8.announcedLength(pending.charAt(from));
        while (end < Math.min(wanted, pending.length()) && (pending.charAt(end) & 0xC0) == 0x80) {
            end++;
        }
        if (end < wanted && end == pending.length() && !finished) {
            return from;
        }
        String character = text(from, end);
        keys.append(
                character.length() == 2 && Keys.isSpecial(character.codePointAt(0))
                        ? Keys.literal(character.codePointAt(0))
                        : character);
        return end;
    }

    private boolean startsAt(int index, String prefix) {
        return pending.substring(index, Math.min(index + prefix.length(), pending.length()))
                .equals(prefix);
    }

    /** An answer whose end never comes is dropped: it is no command. */
    private int clipboardText(int escape, boolean finished) {
        int from = escape + TerminalClipboard.PREFIX.length();
        for (int at = from + searched; at < pending.length(); at++) {
            boolean bell = pending.charAt(at) == 7;
            if (bell || pending.charAt(at) == '\\') {
                clipboard.heard(pending.substring(from, bell ? at : Math.max(from, at - 1)));
                searched = 0;
                return at + 1;
            }
        }
        searched = finished ? 0 : pending.length() - from;
        return finished ? pending.length() : escape;
    }

    private int oldMouseReport(int escape, boolean finished) {
        int end = escape + OLD_MOUSE.length() + OLD_MOUSE_BYTES;
        if (end > pending.length()) {
            return finished ? pending.length() : escape;
        }
        flush();
        mouse.ofBytes(pending.substring(end - OLD_MOUSE_BYTES, end)).ifPresent(input::pointed);
        return end;
    }

    /** A whole control sequence that stands for no key. */
    private void report(String whole) {
        flush();
        if (whole.equals(PASTE_START)) {
            pasting = true;
        } else if (MouseReports.isSgr(whole)) {
            mouse.ofSgr(whole).ifPresent(input::pointed);
        } else if (whole.startsWith("\033[?") && whole.endsWith("c")) {
            clipboard.heardIdentity();
        } else {
            input.unknown(whole);
        }
    }

    private int sequence(int escape, boolean finished) {
        if (startsAt(escape, TerminalClipboard.PREFIX)) {
            return clipboardText(escape, finished);
        }
        if (expectsMouse && startsAt(escape, OLD_MOUSE)) {
            return oldMouseReport(escape, finished);
        }
        String start = pending.substring(escape, Math.min(escape + BACKGROUND.length(), pending.length()));
        if (BACKGROUND.startsWith(start) || TerminalClipboard.PREFIX.startsWith(start)) {
            int end = start.equals(BACKGROUND) ? background(escape) : escape;
            if (end > escape || (!finished && pending.length() - escape <= LONGEST_SEQUENCE)) {
                return end;
            }
        }
        int last = escape + 1;
        if (last < pending.length() && "[O".indexOf(pending.charAt(last)) >= 0) {
            boolean control = pending.charAt(last++) == '[';
            last += control && last < pending.length() && pending.charAt(last) == '[' ? 1 : 0;
            while (control
                    && last < pending.length()
                    && last - escape < LONGEST_SEQUENCE
                    && pending.charAt(last) >= '0'
                    && pending.charAt(last) <= '?') {
                last++;
            }
        }
        if (last >= pending.length() && !finished) {
            return escape;
        }
        String whole = pending.substring(escape, Math.min(last + 1, pending.length()));
        OptionalInt key = EscapeSequences.keyOf(whole.substring(1));
        OptionalInt withAlt = EscapeSequences.altKeyOf(whole.substring(1));
        if (key.isPresent()) {
            keys.appendCodePoint(key.getAsInt());
        } else if (withAlt.isPresent()) {
            keys.append((char) Keys.ESCAPE).appendCodePoint(withAlt.getAsInt());
        } else if (whole.equals("\033[I") || whole.equals("\033[O")) {
            flush();
            input.focusChanged(whole.endsWith("I"));
        } else if (whole.length() > 3 && whole.matches("\033\\[[0-?]+[@-~]")) {
            report(whole);
        } else {
            keys.append((char) Keys.ESCAPE);
            return escape + 1;
        }
        return last + 1;
    }

    /** Takes a report such as {@code rgb:ffff/ffff/dddd}, if all of it has come, and returns where it ends. */
    private int background(int escape) {
        Matcher report = Pattern.compile(
                        "rgba?:(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})[/\\p{XDigit}]{0,5}(\007|\033\\\\)")
                .matcher(pending)
                .region(escape + BACKGROUND.length(), pending.length());
        if (!report.lookingAt()) {
            return escape;
        }
        answered = true;
        flush();
        input.backgroundFound(new Color.Rgb(level(report.group(1)), level(report.group(2)), level(report.group(3))));
        return report.end();
    }

    private static int level(String digits) {
        return Integer.parseInt(digits, 16) * 0xff / ((1 << (4 * digits.length())) - 1);
    }

    private String text(int from, int to) {
        return Utf8.decode(pending.substring(from, to).getBytes(ISO_8859_1));
    }

    private void flush() {
        if (!keys.isEmpty()) {
            input.typed(keys.toString());
        }
        keys.setLength(0);
    }
}
