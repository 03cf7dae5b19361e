package org.vireo.help;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.HelpPages;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Extensions;
import org.vireo.help.Topic.Kind;

/** Works out what the user means by a topic. */
record Lookup(Editor editor, Manual manual) {
    private static final List<Kind> OFFERED =
            List.of(Kind.PAGE, Kind.HEADING, Kind.COMMAND, Kind.OPTION, Kind.FUNCTION, Kind.EVENT, Kind.KEY, Kind.ROW);

    Optional<Answer> find(String asked) {
        KeyTopics keys = new KeyTopics(manual);
        String slug = asked.toLowerCase(Locale.ROOT).replace(' ', '-');
        List<Supplier<Optional<? extends Answer>>> readings = List.of(
                () -> asked.matches(":.+") ? command(asked.substring(1), true) : Optional.empty(),
                () -> asked.matches("'\\w+'|'\\w\\w+") ? option(asked.replace("'", "")) : Optional.empty(),
                () -> asked.matches("\\w\\w+\\(\\)?")
                        ? function(asked.substring(0, asked.indexOf('(')))
                        : Optional.empty(),
                () -> keys.exact(asked),
                () -> asked.length() == 1 ? keys.within(asked) : Optional.empty(),
                () -> manual.find(Kind.PAGE, asked.replaceFirst("\\.md$", "")),
                () -> addedPages().filter(page -> page.name().equals(asked)).findFirst(),
                () -> command(asked, false),
                () -> option(asked),
                () -> function(asked),
                () -> event(asked),
                () -> manual.find(Kind.HEADING, slug),
                () -> asked.startsWith("-") ? manual.find(Kind.ROW, asked) : Optional.empty(),
                () -> keys.within(asked),
                () -> command(asked, true),
                () -> manual.find(Kind.ROW, asked),
                () -> manual.topics(Kind.HEADING)
                        .filter(heading -> ("-" + heading.name()).contains("-" + slug))
                        .findFirst(),
                () -> manual.find(Kind.MENTION, asked));
        return readings.stream()
                .<Answer>flatMap(reading -> reading.get().stream())
                .findFirst();
    }

    /** The topics that start so, with or without the colon of a command or the quote of an option. */
    List<String> complete(String start) {
        Extensions extensions = editor.extensions();
        return Stream.of(
                        OFFERED.stream().flatMap(manual::topics).map(Topic::label),
                        addedPages().map(Topic::label),
                        extensions.active(ExCommand.class).stream().map(command -> ":" + command.name()),
                        extensions.active(Option.class).stream().map(option -> "'" + option.name() + "'"),
                        extensions.active(ExFunction.class).stream().map(function -> function.name() + "()"))
                .flatMap(labels -> labels)
                .filter(label -> label.startsWith(start) || (label.matches("[:'].+") && label.startsWith(start, 1)))
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<Topic> addedPages() {
        return editor.extensions().all(HelpPages.class).stream()
                .flatMap(source -> source.pages().apply(editor).entrySet().stream())
                .map(page -> new Topic(Kind.PAGE, page.getKey(), page.getValue(), 0));
    }

    private Optional<Answer> command(String word, boolean mayBeShort) {
        String name = word.replaceFirst("(?<=\\w)!$", "");
        Optional<ExCommand> command = editor.extensions()
                .find(ExCommand.class, name)
                .or(() -> editor.get(Ex.class).defined(name));
        if (command.isEmpty() && mayBeShort) {
            editor.extensions().start(ExCommand.class, full -> full.startsWith(name));
            command = editor.extensions().active(ExCommand.class).stream()
                    .filter(each -> each.name().startsWith(name) && name.startsWith(each.shortest()))
                    .max(Comparator.comparingInt(each -> each.shortest().length()));
        }
        return answer(
                Kind.COMMAND,
                command.map(ExCommand::name).orElse(name),
                command.map(each -> new Answer.Declared(":" + each.name(), each.help())));
    }

    private Optional<Answer> option(String name) {
        Optional<Option> option = editor.extensions()
                .find(Option.class, name)
                .or(() -> editor.extensions().find(Option.class, name.replaceFirst("^(no|inv)(?=..)", "")));
        return answer(
                Kind.OPTION,
                option.map(Option::name).orElse(name),
                option.map(each -> new Answer.Declared("'" + each.name() + "'", each.help())));
    }

    private Optional<Answer> function(String name) {
        Optional<ExFunction> function = editor.extensions().find(ExFunction.class, name);
        return answer(Kind.FUNCTION, name, function.map(each -> new Answer.Declared(each.name() + "()", each.help())));
    }

    private Optional<Topic> event(String name) {
        return manual.topics(Kind.EVENT)
                .filter(event -> event.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private Optional<Answer> answer(Kind kind, String name, Optional<Answer.Declared> declared) {
        return manual.find(kind, name).<Answer>map(topic -> topic).or(() -> declared);
    }
}
