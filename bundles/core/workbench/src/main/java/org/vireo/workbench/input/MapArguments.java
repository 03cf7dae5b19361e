package org.vireo.workbench.input;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.MapMode;
import org.vireo.api.text.Chars;

/** What follows {@code :map} and its kin: flags, the keys, more flags, and the replacement. */
final class MapArguments {
    static final Map<String, Set<MapMode>> MODE_FLAGS = Map.of(
            "command", Set.of(MapMode.COMMAND),
            "motion", Set.of(MapMode.MOTION),
            "select", Set.of(MapMode.SELECT),
            "noselect", Set.of(MapMode.COMMAND, MapMode.MOTION),
            "input", Set.of(MapMode.INPUT),
            "history", Set.of(MapMode.HISTORY));

    private static final char QUOTE = 0x16;
    private static final String ONLY_IN = "mode=";
    private static final Set<String> ELVIS_FLAGS = Set.of("visual", "noremap", "nosave");
    private static final Set<String> VIM_FLAGS = Set.of("<silent>", "<special>", "<buffer>", "<unique>", "<nowait>");

    private final boolean abbreviation;
    private final Set<String> flags = new HashSet<>();
    private final Set<MapMode> modes = EnumSet.noneOf(MapMode.class);
    private final String leader;
    private final String keys;
    private String onlyIn = "";
    private String rest;

    MapArguments(String argument, boolean abbreviation, String leader) {
        this.abbreviation = abbreviation;
        this.leader = leader;
        rest = argument;
        readFlags();
        keys = decode(functionKey(takeWord()));
        readFlags();
    }

    static boolean isFlag(String word) {
        return MODE_FLAGS.containsKey(word) || ELVIS_FLAGS.contains(word) || word.startsWith(ONLY_IN);
    }

    boolean has(String flag) {
        return flags.contains(flag);
    }

    /** The modes that flags name, which may be none. */
    Set<MapMode> modes() {
        return modes;
    }

    String onlyIn() {
        return onlyIn;
    }

    String keys() {
        return keys;
    }

    Optional<String> replacement() {
        return rest.isEmpty() ? Optional.empty() : Optional.of(decode(rest));
    }

    /** Elvis's words are flags only if something follows, and never in an abbreviation, since any word may be one. */
    private void readFlags() {
        while (true) {
            String before = rest;
            String word = takeWord();
            if (word.equals("<expr>") || word.equals("<script>")) {
                throw new EditorException("The map flag " + word + " is not supported");
            }
            if (!VIM_FLAGS.contains(word) && (abbreviation || rest.isEmpty() || !isFlag(word))) {
                rest = before;
                return;
            }
            flags.add(word);
            modes.addAll(MODE_FLAGS.getOrDefault(word, Set.of()));
            onlyIn = word.startsWith(ONLY_IN) ? word.substring(ONLY_IN.length()) : onlyIn;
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
    private String decode(String written) {
        StringBuilder keys = new StringBuilder();
        int from = 0;
        for (int quote = written.indexOf(QUOTE); quote >= 0; quote = written.indexOf(QUOTE, from)) {
            int end = Math.min(written.length(), quote + 2);
            keys.append(named(written.substring(from, quote))).append(written, quote + 1, end);
            from = end;
        }
        return keys.append(named(written.substring(from))).toString();
    }

    private String named(String notation) {
        return KeyNames.parse(notation, leader);
    }
}
