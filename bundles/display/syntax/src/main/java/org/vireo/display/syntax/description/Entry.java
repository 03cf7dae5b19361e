package org.vireo.display.syntax.description;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One language of a file, read only so far as to know its names and which files are in it. */
final class Entry {
    private final List<String> names;
    private final List<String> endings = new ArrayList<>();
    private final List<String> fileNames = new ArrayList<>();
    private final List<Line> body = new ArrayList<>();

    Entry(List<String> names) {
        this.names = names;
    }

    void add(Line line) {
        switch (line.directive()) {
            case "extension" -> endings.addAll(line.values());
            case "filename" -> fileNames.addAll(line.values());
            default -> body.add(line);
        }
    }

    List<String> names() {
        return names;
    }

    List<Line> body() {
        return body;
    }

    boolean claims(String fileName) {
        String folded = fileName.toLowerCase(Locale.ROOT);
        for (String ending : endings) {
            if (fileName.endsWith(ending) || folded.endsWith(ending)) {
                return true;
            }
        }
        for (String name : fileNames) {
            if (name.endsWith("*")
                    ? fileName.startsWith(name.substring(0, name.length() - 1))
                    : fileName.equals(name)) {
                return true;
            }
        }
        return false;
    }
}
