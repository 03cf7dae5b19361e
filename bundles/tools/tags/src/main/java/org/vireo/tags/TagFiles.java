package org.vireo.tags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.search.Match;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.window.Windows;

/** Searches tags files: by halving if they say that they are sorted, and else line by line. */
record TagFiles(Editor editor) {
    private static final int MOST_COMPLETIONS = 500;
    private static final int HEADER_BYTES = 4096;

    /** The tags that a command's arguments ask for, the likeliest first. A tag whose name is just that text wins. */
    List<Tag> search(String arguments) {
        return search(arguments, files());
    }

    List<Tag> search(String arguments, List<Path> files) {
        TagHistory history = editor.get(TagHistory.class);
        TagQuery query = TagQuery.parse(arguments);
        history.hear(hasProgram() ? List.of() : query.hints());
        List<Tag> tags = hasProgram() ? fromProgram(arguments) : matching(TagQuery.named(arguments), files);
        if (tags.isEmpty() && !hasProgram() && !query.equals(TagQuery.named(arguments))) {
            tags = matching(query, files);
        }
        if (tags.isEmpty() && !hasProgram()) {
            tags = qualified(arguments, files);
        }
        return history.sort(tags, currentFile());
    }

    /**
     * Ctags seldom lists {@code Box::draw} or {@code Box.draw}, but it gives the scope of {@code draw} as an attribute.
     */
    private List<Tag> qualified(String name, List<Path> files) {
        String dotted = name.replace("::", ".");
        int dot = dotted.lastIndexOf('.');
        if (dot < 1 || dot == dotted.length() - 1) {
            return List.of();
        }
        return matching(TagQuery.named(dotted.substring(dot + 1)), files).stream()
                .filter(tag -> tag.isWithin(dotted.substring(0, dot)))
                .toList();
    }

    /** In the order of the files. */
    List<Tag> matching(TagQuery query, List<Path> files) {
        int length = (int) settings().number("taglength");
        Set<Tag> tags = new LinkedHashSet<>();
        for (String name : query.names()) {
            boolean cut = length > 0 && name.length() >= length;
            tags.addAll(
                    starting(cut ? name.substring(0, length) : name + "\t", files, Integer.MAX_VALUE, query::accepts));
        }
        if (query.names().isEmpty() && !query.restrictions().isEmpty()) {
            tags.addAll(starting("", files, Integer.MAX_VALUE, query::accepts));
        }
        return tags.stream().anyMatch(query::isAbout) ? List.copyOf(tags) : List.of();
    }

    boolean exist() {
        return !files().isEmpty() || hasProgram();
    }

    boolean hasProgram() {
        return !settings().string("tagprg").isEmpty();
    }

    private List<Tag> fromProgram(String arguments) {
        List<Tag> tags = new ArrayList<>();
        editor.get(Shell.class)
                .pipeLines(
                        editor.get(Expressions.class)
                                .fillProgram(
                                        settings().string("tagprg"),
                                        editor.get(Shell.class).syntax().quote(arguments)),
                        Text.EMPTY,
                        line -> Tag.parse(line, editor::resolve).ifPresent(tags::add));
        return tags;
    }

    private Settings settings() {
        return editor.get(Options.class).global();
    }

    /** The tags of one source file. Only the lines that have its name are parsed. */
    List<Tag> definedIn(Path source, List<Path> files) {
        Patterns patterns = editor.get(Patterns.class);
        Pattern name = patterns.compile(patterns.quote(source.getFileName() + "\t"), Patterns.Case.EXACT);
        List<Tag> tags = new ArrayList<>();
        for (Path file : files) {
            Text text = editor.get(TagTexts.class).of(file);
            Pattern.Matcher matcher = name.matcher(text);
            for (Optional<Match> match = matcher.first(0, text.length());
                    match.isPresent();
                    match = matcher.first(text.lineEnd(match.get().start()), text.length())) {
                parse(file, text, match.get().start())
                        .filter(tag -> tag.file().equals(source))
                        .ifPresent(tags::add);
            }
        }
        return tags;
    }

    private static Optional<Tag> parse(Path file, Text text, long inLine) {
        String line = Lines.string(text, inLine);
        UnaryOperator<String> plain =
                line.contains("\\") && escapesNames(text) ? Tag::unescape : UnaryOperator.identity();
        return Tag.parse(line, name -> file.resolveSibling(plain.apply(name)).normalize())
                .map(tag -> new Tag(plain.apply(tag.name()), tag.file(), tag.address(), tag.attributes()));
    }

    /** Universal Ctags escapes names as it does fields, and says so. */
    private static boolean escapesNames(Text tags) {
        return tags.string(0, Math.min(tags.length(), HEADER_BYTES)).contains("!_TAG_OUTPUT_MODE\tu-ctags");
    }

    List<String> namesStarting(String start) {
        return starting(start, files(), MOST_COMPLETIONS, tag -> true).stream()
                .map(Tag::name)
                .distinct()
                .toList();
    }

    List<Path> required(List<Path> files) {
        if (files.isEmpty()) {
            throw new EditorException("No tags file");
        }
        return files;
    }

    List<Tag> starting(String start, List<Path> files, int most, Predicate<Tag> wanted) {
        List<Tag> tags = new ArrayList<>();
        for (Path file : required(files)) {
            Text text = editor.get(TagTexts.class).of(file);
            byte[] key = Utf8.encode(
                    escapesNames(text)
                            ? start.replace("\\", "\\\\")
                                    .replaceFirst("^!", "\\\\x21")
                                    .replaceFirst("^ ", "\\\\x20")
                            : start);
            boolean sorted =
                    text.string(0, Math.min(text.length(), HEADER_BYTES)).contains("!_TAG_FILE_SORTED\t1");
            for (long line = sorted ? firstNotBefore(text, key) : 0;
                    line < text.length() && tags.size() < most;
                    line = Lines.next(text, line)) {
                editor.cancellation().check();
                if (compare(text, line, key) == 0) {
                    parse(file, text, line).filter(wanted).ifPresent(tags::add);
                } else if (sorted) {
                    break;
                }
            }
        }
        return tags;
    }

    List<Path> files() {
        return new TagPath(editor).files();
    }

    Optional<Path> currentFile() {
        return editor.get(Windows.class).current().buffer().file();
    }

    private static long firstNotBefore(Text text, byte[] key) {
        long low = 0;
        for (long high = text.length(); low < high; ) {
            long line = text.lineStart((low + high) / 2);
            if (compare(text, line, key) < 0) {
                low = Lines.next(text, line);
            } else {
                high = line;
            }
        }
        return low;
    }

    private static int compare(Text text, long line, byte[] key) {
        for (int at = 0; at < key.length; at++) {
            int difference = text.byteAt(line + at) - (key[at] & 0xff);
            if (difference != 0) {
                return difference;
            }
        }
        return 0;
    }
}
