package org.vireo.evaluator.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.ex.ExCall;
import org.vireo.api.text.Words;

/** Replaces the {@code !} forms in an alias's body, as text. */
final class AliasArguments {
    private static final Pattern FORM =
            Pattern.compile("!!|!:?(?:\\(([^)]*)\\))?(\\\\)?([1-9$]\\*|[1-9*^$<>%?]|[A-Za-z]\\w*[=&])");

    private final List<Long> range;
    private final boolean bang;
    private final String all;
    private final List<String> words;
    private boolean usedArguments;

    /** The range is the first and the last line, or empty. */
    AliasArguments(String all, List<String> words, List<Long> range, boolean bang) {
        this.all = all;
        this.words = words;
        this.range = range;
        this.bang = bang;
    }

    static AliasArguments of(ExCall call) {
        String all = call.argument().strip();
        return new AliasArguments(
                all, Words.of(all), call.addresses() > 0 ? List.of(call.first(), call.last()) : List.of(), call.bang());
    }

    /** A one-line body that takes no arguments gets them at its end. */
    String fill(String body) {
        String filled = FORM.matcher(body).replaceAll(form -> {
            String value = form.group(3) == null ? "!" : valueOf(form.group(3));
            String quoted = form.group(2) == null ? value : value.replaceAll("[\\\\/^$.\\[*]", "\\\\$0");
            return Matcher.quoteReplacement(value.isEmpty() && form.group(1) != null ? form.group(1) : quoted);
        });
        return usedArguments || all.isEmpty() || body.contains("\n") ? filled : filled + " " + all;
    }

    private String valueOf(String form) {
        return switch (form) {
            case "<" -> range.isEmpty() ? "" : range.get(0).toString();
            case ">" -> range.isEmpty() ? "" : range.get(1).toString();
            case "%" -> range.isEmpty() ? "" : range.get(0) + "," + range.get(1);
            case "?" -> bang ? "!" : "";
            default -> argument(form);
        };
    }

    private String argument(String form) {
        usedArguments = true;
        if (Character.isLetter(form.charAt(0))) {
            String key = form.substring(0, form.length() - 1) + "=";
            String value = words.stream()
                    .filter(word -> word.startsWith(key))
                    .findFirst()
                    .orElse(key)
                    .substring(key.length());
            return form.endsWith("&") ? URLEncoder.encode(value, UTF_8) : value;
        }
        int number = form.charAt(0) - '0';
        return switch (form) {
            case "*" -> all;
            case "^" -> words(0, 1);
            case "$" -> words(words.size() - 1, words.size());
            case "$*" -> words(0, words.size() - 1);
            default -> words(number - 1, form.endsWith("*") ? words.size() : number);
        };
    }

    private String words(int from, int to) {
        return from < 0 || from >= to || to > words.size() ? "" : String.join(" ", words.subList(from, to));
    }
}
