package org.vireo.evaluator.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.LongStream;
import org.vireo.api.core.EditorException;
import org.vireo.api.expr.Expressions;
import org.vireo.api.text.Words;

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
        items = delimited
                ? pieces(value, separator)
                : separator.isEmpty() ? characters(value) : Words.of(value.strip());
    }

    private static List<String> characters(String value) {
        List<String> characters = new ArrayList<>();
        for (int at = 0; at < value.length(); at = value.offsetByCodePoints(at, 1)) {
            characters.add(Character.toString(value.codePointAt(at)));
        }
        return characters;
    }

    private static List<String> pieces(String value, String separator) {
        List<String> pieces = new ArrayList<>();
        for (int at = value.isBlank() ? Integer.MAX_VALUE : 0; at <= value.length(); ) {
            int found = value.indexOf(separator, at);
            int end = found < 0 ? value.length() : found;
            pieces.add(value.substring(at, end));
            at = end + 1;
        }
        return pieces;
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
        StringJoiner chosen = new StringJoiner(separator);
        for (long index : indexes()) {
            if (index >= 0 && index < items.size()) {
                chosen.add(items.get((int) index));
            }
        }
        return chosen.toString();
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
            return List.of(ThreadLocalRandom.current().nextLong(Math.max(1, items.size())));
        }
        List<Long> indexes = new ArrayList<>();
        for (String word : Words.of(choice)) {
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
