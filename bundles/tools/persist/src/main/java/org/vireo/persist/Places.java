package org.vireo.persist;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Option;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;

/** Turns a buffer's cursor, marks, folds and regions into facts, and back. They go by line numbers. */
record Places(Editor editor, Policy policy, Buffer buffer) {
    private static final int SUMMED_BYTES = 8 << 20;
    private static final Pattern POSITION = Pattern.compile("(\\d{1,17}) (\\d{1,17})");
    private static final Pattern RANGE = Pattern.compile("(?s)(\\d{1,17}),(\\d{1,17})(\\D.*)");

    /** Where a window should start, and where {@code ''} should lead from there. */
    record Start(OptionalLong cursor, OptionalLong other) {}

    List<String> facts() {
        List<String> facts = factsOfText();
        if (policy.has("cursor")) {
            facts.add("cursor " + position(buffer.lastCursor().offset()));
        }
        if (policy.has("change")) {
            buffer.marks().get('.').ifPresent(offset -> facts.add("change " + position(offset)));
        }
        for (char name = 'a'; name <= 'z' && policy.has("marks"); name++) {
            String label = "mark " + name + " ";
            buffer.marks().get(name).ifPresent(offset -> facts.add(label + position(offset)));
        }
        if (policy.has("marks")) {
            facts.add("mark \" " + position(buffer.lastCursor().offset()));
        }
        for (String kind : List.of("fold", "region")) {
            // If their bundle is asleep there are none, and it is not woken to say so.
            if (policy.has(kind + "s")
                    && editor.extensions().active(Option.class).stream()
                            .anyMatch(option -> option.name().equals(kind + "commands"))) {
                buffer.settings().string(kind + "commands").lines().forEach(line -> facts.add(kind + " " + line));
            }
        }
        return facts;
    }

    List<String> factsOfMark(char name, long offset) {
        List<String> facts = factsOfText();
        facts.add("mark " + name + " " + position(offset));
        return facts;
    }

    private List<String> factsOfText() {
        Text text = buffer.text();
        List<String> facts = new ArrayList<>(List.of("text " + fingerprint(text)));
        if (text.isIndexed() || policy.expects("top")) {
            facts.add("lines " + text.lineCount());
        }
        return facts;
    }

    /** How many lines further down the entry's places now lie. Empty if they are not to be restored. */
    private OptionalLong shiftOf(Entry entry) {
        Text text = buffer.text();
        boolean changed = !entry.values("text").contains(fingerprint(text));
        if (text.isEmpty() || (changed && policy.expects("skip"))) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(entry.values("lines").stream()
                .filter(lines -> changed && policy.expects("top") && lines.matches("\\d{1,17}"))
                .mapToLong(lines -> text.lineCount() - Long.parseLong(lines))
                .findFirst()
                .orElse(0));
    }

    OptionalLong restoreMark(Entry entry, char name) {
        OptionalLong shift = shiftOf(entry);
        return shift.isEmpty() ? shift : restoreMark(entry, name, shift.getAsLong());
    }

    private OptionalLong restoreMark(Entry entry, char name, long shift) {
        OptionalLong offset = offset(entry, "marks", "mark " + name, shift);
        offset.ifPresent(at -> buffer.marks().set(name, at));
        return offset;
    }

    Start restore(Entry entry) {
        OptionalLong moved = shiftOf(entry);
        if (moved.isEmpty()) {
            return new Start(OptionalLong.empty(), OptionalLong.empty());
        }
        long shift = moved.getAsLong();
        for (char name = 'a'; name <= 'z'; name++) {
            restoreMark(entry, name, shift);
        }
        restoreMark(entry, '"', shift);
        restoreRanges(entry, "fold", shift);
        restoreRanges(entry, "region", shift);
        OptionalLong cursor = offset(entry, "cursor", "cursor", shift);
        OptionalLong change = offset(entry, "change", "change", shift);
        change.ifPresent(offset -> buffer.marks().set('.', offset));
        Start start = cursor.isPresent() ? new Start(cursor, change) : new Start(change, OptionalLong.empty());
        return policy.isRecent(editor.host().clock().millis() - entry.time())
                ? start
                : new Start(OptionalLong.empty(), start.cursor());
    }

    private void restoreRanges(Entry entry, String kind, long shift) {
        StringBuilder lines = new StringBuilder();
        for (String value : policy.has(kind + "s") ? entry.values(kind) : List.<String>of()) {
            Matcher range = RANGE.matcher(value);
            if (range.matches()) {
                long first = Long.parseLong(range.group(1)) + shift;
                long last = Long.parseLong(range.group(2)) + shift;
                if (first <= last
                        && hasLine(first)
                        && hasLine(last)
                        && range.group(3).matches("(un)?" + kind + "( .*)?")) {
                    lines.append(first + "," + last + range.group(3) + "\n");
                }
            }
        }
        if (!lines.isEmpty()
                && editor.extensions().find(Option.class, kind + "commands").isPresent()) {
            buffer.settings().set(kind + "commands", lines.toString());
        }
    }

    /** Empty if the field is not wanted, the fact is missing or damaged, or its line is gone. */
    private OptionalLong offset(Entry entry, String field, String word, long shift) {
        Text text = buffer.text();
        for (String value : policy.has(field) ? entry.values(word) : List.<String>of()) {
            Matcher position = POSITION.matcher(value);
            if (position.matches() && hasLine(Long.parseLong(position.group(1)) + shift)) {
                long start = text.startOfLine(Long.parseLong(position.group(1)) + shift);
                return OptionalLong.of(Lines.onCharacter(
                        text, Math.min(start + Long.parseLong(position.group(2)), text.lineEnd(start))));
            }
        }
        return OptionalLong.empty();
    }

    private boolean hasLine(long line) {
        return line >= 1 && buffer.text().startOfLine(line) < buffer.text().length();
    }

    private String position(long offset) {
        return buffer.text().lineOf(offset) + " " + (offset - buffer.text().lineStart(offset));
    }

    /** By content, since a checkout changes a file's time and nothing else. */
    private static String fingerprint(Text text) {
        CRC32 sum = new CRC32();
        text.slice(0, Math.min(text.length(), SUMMED_BYTES)).forEachRun(sum::update);
        return text.length() + " " + Long.toHexString(sum.getValue());
    }
}
