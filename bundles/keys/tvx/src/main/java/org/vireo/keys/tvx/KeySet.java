package org.vireo.keys.tvx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Words;

/** A dialect's table, with what a settings file has changed in it. */
final class KeySet {
    private static final Map<String, Operation> OPERATIONS = Operations.all();

    /** The keys that counts, loops and command files are made of, and those that stop things. */
    private static final String FIXED = "@<>-0123456789\033\003";

    private final Dialect dialect;
    private final Map<String, String> table;
    private final Set<String> prefixes = new HashSet<>();
    private final Set<String> redefined = new HashSet<>();
    private final List<String> changes = new ArrayList<>();

    KeySet(Dialect dialect) {
        this.dialect = dialect;
        table = KeyTables.of(dialect);
        for (String keys : table.keySet()) {
            if (keys.codePointCount(0, keys.length()) > 1) {
                prefixes.add(keys.substring(0, 1));
            }
        }
    }

    /** Reads what {@link #toString} wrote. */
    static KeySet described(String description) {
        List<String> words = Words.of(description);
        KeySet set = new KeySet(Dialect.named(Words.first(description)));
        for (int at = 1; at + 2 < words.size(); at += 3) {
            set.change(words.get(at), words.get(at + 1), words.get(at + 2));
        }
        return set;
    }

    static Operation operation(String name) {
        Operation operation = OPERATIONS.get(name);
        if (operation == null) {
            throw new EditorException("No such command: " + name);
        }
        return operation;
    }

    /** The one key that a word of a settings file stands for. */
    static int keyNamed(String word) {
        String keys = KeyNames.parse(word);
        if (keys.codePointCount(0, keys.length()) != 1 || keys.codePointAt(0) >= Keys.PASTE) {
            throw new EditorException(word + " is not one key");
        }
        return keys.codePointAt(0);
    }

    Dialect dialect() {
        return dialect;
    }

    /** A command's first key as the table has it. Only VIX tells the cases apart. */
    String first(int key) {
        if (dialect == Dialect.VIX) {
            return Character.toString(key == 'Q' || key == 'T' || key == Keys.control('T') ? 'q' : key);
        }
        return Character.toString(Character.toLowerCase(key));
    }

    boolean isPrefix(String keys) {
        return prefixes.contains(keys);
    }

    Optional<Operation> find(String keys) {
        return Optional.ofNullable(table.get(keys)).map(KeySet::operation);
    }

    Map<String, String> table() {
        return Collections.unmodifiableMap(table);
    }

    /** Obeys {@code command NAME KEY} or {@code synonym KEY KEY}, and returns the operation that got a key. */
    Operation change(String how, String one, String other) {
        Operation changed = how.equals("command") ? redefine(operation(one), other) : addSynonym(one, other);
        changes.add(how + " " + one + " " + other);
        return changed;
    }

    /** The key is taken from the command that had it, so that two lines can swap keys. */
    private Operation redefine(Operation operation, String word) {
        String key = changeable(word);
        if (List.of("loop", "command-file").contains(operation.name())) {
            throw new EditorException("The key of " + operation.name() + " cannot be changed");
        }
        if (!redefined.add(key)) {
            throw new EditorException(word + " is given twice");
        }
        table.entrySet()
                .removeIf(row -> row.getValue().equals(operation.name())
                        && !Keys.isSpecial(row.getKey().codePointAt(0))
                        && !redefined.contains(row.getKey()));
        table.put(key, operation.name());
        return operation;
    }

    private Operation addSynonym(String word, String existing) {
        String key = changeable(word);
        if (table.containsKey(key)) {
            throw new EditorException(word + " is a command already");
        }
        Operation operation =
                find(first(keyNamed(existing))).orElseThrow(() -> new EditorException(existing + " is not a command"));
        redefined.add(key);
        table.put(key, operation.name());
        return operation;
    }

    private String changeable(String word) {
        String key = first(keyNamed(word));
        if (FIXED.contains(key)) {
            throw new EditorException("The key " + word + " cannot be changed");
        }
        return key;
    }

    @Override
    public String toString() {
        return (dialect.word() + " " + String.join(" ", changes)).strip();
    }
}
