package org.vireo.ex.command;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vireo.api.search.Match;
import org.vireo.api.text.Text;

/** The right-hand side of a substitution, parsed once. */
final class Replacement {
    private final List<Piece> pieces = new ArrayList<>();
    private boolean changesCase;

    private sealed interface Piece {}

    private record Literal(Text text) implements Piece {}

    private record Group(int number) implements Piece {}

    private record LineNumber() implements Piece {}

    /** One of {@code u l U L e E}. */
    private record CaseChange(char kind) implements Piece {}

    /** As in Vim, {@code \r} breaks the line; with {@code compatible} it is a carriage return, as in elvis. */
    Replacement(String source, boolean magic, boolean compatible) {
        StringBuilder literal = new StringBuilder();
        for (int at = 0; at < source.length(); at++) {
            boolean escaped = source.charAt(at) == '\\' && at + 1 < source.length();
            char c = source.charAt(escaped ? ++at : at);
            Piece piece = c == '&' && escaped != magic ? new Group(0) : escaped ? special(c) : null;
            if (piece == null) {
                literal.append(character(c, escaped, compatible));
            } else {
                flush(literal);
                pieces.add(piece);
                changesCase |= piece instanceof CaseChange;
            }
        }
        flush(literal);
    }

    /** A replacement with the one before put in for each {@code ~}. */
    static String withPrevious(String source, String previous, boolean magic) {
        StringBuilder expanded = new StringBuilder();
        for (int at = 0; at < source.length(); at++) {
            boolean escaped = source.charAt(at) == '\\' && at + 1 < source.length();
            char c = source.charAt(escaped ? ++at : at);
            expanded.append(c == '~' && escaped != magic ? previous : (escaped ? "\\" : "") + c);
        }
        return expanded.toString();
    }

    Text apply(Match match, Text text) {
        if (pieces.size() == 1 && pieces.get(0) instanceof Literal only) {
            return only.text();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(match, text, part -> part.forEachRun(out::write));
        return Text.of(out.toByteArray());
    }

    boolean needsLineNumber() {
        return pieces.stream().anyMatch(LineNumber.class::isInstance);
    }

    /** Gives out what replaces a match, a part at a time. Any thread may call it. */
    void write(Match match, Text text, Consumer<Text> out) {
        char once = 'e';
        char lasting = 'e';
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (piece instanceof CaseChange change) {
                boolean single = change.kind() == 'u' || change.kind() == 'l';
                once = single ? change.kind() : once;
                lasting = single ? lasting : change.kind();
                continue;
            }
            Text part = piece instanceof Literal literal
                    ? literal.text()
                    : piece instanceof Group group
                            ? match.group(group.number())
                            : Text.of(Long.toString(text.lineOf(match.start())));
            if (changesCase && !part.isEmpty()) {
                String whole = part.string();
                int first = whole.offsetByCodePoints(0, 1);
                part = Text.of(cased(whole.substring(0, first), once == 'e' ? lasting : once)
                        + cased(whole.substring(first), lasting));
                once = 'e';
            }
            out.accept(part);
        }
    }

    private void flush(StringBuilder literal) {
        if (!literal.isEmpty()) {
            pieces.add(new Literal(Text.of(literal.toString())));
        }
        literal.setLength(0);
    }

    private static @Nullable Piece special(char c) {
        if (c >= '0' && c <= '9') {
            return new Group(c - '0');
        }
        return c == '#' ? new LineNumber() : "ulULeE".indexOf(c) >= 0 ? new CaseChange(c) : null;
    }

    private static char character(char c, boolean escaped, boolean compatible) {
        if (!escaped) {
            return c == '\r' ? '\n' : c;
        }
        int index = "abfnrt".indexOf(c);
        return c == 'r' && !compatible ? '\n' : index >= 0 ? "\007\b\f\n\r\t".charAt(index) : c;
    }

    private static String cased(String text, char kind) {
        return switch (kind) {
            case 'u', 'U' -> text.toUpperCase(Locale.ROOT);
            case 'l', 'L' -> text.toLowerCase(Locale.ROOT);
            default -> text;
        };
    }
}
