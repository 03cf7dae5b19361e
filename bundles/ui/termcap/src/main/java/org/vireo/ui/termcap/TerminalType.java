package org.vireo.ui.termcap;

import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.input.Keys;
import org.vireo.api.platform.Host;
import org.vireo.api.text.Words;
import org.vireo.ui.termcap.terminfo.Description;

/** What a kind of terminal sends and understands. One that terminfo cannot draw on is taken for an xterm. */
final class TerminalType {
    /** Each key's capability, and the stem of those for it with Shift, and with Control (5) or both (6). */
    private static final List<String> KEYS = List.of(
            "kcuu1 kUP",
            "kcud1 kDN",
            "kcuf1 kRIT",
            "kcub1 kLFT",
            "khome kHOM",
            "kend kEND",
            "kpp kPRV",
            "knp kNXT",
            "kich1 kIC",
            "kdch1 kDC",
            "kcbt");

    private static final int FUNCTION_KEYS = 12;

    private final String name;
    private final Host host;
    private final @Nullable Description description;

    TerminalType(Host host, String name) {
        this.host = host;
        this.name = name;
        description = Description.find(host, name)
                .filter(found -> found.has("cup") && found.has("clear"))
                .orElse(null);
    }

    String name() {
        return name;
    }

    /** Whether it has xterm's modes for the mouse, pastes, titles and the clipboard, or ignores those that it lacks. */
    boolean isEmulator() {
        return description == null
                || description.has("XT")
                || description.has("BE")
                || (description.written("kmous").startsWith("\033[")
                        && !name.startsWith("linux")
                        && !name.startsWith("cons"));
    }

    /** Whether it may be asked about itself, and for modified keys. GNU screen would pass on what it cannot undo. */
    boolean takesRequests() {
        return isEmulator() && !isGnuScreen();
    }

    /** Tmux takes the request under any name, and passes it on where it can. */
    boolean shapesCursor() {
        return description == null
                ? takesRequests()
                : description.has("Ss") || host.variable("TMUX").isPresent();
    }

    private boolean isGnuScreen() {
        return name.startsWith("screen") && host.variable("TMUX").isEmpty();
    }

    /** {@code COLORTERM} is inherited, so it may be about a terminal further out. */
    ColorDepth depth() {
        int colors = description != null
                ? description.has("setaf") ? description.number("colors") : 0
                : name.contains("256color")
                                || List.of("xterm-kitty", "xterm-ghostty", "alacritty", "foot")
                                        .contains(name)
                        ? 256
                        : 8;
        if (colors < 8 || host.variable("NO_COLOR").isPresent()) {
            return ColorDepth.NONE;
        }
        boolean told = List.of("truecolor", "24bit")
                .contains(host.variable("COLORTERM").orElse(""));
        boolean described =
                description == null ? name.endsWith("-direct") : description.has("RGB") || description.has("Tc");
        return described || (told && takesRequests())
                ? ColorDepth.DIRECT
                : colors >= 256 ? ColorDepth.INDEXED : ColorDepth.EIGHT;
    }

    AnsiOutput output(OutputStream stream, Charset charset, IntSupplier rows) {
        return description == null
                ? new AnsiOutput(stream, charset)
                : new DescribedOutput(stream, charset, description, rows);
    }

    /** The keys by their sequences. Lone control characters are left out, since vi has its own uses for them. */
    NavigableMap<String, Integer> keys() {
        NavigableMap<String, Integer> keys = new TreeMap<>();
        for (int index = 0; index < KEYS.size(); index++) {
            String stem = Words.rest(KEYS.get(index));
            add(keys, Words.first(KEYS.get(index)), Keys.UP + index);
            add(keys, stem, (Keys.UP + index) | Keys.SHIFT);
            add(keys, stem + "5", (Keys.UP + index) | Keys.CONTROL);
            add(keys, stem + "6", (Keys.UP + index) | Keys.SHIFT | Keys.CONTROL);
        }
        for (int index = 0; index < FUNCTION_KEYS; index++) {
            add(keys, "kf" + (index + 1), Keys.F1 + index);
        }
        return keys;
    }

    private void add(Map<String, Integer> keys, String capability, int key) {
        String sequence = description == null ? "" : description.written(capability);
        if (sequence.length() > 1 && sequence.charAt(0) == Keys.ESCAPE) {
            keys.putIfAbsent(sequence, key);
        }
    }
}
