package org.vireo.launcher;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A command line, parted into {@code -Dkey=value} settings and the application's arguments. */
record Invocation(Map<String, String> definitions, List<String> arguments) {
    static Invocation parse(List<String> words) {
        Map<String, String> definitions = new HashMap<>();
        List<String> arguments = new ArrayList<>();
        boolean flagsEnded = false;
        for (String word : words) {
            flagsEnded |= word.equals("--");
            int equals = word.indexOf('=');
            if (!flagsEnded && word.startsWith("-D") && equals > 2) {
                definitions.put(word.substring(2, equals), word.substring(equals + 1));
            } else {
                arguments.add(word);
            }
        }
        return new Invocation(definitions, arguments);
    }
}
