package org.vireo.spell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.Library;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Span;
import org.vireo.api.text.Words;

/** The words of the user's language: those of {@code spelldict}, and those added or banned by command. */
final class Dictionary {
    static final String SYSTEM_LIST = "/usr/share/dict/words";

    private static final List<String> BUILT_IN = List.of("can't", "won't", "shan't", "i'm", "etc", "pragma");

    private final Editor editor;
    private final Settings settings;

    /** Whether each word is good. One in lower case stands for every case. */
    private final Map<String, Boolean> added = new HashMap<>();

    private final Map<String, Boolean> personal = new TreeMap<>();

    /** The list's words by their lower case. */
    private Map<String, String> listed = Map.of();

    /** Those that have been met, which alone are suggested until the list counts as loaded. */
    private final Set<String> met = new HashSet<>();

    private String listName = "";
    private boolean loaded;
    private long changes;

    Dictionary(Editor editor) {
        this.editor = editor;
        settings = editor.get(Options.class).global();
        BUILT_IN.forEach(word -> added.put(word, true));
    }

    void add(String word, boolean good, boolean isPersonal) {
        String plain = Spellings.plain(word);
        added.put(plain, good);
        if (isPersonal) {
            personal.put(plain, good);
        } else {
            personal.remove(plain);
        }
        changes++;
    }

    /** Adds the words of any plain text, in every case. */
    void addAll(Path file, boolean isPersonal) {
        forEachWord(file, word -> add(Spellings.lower(word), true, isPersonal));
    }

    /** Lets every word of {@code spelldict} be suggested. */
    void loadList() {
        followOption();
        if (listed.isEmpty()) {
            throw new EditorException("No word list: set spelldict");
        }
        loaded = true;
        changes++;
    }

    boolean isEmpty() {
        followOption();
        return listed.isEmpty() && added.size() == BUILT_IN.size();
    }

    /** A number that changes whenever a word comes or goes. */
    long changes() {
        followOption();
        return changes + met.size();
    }

    /** The user's own words as {@code :words} takes them, with a sign wherever it differs from the last. */
    List<String> personalWords() {
        List<String> words = new ArrayList<>();
        boolean good = true;
        for (Map.Entry<String, Boolean> word : personal.entrySet()) {
            words.add((word.getValue() == good ? "" : good ? "-" : "+") + word.getKey());
            good = word.getValue();
        }
        return words;
    }

    boolean isBanned(String word) {
        return Boolean.FALSE.equals(ruling(word));
    }

    boolean knows(String word) {
        if (isBanned(word)) {
            return false;
        }
        if (knowsExactly(word)) {
            return true;
        }
        String lower = Spellings.lower(word);
        for (String rule : Words.of(settings.string("spellsuffix"))) {
            String[] sides = rule.split("=", 2);
            int stem = word.length() - sides[0].length();
            if (stem > 0
                    && lower.endsWith(Spellings.lower(sides[0]))
                    && knowsExactly(word.substring(0, stem) + (sides.length > 1 ? sides[1] : ""))) {
                return true;
            }
        }
        return false;
    }

    /** What may be suggested. */
    Stream<String> words() {
        followOption();
        return Stream.concat(added.keySet().stream(), (isLoaded() ? listed.values() : met).stream());
    }

    private boolean isLoaded() {
        return loaded || settings.flag("spellautoload");
    }

    private boolean knowsExactly(String word) {
        Boolean ruling = ruling(word);
        if (ruling != null) {
            return ruling;
        }
        followOption();
        String form = listed.get(Spellings.lower(word));
        if (form != null && !isLoaded()) {
            met.add(form);
        }
        return form != null;
    }

    private @Nullable Boolean ruling(String word) {
        return added.getOrDefault(word, added.get(Spellings.lower(word)));
    }

    private void followOption() {
        String name = settings.string("spelldict");
        if (name.equals(listName)) {
            return;
        }
        Map<String, String> words = new HashMap<>();
        try {
            find(name)
                    .ifPresent(file -> forEachWord(
                            file,
                            word -> words.merge(
                                    Spellings.lower(word),
                                    word,
                                    (one, other) -> one.compareTo(other) > 0 ? one : other)));
        } catch (Cancelled interrupted) {
            throw interrupted;
        } catch (EditorException unreadable) {
            settings.set("spelldict", "");
            editor.get(Messages.class).error(unreadable.getMessage());
        }
        listName = settings.string("spelldict");
        listed = words;
        loaded = false;
        met.clear();
        changes++;
    }

    /** The default stands for the first list that there is, and it is no error if there is none. */
    private Optional<Path> find(String name) {
        if (name.equals(SYSTEM_LIST)) {
            return editor.get(Library.class)
                    .find("words")
                    .or(() -> Stream.of(SYSTEM_LIST, "/usr/dict/words")
                            .map(Path::of)
                            .filter(Files::isReadable)
                            .findFirst());
        }
        return name.isEmpty() ? Optional.empty() : Optional.of(settings.resolve(name));
    }

    private void forEachWord(Path file, Consumer<String> visitor) {
        String text = WordFile.read(file, editor.nameOf(file));
        for (Span word : Spellings.wordsIn(text)) {
            editor.cancellation().checkIfSlow();
            visitor.accept(Spellings.plain(text.substring((int) word.from(), (int) word.to())));
        }
    }
}
