package org.vireo.make;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Options;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Text;

/** Reads a tool's output by the formats of {@code errorformat} or {@code grepformat}. */
final class FormatReader {
    private static final int TAB = 8;
    private static final int MOST_DIGITS = 18;

    private final Editor editor;
    private final List<ErrorFormat> formats;
    private final List<Diagnostic> found = new ArrayList<>();
    private final Deque<Path> folders = new ArrayDeque<>();
    private final Deque<String> files = new ArrayDeque<>();

    /** The items of the last entry, to which further lines may add. */
    private Map<Character, String> last = new HashMap<>();

    private boolean inMessage;
    private boolean messageLeftOut;
    private int firstFormat;

    FormatReader(Editor editor, String formats) {
        this.editor = editor;
        this.formats = ErrorFormat.all(formats, editor.get(Patterns.class));
    }

    List<Diagnostic> read(List<String> lines) {
        for (int index = 0; index < lines.size(); index++) {
            editor.cancellation().check(index, lines.size());
            String line = lines.get(index);
            String rest = line.endsWith("\r") ? line.substring(0, line.length() - 1) : line;
            for (boolean isRest = false; rest != null; isRest = true) {
                rest = readLine(rest, isRest);
            }
        }
        return found;
    }

    /** Returns what {@code %r} has left to be read again, if anything. */
    private @Nullable String readLine(String line, boolean isRest) {
        Text text = Text.of(line + "\n");
        int first = firstFormat;
        firstFormat = 0;
        for (int index = first; index < formats.size(); index++) {
            ErrorFormat format = formats.get(index);
            boolean applies = isRest ? format.isOneOf("OPQ") : inMessage || !format.isOneOf("CZ");
            Map<Character, String> items = applies ? format.match(text).orElse(null) : null;
            if (items != null && !(format.isOneOf("OPQ") && namesNoFile(items))) {
                firstFormat = format.resumesHere() ? index : 0;
                if (format.keepsWholeLine() && !isRest) {
                    items.put('m', line);
                }
                return take(format, items, line);
            }
        }
        inMessage = false;
        messageLeftOut = false;
        found.add(Diagnostic.text(line));
        return null;
    }

    private @Nullable String take(ErrorFormat format, Map<Character, String> items, String line) {
        if (format.isOneOf("CZ")) {
            continueMessage(items);
            inMessage = format.kind() == 'C';
            messageLeftOut &= inMessage;
            return null;
        }
        if (format.isOneOf("DXOPQ")) {
            changePlace(format.kind(), items.get('f'));
            String rest = items.getOrDefault('r', "").stripLeading();
            if (!rest.isEmpty() && rest.length() < line.length()) {
                return rest;
            }
        } else if (format.isOneOf("AEWIN")) {
            inMessage = true;
            messageLeftOut = false;
            if (format.kind() != 'A') {
                items.putIfAbsent('t', String.valueOf(format.kind()));
            }
        }
        if (format.isLeftOut() && !format.isOneOf("DX")) {
            messageLeftOut = inMessage;
        } else if (format.isOneOf("DXOPQ")) {
            last = new HashMap<>();
            found.add(Diagnostic.text(format.isOneOf("DX") ? line : items.getOrDefault('m', "")));
        } else {
            last = items;
            found.add(entryOf(items));
        }
        return null;
    }

    private void continueMessage(Map<Character, String> items) {
        if (messageLeftOut || found.isEmpty()) {
            return;
        }
        String more = items.remove('m');
        if (more != null && !more.isEmpty()) {
            last.put('m', last.getOrDefault('m', "") + "\n" + more);
        }
        if (Stream.of('c', 'v', 'p').anyMatch(last::containsKey)) {
            items.keySet().removeAll(List.of('c', 'v', 'p'));
        }
        items.forEach(last::putIfAbsent);
        found.set(found.size() - 1, entryOf(last));
    }

    private void changePlace(char kind, @Nullable String name) {
        if (kind == 'X') {
            folders.poll();
        } else if (kind == 'Q') {
            files.poll();
        } else if (name != null && kind == 'P') {
            files.push(name);
        } else if (name != null && kind == 'D') {
            resolve(name).ifPresent(folders::push);
        }
    }

    private Diagnostic entryOf(Map<Character, String> items) {
        String name = items.getOrDefault('f', files.peek());
        String pointer = items.get('p');
        String type = items.getOrDefault('t', "\0");
        return new Diagnostic(
                name == null ? null : resolve(name).orElse(null),
                number(items, 'l'),
                pointer != null ? widthOf(pointer) + 1 : number(items, items.containsKey('v') ? 'v' : 'c'),
                pointer != null || items.containsKey('v') ? ColumnUnit.CELLS : ColumnUnit.BYTES,
                items.getOrDefault('m', ""),
                true,
                new Diagnostic.Details(
                        number(items, 'e'),
                        number(items, 'k'),
                        type.isEmpty() ? '\0' : type.charAt(0),
                        number(items, 'n'),
                        items.getOrDefault('o', ""),
                        items.getOrDefault('s', "")));
    }

    private boolean namesNoFile(Map<Character, String> items) {
        String name = items.get('f');
        return name != null && resolve(name).filter(Files::exists).isEmpty();
    }

    /** In the latest folder entered that has it, since not every tool says when it leaves one. */
    private Optional<Path> resolve(String name) {
        try {
            // A tool's output must not lead the editor to fetch a URL.
            Path plain = name.startsWith("~/")
                    ? editor.get(Options.class).global().resolve(name)
                    : editor.directory().resolve(name);
            Optional<Path> entered = folders.stream()
                    .map(folder -> folder.resolve(name))
                    .filter(Files::exists)
                    .findFirst();
            return Optional.of(entered.orElse(plain).normalize());
        } catch (InvalidPathException notAName) {
            return Optional.empty();
        }
    }

    private static long number(Map<Character, String> items, char item) {
        String digits = items.getOrDefault(item, "");
        return digits.isEmpty() ? 0 : digits.length() > MOST_DIGITS ? Integer.MAX_VALUE : Long.parseLong(digits);
    }

    private static long widthOf(String pointer) {
        long width = 0;
        for (int at = 0; at < pointer.length(); at++) {
            width += pointer.charAt(at) == '\t' ? TAB - width % TAB : 1;
        }
        return width;
    }
}
