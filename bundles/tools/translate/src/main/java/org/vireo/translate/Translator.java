package org.vireo.translate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.Library;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Encodings;

/** Finds the files of messages that the options choose, and translates by them. */
final class Translator implements Subscription {
    private static final long MOST_BYTES = 1 << 20;
    /** The options that hold a word, by the word. */
    private static final Map<String, String> WORDS =
            Map.of("True", "true", "False", "false", "Submit", "submit", "Cancel", "cancel", "Help", "help");

    private static final Pattern IN_SCRIPT = Pattern.compile("(.+?:\\d+: )(.+)");

    private final Editor editor;
    private final Settings settings;
    private final Set<String> translatedWords = new HashSet<>();
    private Catalog catalog = new Catalog();

    Translator(Editor editor) {
        this.editor = editor;
        settings = editor.get(Options.class).global();
    }

    void reload() {
        catalog = new Catalog();
        editor.get(Messages.class).translateBy(this::translate);
        if (!settings.flag("terse")) {
            files().forEach(this::read);
        }
        WORDS.forEach((word, option) -> {
            String translated = translate(word);
            if (translatedWords.remove(word) || !translated.equals(word)) {
                editor.get(Options.class).assign(settings, option, translated, true);
            }
            if (!translated.equals(word)) {
                translatedWords.add(word);
            }
        });
    }

    @Override
    public void close() {
        editor.get(Messages.class).translateBy(UnaryOperator.identity());
    }

    /** The most particular first. */
    private List<Path> files() {
        String locale = settings.string("locale");
        List<String> languages = Stream.of(
                        locale, locale.replaceFirst("[.@].*", ""), locale.replaceFirst("[_.@].*", ""))
                .filter(name -> name.matches("\\w[\\w.@-]*"))
                .distinct()
                .toList();
        List<Path> files = new ArrayList<>();
        String chosen = settings.string("msgcat");
        if (chosen.endsWith("/")) {
            languages.stream()
                    .map(language -> settings.resolve(chosen + "vi_" + language))
                    .filter(Files::exists)
                    .forEach(files::add);
        } else if (!chosen.isEmpty()) {
            files.add(settings.resolve(chosen));
        }
        Library library = editor.get(Library.class);
        languages.forEach(language -> files.addAll(library.findAll("messages/" + language + ".msg")));
        files.addAll(library.findAll("elvis.msg"));
        return files;
    }

    private void read(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES || !Files.isRegularFile(file)) {
                throw new IOException("it is not a file of at most 1 MB");
            }
            String text = Encodings.decode(Files.readAllBytes(file));
            Optional<NviCatalog> numbered = NviCatalog.of(text);
            if (numbered.isPresent()) {
                numbered.get().addTo(catalog);
            } else {
                catalog.add(text);
            }
        } catch (IOException e) {
            editor.get(Messages.class)
                    .error(EditorException.of("Cannot read messages from " + editor.nameOf(file), e)
                            .getMessage());
        }
    }

    private String translate(String message) {
        Optional<Catalog.Found> found = catalog.find(message);
        if (found.isEmpty()) {
            Matcher placed = IN_SCRIPT.matcher(message);
            return placed.matches()
                    ? catalog.find(placed.group(2))
                            .flatMap(this::filled)
                            .map(text -> after(placed.group(1), text))
                            .orElse(message)
                    : message;
        }
        return filled(found.get()).orElse(message);
    }

    /** A translation that is silent stays so, and its bell stays first. */
    private static String after(String place, String text) {
        return text.isEmpty() ? "" : text.startsWith("\007") ? "\007" + place + text.substring(1) : place + text;
    }

    /** Arguments may be any text, so they are never evaluated; nor may a translation's own expressions do any harm. */
    private Optional<String> filled(Catalog.Found found) {
        String template = found.template();
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < template.length(); at++) {
            char c = template.charAt(at);
            char next = at + 1 < template.length() ? template.charAt(at + 1) : '\n';
            int end = c == '(' ? Expressions.endOfParentheses(template, at) : -1;
            if (c == '\\' && next != '\n') {
                text.append(template.charAt(++at));
            } else if (c == '$' && next >= '1' && next <= '9') {
                text.append(found.arguments().get(template.charAt(++at) - '1'));
            } else if (end > 0) {
                String expression = template.substring(at, end);
                String[] arguments = found.arguments().toArray(new String[0]);
                try {
                    editor.get(Trust.class)
                            .safely(() ->
                                    text.append(editor.get(Expressions.class).fillProgram(expression, arguments)));
                } catch (EditorException interrupted) {
                    return Optional.empty();
                }
                at = end - 1;
            } else {
                text.append(c);
            }
        }
        return Optional.of(text.toString());
    }
}
