package org.vireo.keys.lv;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vireo.api.ui.Screen;

/**
 * Commands on the prompt line. Each is called by the first character of its label that is not a small letter.
 *
 * @param title empty for none
 */
record Menu(String title, List<Entry> entries) {
    private static final String MORE = "--more--";

    /** A command. It asks what it must, and gives the work, which can then be done again without the questions. */
    record Entry(String label, Supplier<Runnable> prepare) {
        int keyIndex() {
            return IntStream.range(0, label.length())
                    .filter(index -> !Character.isLowerCase(label.charAt(index)))
                    .findFirst()
                    .orElseThrow();
        }
    }

    Menu(String title, Entry... entries) {
        this(title, List.of(entries));
    }

    static Entry does(String label, Runnable work) {
        return new Entry(label, () -> work);
    }

    static Entry asks(String label, Supplier<Runnable> prepare) {
        return new Entry(label, prepare);
    }

    Optional<Entry> find(int key) {
        return entries.stream()
                .filter(entry -> entry.label().charAt(entry.keyIndex()) == Character.toUpperCase(key))
                .findFirst();
    }

    /** One of the pages that a line of this width makes of it. They go round. */
    List<Screen.Caption> page(int number, int width) {
        String start = title.isEmpty() ? "" : title + ":  ";
        int whole =
                entries.stream().mapToInt(entry -> entry.label().length() + 2).sum() - 2;
        int room = width - start.length() - (start.length() + whole <= width ? -2 : MORE.length());
        List<List<Screen.Caption>> pages = new ArrayList<>();
        int used = room;
        for (Entry entry : entries) {
            String label = entry.label();
            if (used + label.length() + 2 > room) {
                pages.add(new ArrayList<>(List.of(new Screen.Caption(start, "menukey"))));
                used = 0;
            }
            int key = entry.keyIndex();
            pages.get(pages.size() - 1)
                    .addAll(List.of(
                            new Screen.Caption(label.substring(0, key), "normal"),
                            new Screen.Caption(label.substring(key, key + 1), "menukey"),
                            new Screen.Caption(label.substring(key + 1) + "  ", "normal")));
            used += label.length() + 2;
        }
        List<Screen.Caption> page = pages.get(Math.floorMod(number, pages.size()));
        page.add(new Screen.Caption(pages.size() > 1 ? MORE : "", "normal"));
        return page;
    }
}
