package org.vireo.regex;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.search.Pattern;
import org.vireo.api.search.Patterns;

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
    public Pattern compile(String source, Case rule) {
        boolean magic = settings.flag("magic");
        boolean ignoreCase = ignoresCase(source, rule);
        String key = (magic ? "m" : "-") + (ignoreCase ? "i" : "-") + source;
        if (recent.size() == MOST_KEPT) {
            recent.clear();
        }
        return recent.computeIfAbsent(
                key,
                unused -> new JoniPattern(
                        source,
                        new Translator(source, magic, ignoreCase, lastReplacement).translate(),
                        editor.cancellation()));
    }

    @Override
    public int endOf(String line, int from, char delimiter) {
        boolean magic = settings.flag("magic");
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
        String special = settings.flag("magic") ? "\\^$.*[~" : "\\^$";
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
            case NEVER_SMART -> settings.flag("ignorecase");
            case BY_OPTIONS -> settings.flag("ignorecase") && !(settings.flag("smartcase") && hasCapital(source));
        };
    }

    private static boolean hasCapital(String source) {
        for (int at = 0; at < source.length(); at++) {
            if (source.charAt(at) == '\\') {
                at++;
            } else if (Character.isUpperCase(source.codePointAt(at))) {
                return true;
            }
        }
        return false;
    }
}
