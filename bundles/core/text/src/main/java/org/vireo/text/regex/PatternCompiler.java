package org.vireo.text.regex;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.BufferFocus;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.option.Variable;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Text;

/** Compiles patterns under the current options, and keeps the recent ones, which loops ask for again and again. */
final class PatternCompiler implements Patterns {
    private static final int MOST_KEPT = 64;

    private final Editor editor;
    private final Settings settings;
    private final Map<String, Pattern> recent = new HashMap<>();
    private @Nullable String lastReplacement;

    PatternCompiler(Editor editor) {
        this.editor = editor;
        settings = editor.get(Options.class).global();
    }

    @Override
    public Pattern compile(String written, Case rule) {
        String source = withCursorWord(withOptionValues(written));
        Dialect dialect = new Dialect(
                special(),
                ignoresCase(source, rule),
                settings.flag("magicperl"),
                keywords(source),
                settings.get(OptionKeys.OVERSTRIKE) && !source.contains("\b") && !source.contains("\\b"));
        String key = dialect.special()
                + (dialect.ignoreCase() ? "i" : "-")
                + (dialect.perl() ? "p" : "-")
                + (dialect.overstrike() ? "o" : "-")
                + dialect.keyword()
                + source;
        if (recent.size() == MOST_KEPT) {
            recent.clear();
        }
        return recent.computeIfAbsent(key, unused -> JoniPattern.of(source, dialect, lastReplacement, editor));
    }

    @Override
    public String withOptionValues(String source) {
        if (source.indexOf('$') < 0 || !settings.flag("magicname")) {
            return source;
        }
        return java.util.regex.Pattern.compile("\\\\.|\\$(?:(\\w+)|\\{(\\w+)})")
                .matcher(source)
                .replaceAll(found -> {
                    String name = found.group(1) == null ? found.group(2) : found.group(1);
                    return Matcher.quoteReplacement(
                            name == null
                                    ? found.group()
                                    : editor.get(Options.class)
                                            .current()
                                            .get(name)
                                            .toString());
                });
    }

    private String withCursorWord(String source) {
        if (!source.contains("\\@")) {
            return source;
        }
        // Straight after a group, Vim's look-around has the spelling.
        String groupEnd = special().contains(")") || source.contains("\\v") ? "\\\\?\\)" : "\\\\\\)";
        return java.util.regex.Pattern.compile(groupEnd + "\\\\@" + Translator.LOOK + "|\\\\.")
                .matcher(source)
                .replaceAll(
                        found -> Matcher.quoteReplacement(found.group().equals("\\@") ? cursorWord() : found.group()));
    }

    @Override
    public String wordAtCursor() {
        BufferFocus focus = editor.service(BufferFocus.class);
        Text text = focus.buffer(editor).text();
        long cursor = focus.cursor(editor);
        return compile("\\V\\w\\+", Case.BY_OPTIONS)
                .matcher(text)
                .last(text.lineStart(cursor), cursor + 1)
                .filter(match -> match.end() > cursor)
                .map(match -> match.group(0).string())
                .orElse("");
    }

    private String cursorWord() {
        String word = wordAtCursor();
        if (word.isEmpty()) {
            throw new EditorException("No word under the cursor for \\@");
        }
        return word;
    }

    /**
     * Joni's class for the characters of {@code iskeyword}, unless they are the usual or the pattern has no use for
     * them.
     */
    private String keywords(String source) {
        if (source.indexOf('<') < 0 && source.indexOf('>') < 0 && source.indexOf('k') < 0 && source.indexOf('K') < 0) {
            return Dialect.WORD;
        }
        Variable list = editor.get(Options.class).variable("iskeyword");
        if (list.get().equals(list.option().initial())) {
            return Dialect.WORD;
        }
        Boundaries words =
                editor.get(Boundaries.class).under(editor.get(Options.class).current());
        return IntStream.range(0, 0x100)
                .filter(words::isKeyword)
                .mapToObj(Classes::literal)
                .collect(Collectors.joining("", "(?-i:[[\\w&&[^\\x00-\\x{ff}]]", "])"));
    }

    /** The characters that are special without a backslash. */
    private String special() {
        if (settings.flag("extended")) {
            return Dialect.EXTENDED;
        }
        if (!settings.get(OptionKeys.MAGIC)) {
            return Dialect.NO_MAGIC;
        }
        StringBuilder chosen = new StringBuilder("~");
        for (char c : settings.string("magicchar").toCharArray()) {
            chosen.append("^$.[*+?(){|".indexOf(c) >= 0 ? String.valueOf(c) : "");
        }
        return chosen.toString();
    }

    @Override
    public int endOf(String line, int from, char delimiter) {
        boolean magic = special().contains("[");
        for (int at = from; at < line.length(); at++) {
            if (line.charAt(at) == delimiter) {
                return at;
            }
            boolean escaped = line.charAt(at) == '\\';
            at += escaped ? 1 : 0;
            if (line.startsWith("[", at) && escaped != magic) {
                at = Math.max(at, Bracket.end(line, at + 1));
            }
        }
        return line.length();
    }

    @Override
    public String unguard(String written, char delimiter) {
        if (written.indexOf('\\') < 0 || ".*[~^$".indexOf(delimiter) >= 0) {
            return written;
        }
        StringBuilder pattern = new StringBuilder();
        for (int at = 0; at < written.length(); at++) {
            if (written.charAt(at) == '\\' && at + 1 < written.length()) {
                pattern.append(written.charAt(++at) == delimiter ? "" : "\\");
            }
            pattern.append(written.charAt(at));
        }
        return pattern.toString();
    }

    @Override
    public String quote(String literal) {
        String special = "\\" + special();
        StringBuilder pattern = new StringBuilder();
        literal.codePoints()
                .forEach(
                        c -> pattern.append(special.indexOf(c) >= 0 ? "\\" : "").appendCodePoint(c));
        return pattern.toString();
    }

    @Override
    public void setLastReplacement(String replacement) {
        if (!replacement.equals(lastReplacement)) {
            recent.keySet().removeIf(key -> key.contains("~"));
        }
        lastReplacement = replacement;
    }

    private boolean ignoresCase(String source, Case rule) {
        return switch (rule) {
            case EXACT -> false;
            case IGNORED -> true;
            case SMART -> !hasCapital(source);
            case NEVER_SMART -> settings.get(OptionKeys.IGNORECASE) || isLower(source);
            case BY_OPTIONS ->
                (settings.get(OptionKeys.IGNORECASE) && !(settings.flag("smartcase") && hasCapital(source)))
                        || isLower(source);
        };
    }

    private boolean isLower(String source) {
        return settings.flag("iclower") && !hasCapital(source);
    }

    private static boolean hasCapital(String source) {
        for (int at = 0; at < source.length(); at++) {
            if (source.charAt(at) == '\\') {
                at += source.startsWith("_", at + 1) || source.startsWith("%", at + 1) ? 2 : 1;
            } else if (Character.isUpperCase(source.codePointAt(at))) {
                return true;
            }
        }
        return false;
    }
}
