package org.vireo.workbench.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Utf8;

/** Past command lines and searches. Saving merges with what other editors have saved meanwhile. */
final class Histories {
    private static final String HEADER = "vireo-history 1";

    private final Editor editor;
    private final Settings settings;
    private final List<Entry> added = new ArrayList<>();
    private final Map<String, Long> kept = new HashMap<>();
    private @Nullable Map<String, List<String>> lines;

    private record Entry(String history, String line) {}

    Histories(Editor editor) {
        this.editor = editor;
        settings = editor.get(Options.class).global();
        editor.onClose(this::save);
    }

    List<String> of(String history) {
        return List.copyOf(loaded().getOrDefault(history, List.of()));
    }

    void keepBetweenRuns(String history, long most) {
        kept.put(history, most);
    }

    void add(String history, String line) {
        if (!history.isEmpty() && !line.isEmpty()) {
            added.add(new Entry(history, line));
            remember(loaded(), new Entry(history, line));
        }
    }

    private Map<String, List<String>> loaded() {
        if (lines == null) {
            lines = read().orElseGet(TreeMap::new);
        }
        return lines;
    }

    private void remember(Map<String, List<String>> all, Entry entry) {
        List<String> past = all.computeIfAbsent(entry.history(), unused -> new ArrayList<>());
        past.remove(entry.line());
        past.add(entry.line());
        past.subList(0, (int) Math.max(0, past.size() - settings.number("history")))
                .clear();
    }

    /** Empty if there is no file to use, or it is not one of ours and must be left alone. */
    private Optional<Map<String, List<String>>> read() {
        String name = settings.get(OptionKeys.HISTORYFILE);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Map<String, List<String>> all = new TreeMap<>();
        try {
            List<String> stored = List.of(
                    Utf8.decode(Files.readAllBytes(editor.resolve(name))).split("\n", -1));
            if (!stored.get(0).equals(HEADER) && !stored.equals(List.of(""))) {
                editor.get(Messages.class)
                        .error(name + " is not a history file that this Vireo knows; it is left alone");
                return Optional.empty();
            }
            for (String line : stored) {
                int tab = line.indexOf('\t');
                if (tab > 0) {
                    remember(
                            all,
                            new Entry(
                                    line.substring(0, tab),
                                    line.substring(tab + 1).replace("%0A", "\n").replace("%25", "%")));
                }
            }
            return Optional.of(all);
        } catch (NoSuchFileException firstRun) {
            return Optional.of(all);
        } catch (IOException e) {
            editor.get(Messages.class)
                    .error(EditorException.of("Cannot read " + name, e).getMessage());
            return Optional.empty();
        }
    }

    private void save() {
        if (!added.isEmpty()) {
            read().ifPresent(all -> {
                added.forEach(entry -> remember(all, entry));
                all.forEach((name, past) -> past.subList(0, (int)
                                Math.max(0, past.size() - kept.getOrDefault(name, Long.MAX_VALUE)))
                        .clear());
                write(all, editor.resolve(settings.get(OptionKeys.HISTORYFILE)));
            });
        }
    }

    private static void write(Map<String, List<String>> all, Path file) {
        StringBuilder content = new StringBuilder(HEADER + "\n");
        all.forEach((history, past) -> past.forEach(
                line -> content.append(history + "\t" + line.replace("%", "%25").replace("\n", "%0A") + "\n")));
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                return;
            }
            Path beside =
                    Files.createTempFile(Files.createDirectories(requireNonNull(file.getParent())), "history", null);
            Files.move(Files.write(beside, Utf8.encode(content.toString())), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw EditorException.of("Cannot write " + file, e);
        }
    }
}
