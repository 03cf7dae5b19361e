package org.vireo.display.man;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a page is known by.
 *
 * @param section empty for any
 */
record Topic(String name, String section) {
    private static final Pattern SECTION = Pattern.compile("[0-9][a-zA-Z]*[0-9]*[a-z]*|[nl]");
    private static final Pattern WITH_SECTION = Pattern.compile("(.+)\\((\\w+)\\)");

    /** Reads {@code ls}, {@code 1 ls} or {@code ls(1)}. Several words are one name, as git-add is. */
    static Topic parse(String argument) {
        List<String> words = List.of(argument.strip().split("\\s+", -1));
        if (words.size() > 1 && isSection(words.get(0))) {
            return new Topic(String.join("-", words.subList(1, words.size())), words.get(0));
        }
        String name = String.join("-", words);
        Matcher written = WITH_SECTION.matcher(name);
        return written.matches() ? new Topic(written.group(1), written.group(2)) : new Topic(name, "");
    }

    /** The topic of a file such as {@code ls.1.gz}. */
    static Optional<Topic> ofFile(Path file) {
        String name = String.valueOf(file.getFileName());
        String plain =
                name.substring(0, name.length() - PageReader.compression(name).length());
        int dot = plain.lastIndexOf('.');
        return dot > 0 && isSection(plain.substring(dot + 1))
                ? Optional.of(new Topic(plain.substring(0, dot), plain.substring(dot + 1)))
                : Optional.empty();
    }

    static boolean isSection(String word) {
        return SECTION.matcher(word).matches();
    }

    @Override
    public String toString() {
        return section.isEmpty() ? name : name + "(" + section + ")";
    }
}
