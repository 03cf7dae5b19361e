package org.vireo.keys.tvx;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.FileNames;

/** Puts TVX's command line in Vireo's terms. Long flags and {@code +commands} are Vireo's own, and pass through. */
final class TvxFlags {
    private static final Set<String> WITH_ARGUMENT =
            Set.of("--cmd", "--session", "--startuptime", "--install-bundle", "--install-plugin", "--personality");

    private final List<String> passed = new ArrayList<>();

    /** By the switch's letter, so that the last wins, and the settings come before what outranks them. */
    private final Map<Character, List<String>> flags = new TreeMap<>();

    private TvxFlags() {}

    static List<String> translate(List<String> arguments) {
        TvxFlags switches = new TvxFlags();
        Iterator<String> words = arguments.iterator();
        while (words.hasNext()) {
            String word = words.next();
            if (word.startsWith("-") && !word.startsWith("--") && word.length() > 1) {
                switches.take(word);
                continue;
            }
            switches.passed.add(word);
            if (word.equals("--")) {
                words.forEachRemaining(switches.passed::add);
            } else if (WITH_ARGUMENT.contains(word) && words.hasNext()) {
                switches.passed.add(words.next());
            }
        }
        // TVX keeps a backup unless it is told not to, and a start-up file may tell it too.
        List<String> all = new ArrayList<>(List.of("--cmd", "set backup"));
        switches.flags.values().forEach(all::addAll);
        all.addAll(switches.passed);
        return all;
    }

    private void take(String word) {
        String name = word.substring(1).toLowerCase(Locale.ROOT);
        boolean on = !name.startsWith("no");
        String letter = on ? name : name.substring(2);
        if (name.matches("\\d{1,4}")) {
            command('v', "tvx parameter v " + name);
        } else if (name.matches("(?s)[oc]=.+")) {
            command(
                    name.charAt(0),
                    (name.startsWith("o") ? "tvx output " : "tvx settings ") + FileNames.quote(word.substring(3)));
        } else {
            switch (letter) {
                case "b" -> command('b', on ? "set backup" : "set nobackup");
                case "c" -> flags.put('c', on ? List.of("-c", "tvx settings") : List.of());
                case "i" -> command('i', "tvx parameter a " + (on ? 1 : 0));
                case "l" -> command('l', on ? "tvx log" : "tvx nolog");
                case "r" -> flags.put('r', on ? List.of("-R") : List.of());
                case "t" -> flags.put('t', on ? List.of("-T", "dumb") : List.of());
                case "w" -> command('w', "tvx parameter w " + (on ? InsertCommands.USUAL_MARGIN : 0));
                case "s" -> command('s', "echo The switch -s has no effect: the save buffer has no limit");
                case "z" ->
                    flags.put(
                            'z', on ? List.of("-c", "echo The switch -z has no effect: it was for MS-DOS") : List.of());
                default ->
                    throw new EditorException("Bad switch " + word
                            + " (there are -[no]b -[no]i -[no]l -o=FILE -r -s -t -[no]w -NUMBER -[no]z -c[=FILE])");
            }
        }
    }

    private void command(char letter, String command) {
        flags.put(letter, List.of("-c", command));
    }
}
