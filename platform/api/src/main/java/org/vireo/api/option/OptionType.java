package org.vireo.api.option;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.TabStops;

/** The values that an option may take. */
public sealed interface OptionType {
    /** Reads a value, or throws an {@link EditorException} that says what is wanted. */
    Object parse(String written);

    /** The values to offer in completion. */
    default List<String> words() {
        return List.of();
    }

    /** The items that {@code :set -=} takes out of a value. */
    default List<String> items(String written) {
        return List.of(written.split(",", -1));
    }

    /** On or off. */
    record Flag() implements OptionType {
        @Override
        public Object parse(String written) {
            if (!written.equals("true") && !written.equals("false")) {
                throw new EditorException("must be on or off");
            }
            return Boolean.valueOf(written);
        }
    }

    /** On, off, or a string, which also counts as on. */
    record FlagOrText() implements OptionType {
        @Override
        public Object parse(String written) {
            return List.of("true", "false", "").contains(written) ? Boolean.valueOf(written) : written;
        }
    }

    /** A whole number within bounds. */
    record Range(long least, long most) implements OptionType {
        @Override
        public Long parse(String written) {
            try {
                long number = Long.parseLong(written);
                if (number >= least && number <= most) {
                    return number;
                }
            } catch (NumberFormatException e) {
                throw new EditorException("must be a number");
            }
            throw new EditorException("must be from " + least + " to " + most);
        }
    }

    /** Any string. */
    record Free() implements OptionType {
        @Override
        public Object parse(String written) {
            return written;
        }
    }

    /** One of some words, which may be shortened. */
    record OneOf(List<String> words) implements OptionType {
        @Override
        public Object parse(String written) {
            if (words.contains(written)) {
                return written;
            }
            return words.stream()
                    .filter(word -> !written.isEmpty() && word.startsWith(written))
                    .findFirst()
                    .orElseThrow(() -> new EditorException("must be one of " + String.join(", ", words)));
        }
    }

    /** Any of some words, with commas between. */
    record SomeOf(List<String> words) implements OptionType {
        @Override
        public Object parse(String written) {
            if (!written.isEmpty() && !words.containsAll(List.of(written.split(",", -1)))) {
                throw new EditorException("must be a comma list of " + String.join(" ", words));
            }
            return written;
        }
    }

    /** Any of some letters. Commas may be left out, but the value has them, so that it is a list like any other. */
    record Letters(String allowed) implements OptionType {
        @Override
        public Object parse(String written) {
            if (!items(allowed).containsAll(items(written))) {
                throw new EditorException("may have only the letters " + allowed);
            }
            return String.join(",", items(written));
        }

        @Override
        public List<String> items(String written) {
            return written.replace(",", "")
                    .chars()
                    .distinct()
                    .mapToObj(Character::toString)
                    .toList();
        }
    }

    /** A string of a form that its owner knows. The check throws an {@link EditorException} at any other. */
    record Checked(Consumer<String> check) implements OptionType {
        @Override
        public Object parse(String written) {
            check.accept(written);
            return written;
        }
    }

    /** A list of column widths, or 0 by itself. */
    record StopsOrZero() implements OptionType {
        @Override
        public Object parse(String written) {
            return written.equals("0") ? TabStops.every(0) : new Stops().parse(written);
        }
    }

    /** A list of column widths. */
    record Stops() implements OptionType {
        @Override
        public Object parse(String written) {
            List<Integer> widths = new ArrayList<>();
            for (String width : written.split(",", -1)) {
                widths.add(new Range(1, 9999).parse(width).intValue());
            }
            return new TabStops(widths);
        }
    }
}
