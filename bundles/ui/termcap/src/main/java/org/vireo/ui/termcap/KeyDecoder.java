package org.vireo.ui.termcap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.input.EscapeSequences;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.UserInterface;

/** Turns a terminal's bytes into keys and pastes. A sequence that is unknown, late or in parts never becomes commands. */
final class KeyDecoder {
    private static final String PASTE_START = "\033[200~";
    private static final String PASTE_END = "\033[201~";
    private static final int LONGEST_KEY = 16;
    private static final String OLD_MOUSE = "\033[M";
    private static final int OLD_MOUSE_BYTES = 3;

    /** How long the rest of a sequence is waited for after an Esc alone. It is all the delay that Esc has. */
    static final long ESCAPE_MILLIS = 20;

    /** How long after a start that a quick typist could have made too, such as Esc and {@code O}. */
    private static final long START_MILLIS = 500;

    /** An Esc, an {@code O} and a key's letter, each within this of the last, come too fast to be typed. */
    private static final long TRICKLE_MILLIS = 100;

    /** How long after one that is surely the terminal's. What never ends must not swallow the keyboard. */
    private static final long BODY_MILLIS = 3000;

    private final UserInterface.Input input;
    private final TerminalClipboard clipboard;
    private final LongSupplier nanoClock;
    private final MouseReports mouse = new MouseReports();
    /** Bytes not yet decoded, one to a char. */
    private final StringBuilder pending = new StringBuilder();

    private final StringBuilder keys = new StringBuilder();
    private volatile NavigableMap<String, Integer> described = new TreeMap<>();
    private volatile long escapeMillis = ESCAPE_MILLIS;

    /** When an Esc was last passed on for want of anything after it, if nothing has come since. */
    private OptionalLong loneEscape = OptionalLong.empty();

    /** Whether the escape that the pending bytes start with is that one. */
    private boolean late;

    private boolean pasting;
    private int searched;
    private volatile boolean answered;
    private volatile boolean expectsMouse;

    KeyDecoder(UserInterface.Input input, TerminalClipboard clipboard) {
        this(input, clipboard, System::nanoTime);
    }

    KeyDecoder(UserInterface.Input input, TerminalClipboard clipboard, LongSupplier nanoClock) {
        this.nanoClock = nanoClock;
        this.input = input;
        this.clipboard = clipboard;
    }

    /** Says whether reports have been asked for, and so whether an old one's three bytes are to be expected. */
    void expectMouse(boolean on) {
        expectsMouse = on;
    }

    /** Takes the sequences of a terminal's description. The usual ones are known besides. */
    void describe(NavigableMap<String, Integer> sequences) {
        described = sequences;
    }

    void waitAfterEscape(long millis) {
        escapeMillis = Math.max(ESCAPE_MILLIS, millis);
    }

    void accept(byte[] bytes, int count) {
        String more = new String(bytes, 0, count, ISO_8859_1);
        long sinceEscape =
                loneEscape.isPresent() ? (nanoClock.getAsLong() - loneEscape.getAsLong()) / 1_000_000 : START_MILLIS;
        if (sinceEscape < START_MILLIS) {
            // In vi a bracket waits for another key anyway, but an O acts at once.
            late = more.startsWith("[")
                    || more.startsWith("]")
                    || (more.equals("O") && sinceEscape < TRICKLE_MILLIS)
                    || EscapeSequences.keyOf(more).isPresent();
            pending.append(late ? "\033" : "");
        }
        loneEscape = OptionalLong.empty();
        pending.append(more);
        decode(false);
    }

    /** How long to wait for the rest of what is undecided. */
    long patienceMillis() {
        if (pasting
                || (pending.length() > 2 && "[]".indexOf(pending.charAt(1)) >= 0 && pending.charAt(2) != '[')
                || pending.length() > 4) {
            return BODY_MILLIS;
        }
        String start = pending.toString();
        if (late && start.equals("\033O")) {
            return TRICKLE_MILLIS;
        }
        boolean whole = start.equals("\033") || start.equals("\033P") || start.matches("\033O\\D");
        return whole ? escapeMillis : Math.max(escapeMillis, START_MILLIS);
    }

    /** Whether the last bytes may be the start of something whose rest is on its way. */
    boolean isUndecided() {
        return !pending.isEmpty() || pasting;
    }

    /** Whether the terminal has told its background. Any thread may ask. */
    boolean hasAnswer() {
        return answered;
    }

    /** No more came in time: takes the bytes for what they are. */
    void giveUp() {
        if (!pasting && pending.toString().equals("\033")) {
            loneEscape = OptionalLong.of(nanoClock.getAsLong());
        }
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
            late = false;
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

    private int oldMouseReport(int escape, boolean finished) {
        int end = escape + OLD_MOUSE.length() + OLD_MOUSE_BYTES;
        if (end > pending.length()) {
            return finished ? pending.length() : escape;
        }
        flush();
        mouse.ofBytes(pending.substring(end - OLD_MOUSE_BYTES, end)).ifPresent(input::pointed);
        return end;
    }

    private int sequence(int escape, boolean finished) {
        if (expectsMouse && startsAt(escape, OLD_MOUSE)) {
            return oldMouseReport(escape, finished);
        }
        int length = describedLength(escape, finished);
        length = length == SequenceSyntax.NONE ? SequenceSyntax.length(pending, escape, finished) : length;
        if (length == SequenceSyntax.UNFINISHED) {
            return escape;
        }
        String whole = pending.substring(escape, escape + length);
        boolean typed =
                late && length == 3 && EscapeSequences.keyOf(whole.substring(1)).isEmpty();
        if (length == SequenceSyntax.NONE || typed) {
            keys.append(late ? "" : "\033");
            return escape + 1;
        }
        if (!key(whole)) {
            report(whole);
        }
        return escape + length;
    }

    private int describedLength(int escape, boolean finished) {
        String start = pending.substring(escape, Math.min(escape + LONGEST_KEY, pending.length()));
        NavigableMap<String, Integer> known = described;
        String before = known.floorKey(start);
        if (before != null && start.startsWith(before)) {
            return before.length();
        }
        String after = known.higherKey(start);
        return !finished && after != null && after.startsWith(start) ? SequenceSyntax.UNFINISHED : SequenceSyntax.NONE;
    }

    /** Returns false if it stands for no key. One whose Esc has changed the mode already is dropped. */
    private boolean key(String whole) {
        Integer own = described.get(whole);
        String tail = whole.substring(1);
        String found = own != null
                ? Character.toString(own)
                : EscapeSequences.keysOf(tail).orElse("");
        if (late || found.isEmpty()) {
            return !found.isEmpty();
        }
        if (EscapeSequences.keyOf(tail).isPresent()
                || EscapeSequences.altKeyOf(tail).isPresent()
                || "\003\026\021".contains(found)) {
            keys.append(found);
        } else {
            // A map may be written with the sequence itself. Only ^C, and what quotes it, cannot wait to find out.
            flush();
            input.typedEither(whole, found);
        }
        return true;
    }

    /** A sequence that stands for no key. */
    private void report(String whole) {
        flush();
        if (whole.equals(PASTE_START)) {
            pasting = true;
        } else if (whole.equals("\033[I") || whole.equals("\033[O")) {
            input.focusChanged(whole.endsWith("I"));
        } else if (MouseReports.isSgr(whole)) {
            mouse.ofSgr(whole).ifPresent(input::pointed);
        } else if (whole.startsWith("\033[?") && whole.endsWith("c")) {
            clipboard.heardIdentity();
        } else if (whole.startsWith(TerminalClipboard.PREFIX)) {
            int ender = whole.endsWith("\007") ? 1 : whole.endsWith("\033\\") ? 2 : 0;
            if (ender > 0) {
                clipboard.heard(whole.substring(TerminalClipboard.PREFIX.length(), whole.length() - ender));
            }
        } else if (whole.startsWith("\033]11;")) {
            background(whole);
        } else {
            input.unknown(whole);
        }
    }

    /** Takes a report such as {@code rgb:ffff/ffff/dddd}. */
    private void background(String whole) {
        answered = true;
        Matcher report = Pattern.compile(";rgba?:(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})/(\\p{XDigit}{1,4})")
                .matcher(whole);
        if (report.find()) {
            input.backgroundFound(
                    new Color.Rgb(level(report.group(1)), level(report.group(2)), level(report.group(3))));
        }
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
