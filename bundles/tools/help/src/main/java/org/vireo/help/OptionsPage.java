package org.vireo.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Option;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Links;
import org.vireo.api.window.Windows;

/** Makes the page of {@code :options}: each option under its group, with its value here and its help. */
record OptionsPage(Editor editor) {
    private static final List<String> FIRST_GROUPS = List.of("buf", "win", "global");

    /** @param wanted a group, a pattern for names and help, or nothing for all */
    String html(String wanted) {
        List<Option> all = editor.extensions().all(Option.class);
        Predicate<Option> filter = wanted.isEmpty()
                ? option -> true
                : all.stream().anyMatch(option -> option.group().equals(wanted))
                        ? option -> option.group().equals(wanted)
                        : matching(wanted);
        Map<String, List<Option>> groups = new TreeMap<>(
                Comparator.comparingInt(OptionsPage::rank).thenComparing(Comparator.<String>naturalOrder()));
        all.stream()
                .filter(filter)
                .forEach(option -> groups.computeIfAbsent(option.group(), unused -> new ArrayList<>())
                        .add(option));
        if (groups.isEmpty()) {
            throw new EditorException("No option matches " + wanted);
        }
        StringBuilder html = new StringBuilder("<h1>Options</h1>\n<p>");
        groups.keySet()
                .forEach(group ->
                        html.append("<a href=\"#%s\">%s</a>\n".formatted(Links.encode(group), Links.escape(group))));
        groups.forEach((group, options) -> {
            html.append("<h2 id=\"%s\">%<s</h2>\n<dl>\n".formatted(Links.escape(group)));
            options.forEach(option -> html.append(entry(option)));
            html.append("</dl>\n");
        });
        return html.toString();
    }

    private Predicate<Option> matching(String source) {
        Pattern pattern = editor.get(Patterns.class).compile(source, Patterns.Case.IGNORED);
        return option -> {
            Text lines = Text.of(option.name() + "\n"
                    + option.aliases().stream().map(alias -> alias + "\n").collect(Collectors.joining())
                    + option.help() + "\n");
            return pattern.matcher(lines).first(0, lines.length()).isPresent();
        };
    }

    private String entry(Option option) {
        List<String> words = option.type().words();
        return "<dt><b>%s</b>%s\n<dd>%s%s\n"
                .formatted(
                        Links.escape(Glyphs.printable(setting(option))),
                        option.aliases().isEmpty()
                                ? ""
                                : " (" + Links.escape(String.join(", ", option.aliases())) + ")",
                        Links.escape(option.help()),
                        words.isEmpty() ? "" : " Values: " + Links.escape(String.join(", ", words)) + ".");
    }

    /** As {@code :set} would write it. */
    private String setting(Option option) {
        try {
            Object value = editor.get(Windows.class).current().settings().get(option.name());
            return value instanceof Boolean on ? (on ? "" : "no") + option.name() : option.name() + "=" + value;
        } catch (Cancelled interrupted) {
            throw interrupted;
        } catch (EditorException hasNoValueHere) {
            return option.name();
        }
    }

    private static int rank(String group) {
        return FIRST_GROUPS.contains(group) ? FIRST_GROUPS.indexOf(group) : FIRST_GROUPS.size();
    }
}
