package org.vireo.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.vireo.api.core.EditorException;
import org.vireo.api.expr.Expressions;

/** A value, and a choice among its words, characters, delimited items or named fields. */
final class Subscript {
    private final String value;
    private final String separator;
    private final String choice;
    private final List<String> items;

    Subscript(String value, String subscript) {
        this.value = value;
        boolean delimited = subscript.startsWith(",", 1) && !Character.isDigit(subscript.charAt(0));
        separator = delimited ? subscript.substring(0, 1) : subscript.startsWith(",") ? "" : " ";
        choice =
                subscript.substring(delimited ? 2 : separator.isEmpty() ? 1 : 0).strip();
        if (separator.isEmpty()) {
            items = value.codePoints().mapToObj(Character::toString).toList();
        } else {
            items = value.isBlank()
                    ? List.of()
                    : List.of(
                            delimited
                                    ? value.split(java.util.regex.Pattern.quote(separator), -1)
                                    : value.strip().split("\\s+", -1));
        }
    }

    String get(Expressions expressions) {
        if (isField()) {
            String item = Values.set(value).get(choice);
            return item == null
                    ? ""
                    : item.contains(":") ? item.substring(item.indexOf(':') + 1) : expressions.truth(true);
        }
        if (choice.equals("0")) {
            return Integer.toString(items.size());
        }
        return indexes().stream()
                .filter(index -> index >= 0 && index < items.size())
                .map(index -> items.get(index.intValue()))
                .collect(Collectors.joining(separator));
    }

    /** The value with the chosen field, or existing and adjacent items, replaced. */
    String with(String replacement) {
        if (isField()) {
            Map<String, String> fields = Values.set(value);
            fields.put(choice, choice + ":" + replacement);
            return String.join(",", fields.values());
        }
        List<Long> indexes = choice.equals("0") ? List.of() : indexes();
        long first = indexes.isEmpty() ? -1 : indexes.get(0);
        if (first < 0
                || first + indexes.size() > items.size()
                || !indexes.equals(
                        LongStream.range(first, first + indexes.size()).boxed().toList())) {
            throw new EditorException("Only existing, adjacent items can be assigned to");
        }
        List<String> changed = new ArrayList<>(items);
        changed.subList((int) first, (int) first + indexes.size()).clear();
        changed.add((int) first, replacement);
        return String.join(separator, changed);
    }

    private boolean isField() {
        return !choice.isEmpty() && Character.isLetter(choice.charAt(0));
    }

    private List<Long> indexes() {
        if (choice.equals("?")) {
            return List.of(java.util.concurrent.ThreadLocalRandom.current().nextLong(Math.max(1, items.size())));
        }
        List<Long> indexes = new ArrayList<>();
        for (String word : choice.isEmpty() ? new String[0] : choice.split("\\s+", -1)) {
            long number = Values.number(word.replace("..", ""));
            long index = number < 0 ? items.size() + number : number - 1;
            if (word.endsWith("..")) {
                LongStream.range(Math.max(0, index), items.size()).forEach(indexes::add);
            } else {
                indexes.add(index);
            }
        }
        return indexes;
    }
}
