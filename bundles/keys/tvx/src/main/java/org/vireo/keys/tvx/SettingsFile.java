package org.vireo.keys.tvx;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.input.Keys;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Words;

/** The user's own commands, synonyms, function keys and parameters. As in the original, the keys are for TVX alone. */
final class SettingsFile {
    static final String USUAL_NAME = "config.tvx";

    private static final String HEADER = "version 1";

    private final Tvx tvx;
    private final Map<Dialect, KeySet> keySets = new EnumMap<>(Dialect.class);
    private Map<Integer, Integer> functionKeys = Map.of();
    private boolean loaded;

    SettingsFile(Tvx tvx) {
        this.tvx = tvx;
    }

    KeySet keysOf(Dialect dialect) {
        return keySets.computeIfAbsent(dialect, KeySet::new);
    }

    int translate(int key) {
        return functionKeys.getOrDefault(key, key);
    }

    Path usualFile() {
        return tvx.editor.host().configFolder().resolve(USUAL_NAME);
    }

    /** Loads the user's usual file, unless some file has been loaded. */
    void loadUsual() {
        if (!loaded) {
            loaded = true;
            if (Files.exists(usualFile())) {
                load(usualFile());
            }
        }
    }

    /** If a line is bad, the keys stay as they were. */
    void load(Path path) {
        loaded = true;
        UserFile file = UserFile.find(tvx.editor, path);
        file.obey(content -> {
            KeySet keys = new KeySet(Dialect.TVX);
            Map<Integer, Integer> functions = new HashMap<>();
            boolean versioned = false;
            int number = 0;
            for (String line : content.lines().map(String::strip).toList()) {
                number++;
                try {
                    if (!line.isEmpty() && !line.startsWith("#")) {
                        obey(Words.of(line), versioned, keys, functions);
                        versioned = true;
                    }
                } catch (EditorException e) {
                    throw new EditorException(file.name() + ", line " + number + ": " + e.getMessage());
                }
            }
            keySets.put(Dialect.TVX, keys);
            functionKeys = functions;
        });
    }

    private void obey(List<String> words, boolean versioned, KeySet keys, Map<Integer, Integer> functions) {
        if (!versioned) {
            if (!String.join(" ", words).equals(HEADER)) {
                throw new EditorException("this Vireo reads only settings that start with: " + HEADER);
            }
            return;
        }
        switch (words.size() == 3 ? words.get(0) : "") {
            case "command", "synonym" -> allow(keys.change(words.get(0), words.get(1), words.get(2)));
            case "parameter" -> tvx.parameters.set(words.get(1), words.get(2));
            case "key" -> {
                int function = KeySet.keyNamed(words.get(1));
                int key = KeySet.keyNamed(words.get(2));
                if (!Keys.isSpecial(function)) {
                    throw new EditorException(words.get(1) + " is not a function key");
                }
                keys.find(keys.first(key)).ifPresent(this::allow);
                functions.put(function, key);
            }
            default -> throw new EditorException("expected command, synonym, key or parameter, and two words");
        }
    }

    private void allow(Operation operation) {
        if (operation.kind() == Operation.Kind.OUTSIDE) {
            tvx.get(Trust.class).require(Risk.CONTAINED, "A key for " + operation.name());
        }
    }
}
