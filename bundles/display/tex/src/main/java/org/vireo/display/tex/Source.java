package org.vireo.display.tex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/** The text being read, and how far the reading has come. Each char is a byte, so that indexes are offsets. */
final class Source {
    /** How far to look for the bracket that ends an option. */
    private static final int LONGEST_OPTION = 400;

    private final String bytes;
    int at;

    /** The typesetter has refused any text that is too large to copy. */
    Source(Text text) {
        bytes = new String(text.bytes(0, text.length()), ISO_8859_1);
    }

    boolean hasMore() {
        return at < bytes.length();
    }

    /** The next byte; a newline, at the end. */
    char peek() {
        return charAt(at);
    }

    char charAt(int offset) {
        return offset < bytes.length() ? bytes.charAt(offset) : '\n';
    }

    boolean take(String wanted) {
        boolean found = bytes.startsWith(wanted, at);
        at += found ? wanted.length() : 0;
        return found;
    }

    void advance() {
        at = Math.min(at + 1, bytes.length());
    }

    String string(int from, int to) {
        return Utf8.decode(bytes.substring(from, to).getBytes(ISO_8859_1));
    }

    /** Where some text next starts; the length, if it does not. */
    int find(String wanted) {
        int found = bytes.indexOf(wanted, at);
        return found < 0 ? bytes.length() : found;
    }

    /** Where a byte next comes in this line; the line's end, if it does not. */
    int findInLine(char wanted) {
        int end = at;
        while (charAt(end) != wanted && charAt(end) != '\n') {
            end++;
        }
        return end;
    }

    boolean startsWith(String wanted, int offset) {
        return bytes.startsWith(wanted, offset);
    }

    /** Takes the letters that come next. */
    String word() {
        int start = at;
        while (isLetter(peek())) {
            at++;
        }
        return bytes.substring(start, at);
    }

    void skipBlanks() {
        while (Chars.isBlank(peek()) || peek() == '\r') {
            at++;
        }
    }

    /** Takes an opening brace or bracket, and any blanks before it; if none is there, nothing. */
    boolean open(char bracket) {
        int start = at;
        skipBlanks();
        boolean found = peek() == bracket;
        at = found ? at + 1 : start;
        return found;
    }

    /** Passes over a star and options in brackets. */
    void skipOptions() {
        take("*");
        while (peek() == '[' && optionEnd() > at) {
            at = optionEnd() + 1;
        }
    }

    /** Takes an argument in braces, and returns what they hold; empty if none comes next. */
    String argument() {
        if (!open('{')) {
            return "";
        }
        int start = at;
        int end = skipUntil('}');
        take("}");
        return string(start, end);
    }

    /** Passes over the rest of the line, and over more while a brace in it is open. */
    void skipLine() {
        skipUntil('\n');
    }

    static boolean isLetter(char character) {
        return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') || character == '@';
    }

    private int skipUntil(char stop) {
        for (int depth = 0; hasMore() && (depth > 0 || peek() != stop); ) {
            char character = peek();
            if (character == '%') {
                at = findInLine('\n');
                continue;
            }
            depth += character == '{' ? 1 : character == '}' && depth > 0 ? -1 : 0;
            advance();
            if (character == '\\' && peek() != '\n') {
                advance();
            }
        }
        return at;
    }

    private int optionEnd() {
        for (int end = at; end < Math.min(bytes.length(), at + LONGEST_OPTION); end++) {
            if (bytes.charAt(end) == ']') {
                return end;
            }
        }
        return at;
    }
}
