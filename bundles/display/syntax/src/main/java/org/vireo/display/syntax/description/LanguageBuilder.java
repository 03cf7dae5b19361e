package org.vireo.display.syntax.description;

import static org.vireo.display.syntax.description.RuleBook.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vireo.display.syntax.lexer.Context;
import org.vireo.display.syntax.lexer.Expectation;
import org.vireo.display.syntax.lexer.State;
import org.vireo.display.syntax.lexer.Vocabulary;

/** Makes a language of its description. A bad line is one complaint, and the others still count. */
final class LanguageBuilder {
    private final Vocabulary vocabulary = new Vocabulary();
    private final RuleBook rules;
    private final Delimiters delimiters;
    private final Sources sources;
    private final Consumer<String> complaints;
    private final List<Line> colours = new ArrayList<>();
    private final List<Line> settings = new ArrayList<>();
    private final Set<Path> included = new HashSet<>();
    private Context start;
    private @Nullable Context opening;
    private boolean ignoreCase;

    LanguageBuilder(Sources sources, Function<String, Optional<Context>> languages, Consumer<String> complaints) {
        this.sources = sources;
        this.complaints = complaints;
        rules = new RuleBook(languages);
        delimiters = new Delimiters(rules, vocabulary);
        start = rules.main();
    }

    Language compile(Entry entry) {
        entry.body().forEach(line -> included.add(line.file()));
        readAll(entry.body());
        delimiters.finish();
        vocabulary.seal(ignoreCase);
        rules.seal(vocabulary, complaints);
        return new Language(entry.names().get(0), State.initial(start, opening), rules.main(), colours, settings);
    }

    private void readAll(List<Line> lines) {
        for (Line line : lines) {
            try {
                read(line, line.values());
            } catch (IllegalArgumentException e) {
                complaints.accept(line.blame(String.valueOf(e.getMessage())));
            }
        }
    }

    private void read(Line line, List<String> values) {
        switch (line.directive()) {
            case "keyword" -> values.forEach(vocabulary::keyword);
            case "prefix" -> values.forEach(word -> vocabulary.keyword(word).makePrefix());
            case "startword" -> vocabulary.allowInWords(String.join("", values), true);
            case "inword" -> vocabulary.allowInWords(String.join("", values), false);
            case "other" -> values.forEach(this::addOther);
            case "useregexp" -> values.forEach(item -> allowAfter(item, Expectation.PATTERN));
            case "useregsub" -> values.forEach(item -> allowAfter(item, Expectation.SUBSTITUTION));
            case "token" -> rules.addToken(values, line);
            case "region" -> rules.addRegion(values, line);
            case "foreign" -> {
                // It concerns library tags, and has no bearing on faces.
            }
            default -> {
                require(!values.isEmpty(), "Unknown directive, or one that lacks its value: " + line.directive());
                readWithValue(line, values, values.get(0));
            }
        }
    }

    private void readWithValue(Line line, List<String> values, String first) {
        List<String> others = values.subList(1, values.size());
        switch (line.directive()) {
            case "font" -> others.forEach(word -> vocabulary.keyword(word).setFace(first));
            case "anchor" -> anchor(first, others);
            case "mostly" -> vocabulary.setMostly(first);
            case "function" -> {
                require(first.length() == 1, "function takes one character");
                vocabulary.setFunctionMark(first.charAt(0));
            }
            case "ignorecase" -> {
                require(first.equals("true") || first.equals("false"), "ignorecase takes true or false");
                ignoreCase = first.equals("true");
            }
            case "color" -> {
                require(!others.isEmpty(), "color takes a face and its attributes");
                colours.add(line);
            }
            case "set" -> settings.add(line);
            case "context" -> rules.open(first);
            case "use" -> values.forEach(name -> rules.use(name, line));
            case "start" -> start = rules.context(first, line);
            case "first" -> opening = rules.context(first, line);
            case "include" -> include(line);
            case "language", "extension", "filename" ->
                throw new IllegalArgumentException("An included file cannot have " + line.directive() + " lines");
            default -> require(delimiters.accept(line, values), "Unknown directive: " + line.directive());
        }
    }

    private void include(Line line) {
        for (Path file : sources.placesOf(line.rest(), line.file())) {
            if (Files.exists(file) && included.add(file)) {
                rules.open(RuleBook.MAIN);
                readAll(sources.read(file));
                rules.open(RuleBook.MAIN);
                return;
            }
        }
        throw new IllegalArgumentException("No such file, or it is included already: " + line.rest());
    }

    private void anchor(String column, List<String> words) {
        require(column.matches("~?(\\^|[1-9]\\d{0,3})"), "anchor takes a column or ^, and then words");
        int number = column.endsWith("^") ? 0 : Integer.parseInt(column.replace("~", ""));
        words.forEach(word -> vocabulary.keyword(word).anchor(number, column.startsWith("~")));
    }

    private void addOther(String kind) {
        for (Vocabulary.Shape shape : Vocabulary.Shape.values()) {
            if (shape.name().equalsIgnoreCase(kind)) {
                vocabulary.addOther(shape);
                return;
            }
        }
        throw new IllegalArgumentException("other takes allcaps, initialcaps, mixedcaps, initialpunct or final_t");
    }

    private void allowAfter(String item, Expectation next) {
        if (Character.isLetterOrDigit(item.charAt(0))) {
            vocabulary.keyword(item).allow(next);
        } else {
            vocabulary.allowAfter(item, next);
        }
    }
}
