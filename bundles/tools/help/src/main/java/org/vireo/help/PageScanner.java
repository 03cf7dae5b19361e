package org.vireo.help;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Text;
import org.vireo.api.typeset.Decoded;
import org.vireo.help.Topic.Kind;

/** Finds the topics of one page: its headings, the first column of its tables, and what else is in backquotes. */
final class PageScanner {
    private static final Pattern HEADING = Pattern.compile("#{1,6} +(.+)");
    private static final Pattern FIRST_CELL = Pattern.compile("\\|(?:\\\\.|[^|\\\\])*+");
    private static final Pattern CODE = Pattern.compile("(?<![`\\\\])(`+)(.+?)(?<!`)\\1(?!`)");
    private static final Pattern FLAG = Pattern.compile("(?<=  )--?[a-zA-Z][a-z-]*");
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern KEY_IN_WORDS = Pattern.compile(
            "\\b(?:Backspace|Space|Enter|Esc|(?:Shift-)?Tab|Del|Insert|Home|End|Page(?:Up|Down)|Up|Down|arrows)\\b|(?<=\\s)\\^[A-Z]\\b");
    private static final Map<String, Kind> TABLE_KINDS =
            Map.of("Command", Kind.COMMAND, "Option", Kind.OPTION, "Function", Kind.FUNCTION, "Event", Kind.EVENT);

    private final Path page;
    private final String name;
    private final Decoded text;
    private final List<Topic> topics = new ArrayList<>();
    /** The first cell of the current table's head; null outside a table. */
    private @Nullable String tableHead;
    /** What the keys of the current section are asked for with, as {@code i_} for those of insert mode. */
    private String mode = "";

    PageScanner(Path page, Text text) {
        this.page = page;
        this.text = new Decoded(text);
        name = String.valueOf(page.getFileName()).replaceFirst("\\.md$", "");
    }

    List<Topic> scan() {
        boolean fenced = false;
        int start = 0;
        for (String line : text.string().split("\n", -1)) {
            fenced ^= line.startsWith("```");
            Matcher heading = HEADING.matcher(line);
            Matcher cell = FIRST_CELL.matcher(line);
            boolean row = cell.lookingAt();
            if (fenced || !row) {
                tableHead = null;
            }
            if (!fenced && heading.matches()) {
                scanHeading(heading.group(1), start + heading.start(1));
            } else if (!fenced && row && tableHead == null) {
                tableHead = cell.group().substring(1).strip();
                scanCode(line, start, 0);
            } else if (!fenced) {
                scanCode(line, start, row ? cell.end() : 0);
            } else {
                for (Matcher flag = FLAG.matcher(line); flag.find(); ) {
                    add(Kind.ROW, flag.group(), start + flag.start());
                }
            }
            start += line.length() + 1;
        }
        return topics;
    }

    private void scanHeading(String words, int at) {
        if (topics.isEmpty()) {
            add(Kind.PAGE, name, at);
        }
        String lower = words.toLowerCase(Locale.ROOT);
        add(Kind.HEADING, lower.replaceAll("[^\\p{L}\\p{N}_ -]", "").strip().replace(' ', '-'), at);
        mode = lower.contains("insert")
                ? "i_"
                : lower.contains("command line") ? "c_" : lower.contains("visual") ? "v_" : "";
    }

    /** @param subjectEnd where the part of the line ends that says what it is about */
    private void scanCode(String line, int start, int subjectEnd) {
        boolean keys = name.equals("keys");
        for (Matcher code = CODE.matcher(line); code.find(); ) {
            boolean subject = code.start() < subjectEnd;
            for (Matcher word = WORD.matcher(line).region(code.start(2), code.end(2)); word.find(); ) {
                String written = word.group().replace("\\|", "|");
                int at = start + word.start();
                if (keys) {
                    addKey(written, at, subject);
                } else if (subject && word.start() <= code.start(2) + 1) {
                    addSubject(written, at);
                } else {
                    add(Kind.MENTION, written, at);
                }
            }
        }
        for (Matcher word = KEY_IN_WORDS.matcher(line); keys && word.find(); ) {
            addKey(word.group(), start + word.start(), word.start() < subjectEnd);
        }
    }

    private void addSubject(String written, int at) {
        Kind kind = TABLE_KINDS.getOrDefault(Objects.toString(tableHead, ""), Kind.ROW);
        if (kind == Kind.COMMAND) {
            // As in "e[dit][!]".
            add(
                    kind,
                    written.replaceFirst("^:(?=.)", "").replace("[!]", "").replaceFirst("(?<=\\w)\\[(\\w+)]", "$1"),
                    at);
        } else {
            add(kind, kind == Kind.FUNCTION ? written.replaceFirst("\\(.*", "") : written, at);
        }
    }

    /** The head of a table may say what comes before its keys, as in "After `^W`". */
    private void addKey(String key, int at, boolean subject) {
        List<String> prefixes = subject && tableHead != null && tableHead.startsWith("After ")
                ? CODE.matcher(tableHead).results().map(code -> code.group(2)).toList()
                : List.of("");
        prefixes.forEach(prefix -> add(subject ? Kind.KEY : Kind.MENTIONED_KEY, mode + prefix + key, at));
    }

    private void add(Kind kind, String topic, int index) {
        topics.add(new Topic(kind, topic, page, text.offsetOf(index)));
    }
}
