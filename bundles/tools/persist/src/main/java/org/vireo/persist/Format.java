package org.vireo.persist;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vireo.api.text.Utf8;

/** The text of a persist file. Each line stands alone, so that damage costs only the lines that it touches. */
final class Format {
    static final String HEADER = "vireo-persist 1\n";

    private static final Pattern HEAD = Pattern.compile("(?s)(\\d{1,18}) (.+)");

    private Format() {}

    /** A last line without its newline was cut short, and is dropped. */
    static Map<String, Entry> parse(String text) {
        Map<String, Entry> entries = new HashMap<>();
        List<String> facts = new ArrayList<>();
        for (String line : text.substring(0, text.lastIndexOf('\n') + 1).split("\n", -1)) {
            if (line.startsWith("\t")) {
                facts.add(unescape(line.substring(1)));
                continue;
            }
            // The facts under a damaged head go nowhere, rather than to the entry above.
            facts = new ArrayList<>();
            Matcher head = HEAD.matcher(line);
            if (head.matches()) {
                String subject = unescape(head.group(2));
                entries.putIfAbsent(subject, new Entry(subject, Long.parseLong(head.group(1)), facts));
            }
        }
        return entries;
    }

    /** Whether some of a file makes no sense, or it is cut short. */
    static boolean isDamaged(String text) {
        return !text.isEmpty()
                && (!text.startsWith(HEADER)
                        || !text.endsWith("\n")
                        || !Stream.of(text.split("\n"))
                                .skip(1)
                                .allMatch(line -> line.startsWith("\t")
                                        || HEAD.matcher(line).matches()));
    }

    /** The latest first, for as long as they fit. */
    static byte[] write(Collection<Entry> entries, long mostBytes) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(Utf8.encode(HEADER));
        for (Entry entry : entries.stream()
                .sorted(Comparator.comparingLong(Entry::time).reversed())
                .toList()) {
            byte[] lines = Utf8.encode(entry.time() + " " + escape(entry.subject()) + "\n"
                    + entry.facts().stream()
                            .map(fact -> "\t" + escape(fact) + "\n")
                            .collect(Collectors.joining()));
            // One that could never fit must not push out all the others.
            if (HEADER.length() + lines.length > mostBytes) {
                continue;
            }
            if (out.size() + lines.length > mostBytes) {
                break;
            }
            out.writeBytes(lines);
        }
        return out.toByteArray();
    }

    private static String escape(String text) {
        return text.replace("%", "%25").replace("\n", "%0A");
    }

    private static String unescape(String text) {
        return text.replace("%0A", "\n").replace("%25", "%");
    }
}
