package org.vireo.input;

import static java.util.Objects.requireNonNull;
import static org.vireo.api.input.MapMode.COMMAND;
import static org.vireo.api.input.MapMode.HISTORY;
import static org.vireo.api.input.MapMode.INPUT;
import static org.vireo.api.input.MapMode.MOTION;
import static org.vireo.api.input.MapMode.SELECT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.MapMode;
import org.vireo.api.text.Chars;

/** {@code :map}, {@code :abbreviate} and their families. */
final class MapCommands {
    private static final char QUOTE = 0x16;
    private static final Set<MapMode> COMMANDS = Set.of(COMMAND, MOTION, SELECT);
    private static final Set<MapMode> TYPING = Set.of(INPUT, HISTORY);
    private static final Map<String, Set<MapMode>> MODE_FLAGS = Map.of(
            "command",
            Set.of(COMMAND),
            "motion",
            Set.of(MOTION),
            "select",
            Set.of(SELECT),
            "noselect",
            Set.of(COMMAND, MOTION),
            "input",
            Set.of(INPUT),
            "history",
            Set.of(HISTORY));
    private static final Map<MapMode, String> LETTERS =
            Map.of(COMMAND, "n", MOTION, "o", SELECT, "v", INPUT, "i", HISTORY, "c");
    private static final Set<String> OTHER_FLAGS = Set.of("visual", "noremap", "<silent>");

    private final ExCall call;
    private final boolean abbreviation;
    private final Set<String> flags = new HashSet<>();
    private final Set<MapMode> modes = EnumSet.noneOf(MapMode.class);
    private String onlyIn = "";
    private String rest;
    private final String keys;

    private MapCommands(ExCall call, Set<MapMode> usual, boolean abbreviation) {
        this.call = call;
        this.abbreviation = abbreviation;
        rest = call.argument();
        readFlags();
        keys = decode(functionKey(takeWord()));
        readFlags();
        if (modes.isEmpty()) {
            modes.addAll(
                    call.bang()
                            ? (abbreviation ? Set.of(HISTORY) : TYPING)
                            : flags.contains("visual") ? EnumSet.allOf(MapMode.class) : usual);
        }
    }

    static List<ExCommand> all() {
        List<ExCommand> commands = new ArrayList<>();
        family(commands, "map no[remap] unm[ap]", COMMANDS, "map for commands, or with ! for typing");
        family(commands, "nm[ap] nn[oremap] nun[map]", Set.of(COMMAND), "map for normal mode");
        family(commands, "vm[ap] vn[oremap] vu[nmap]", Set.of(SELECT), "map for visual mode");
        family(commands, "xm[ap] xn[oremap] xu[nmap]", Set.of(SELECT), "map for visual mode");
        family(commands, "om[ap] ono[remap] ou[nmap]", Set.of(MOTION), "map for after an operator");
        family(commands, "im[ap] ino[remap] iu[nmap]", Set.of(INPUT), "map for insert mode");
        family(commands, "cm[ap] cno[remap] cu[nmap]", Set.of(HISTORY), "map for the command line");
        family(
                commands,
                "ab[breviate] norea[bbrev] una[bbreviate]",
                Set.of(INPUT),
                "word's expansion in insert mode, or with ! on the command line");
        family(commands, "ia[bbrev] inorea[bbrev] iuna[bbrev]", Set.of(INPUT), "word's expansion in insert mode");
        family(
                commands,
                "cab[brev] cnorea[bbrev] cuna[bbrev]",
                Set.of(HISTORY),
                "word's expansion on the command line");
        return commands;
    }

    private static void family(List<ExCommand> commands, String spellings, Set<MapMode> modes, String what) {
        String[] names = spellings.split(" ", -1);
        boolean abbreviation = spellings.contains("bbrev");
        commands.add(command(
                names[0],
                "List or define a " + what + ".",
                call -> new MapCommands(call, modes, abbreviation).define(true)));
        commands.add(command(
                names[1],
                "Define a " + what + ", not to be mapped again.",
                call -> new MapCommands(call, modes, abbreviation).define(false)));
        commands.add(command(
                names[2], "Remove a " + what + ".", call -> new MapCommands(call, modes, abbreviation).remove()));
    }

    private static ExCommand command(String spelling, String help, Consumer<ExCall> body) {
        return ExCommand.of(spelling, ExCommand.Range.NONE, help, body, ExCommand.Takes.BANG, ExCommand.Takes.KEYS);
    }

    private void define(boolean mappable) {
        if (rest.isEmpty()) {
            list();
            return;
        }
        if (keys.isEmpty()) {
            throw new EditorException("A map needs some keys");
        }
        for (MapMode mode : modes) {
            boolean asCommands = flags.contains("visual") && TYPING.contains(mode);
            Mapping mapping =
                    new Mapping(keys, decode(rest), mappable && !flags.contains("noremap"), asCommands, onlyIn);
            Maps.spellings(keys).forEach(spelling -> table(mode).put(spelling, mapping));
        }
    }

    private void remove() {
        boolean removed = false;
        for (MapMode mode : modes) {
            removed |= table(mode).keySet().removeAll(Maps.spellings(keys));
        }
        // Typing the keys on the command line may have expanded them, so what they expand to names the map too.
        for (MapMode mode : removed ? Set.<MapMode>of() : modes) {
            removed |= table(mode)
                    .values()
                    .removeIf(mapping -> mapping.replacement().equals(keys));
        }
        if (!removed) {
            throw new EditorException("No such " + (abbreviation ? "abbreviation: " : "map: ") + KeyNames.format(keys));
        }
    }

    private void list() {
        Map<Mapping, String> letters = new LinkedHashMap<>();
        for (MapMode mode : modes) {
            for (Mapping mapping : new LinkedHashSet<>(table(mode).values())) {
                if (mapping.keys().startsWith(keys)) {
                    letters.merge(mapping, requireNonNull(LETTERS.get(mode)), String::concat);
                }
            }
        }
        Messages messages = call.get(Messages.class);
        if (letters.isEmpty()) {
            messages.info(abbreviation ? "No abbreviation found" : "No map found");
        }
        letters.forEach((mapping, in) -> messages.print(String.format(
                "%-4s%-12s%s %s",
                in,
                KeyNames.format(mapping.keys()),
                mapping.mappable() ? " " : "*",
                KeyNames.format(mapping.replacement()).replace("<Space>", " "))));
    }

    private Map<String, Mapping> table(MapMode mode) {
        return call.get(Maps.class).table(mode, abbreviation);
    }

    /** A word is a flag only if something follows it; abbreviations have none, since any word may be one. */
    private void readFlags() {
        while (!abbreviation) {
            String before = rest;
            String word = takeWord();
            if (Set.of("<buffer>", "<expr>", "<script>", "<unique>", "<nowait>").contains(word)) {
                throw new EditorException("The map flag " + word + " is not supported");
            }
            if (rest.isEmpty()
                    || !(MODE_FLAGS.containsKey(word) || OTHER_FLAGS.contains(word) || word.startsWith("mode="))) {
                rest = before;
                return;
            }
            flags.add(word);
            modes.addAll(MODE_FLAGS.getOrDefault(word, Set.of()));
            onlyIn = word.startsWith("mode=") ? word.substring("mode=".length()) : onlyIn;
        }
    }

    private String takeWord() {
        int end = 0;
        while (end < rest.length() && !Chars.isBlank(rest.charAt(end))) {
            end = Math.min(rest.length(), end + (rest.charAt(end) == QUOTE ? 2 : 1));
        }
        String word = rest.substring(0, end);
        while (end < rest.length() && Chars.isBlank(rest.charAt(end))) {
            end++;
        }
        rest = rest.substring(end);
        return word;
    }

    private static String functionKey(String word) {
        boolean numbered = word.startsWith("#") && word.matches("#\\d\\d?");
        return numbered ? "<F" + (word.equals("#0") ? "10" : word.substring(1)) + ">" : word;
    }

    /** Reads key names, and takes the character after each ^V as it is. */
    private static String decode(String written) {
        StringBuilder keys = new StringBuilder();
        int from = 0;
        for (int quote = written.indexOf(QUOTE); quote >= 0; quote = written.indexOf(QUOTE, from)) {
            int end = Math.min(written.length(), quote + 2);
            keys.append(KeyNames.parse(written.substring(from, quote))).append(written, quote + 1, end);
            from = end;
        }
        return keys.append(KeyNames.parse(written.substring(from))).toString();
    }
}
