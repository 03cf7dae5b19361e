package org.vireo.display.syntax.description;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** The languages that some files describe. Of two that match, the earlier wins. Any thread may use it. */
public final class Catalogue {
    private final List<Entry> entries = new ArrayList<>();
    private final List<Path> files;
    private final Sources sources;
    private final Consumer<String> complaints;
    private final Map<Entry, Language> compiled = new ConcurrentHashMap<>();

    public Catalogue(List<Path> files, Consumer<String> complaints) {
        this.files = files;
        this.complaints = complaints;
        sources = new Sources(files, complaints);
        for (Path file : files) {
            Entry entry = null;
            for (Line line : sources.read(file)) {
                if (line.directive().equals("language") && !line.values().isEmpty()) {
                    entry = new Entry(line.values());
                    entries.add(entry);
                } else if (entry != null) {
                    entry.add(line);
                } else {
                    complaints.accept(line.blame("A description must start with: language NAME"));
                }
            }
        }
    }

    /** The files that some places stand for. A folder stands for its index, if it has one, and else for all in it. */
    public static List<Path> filesOf(List<Path> places) {
        List<Path> files = new ArrayList<>();
        for (Path place : places) {
            Path index = place.resolve("index.syn");
            String[] names = Files.exists(index)
                    ? new String[] {"index.syn"}
                    : place.toFile().list();
            if (names == null) {
                files.add(place);
                continue;
            }
            Arrays.sort(names);
            for (String name : names) {
                if (name.endsWith(".syn") && !name.startsWith(".")) {
                    files.add(place.resolve(name));
                }
            }
        }
        return files;
    }

    /** Whether this is still what reading some files would give. */
    public boolean isTrueTo(List<Path> current) {
        return files.equals(current) && !sources.haveChanged();
    }

    /** The first name of the language of a file, given its path or its {@code #!} line. */
    public Optional<String> recognise(String clue) {
        Optional<Entry> entry = clue.startsWith("#!") ? runBy(interpreter(clue)) : claiming(lastPart(clue));
        return entry.isPresent() ? Optional.of(entry.get().names().get(0)) : Optional.empty();
    }

    /** The language with a name, in any case, or else with that extension. Its description is read at first use. */
    public Optional<Language> language(String name) {
        return named(name)
                .or(() -> named(name.toLowerCase(Locale.ROOT)))
                .or(() -> claiming("." + name))
                .map(entry -> compiled.computeIfAbsent(entry, this::compile));
    }

    private Language compile(Entry entry) {
        return new LanguageBuilder(sources, name -> language(name).map(Language::main), complaints).compile(entry);
    }

    private Optional<Entry> named(String name) {
        for (Entry entry : entries) {
            if (entry.names().contains(name)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    private Optional<Entry> claiming(String fileName) {
        for (Entry entry : entries) {
            if (entry.claims(fileName)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    private Optional<Entry> runBy(String program) {
        return named(program).or(() -> named(program.replaceFirst("-?\\d.*", "")));
    }

    private static String interpreter(String line) {
        for (String word : line.substring(2).trim().split("\\s+", -1)) {
            String program = lastPart(word);
            boolean belongsToEnv = program.equals("env") || word.startsWith("-") || word.contains("=");
            if (!belongsToEnv) {
                return program;
            }
        }
        return "";
    }

    private static String lastPart(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
