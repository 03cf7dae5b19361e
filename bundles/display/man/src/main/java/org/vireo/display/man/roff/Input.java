package org.vireo.display.man.roff;

import java.util.Iterator;

/** Cuts the page, or the body of a macro, into lines. */
final class Input implements Iterator<Line> {
    private final Phrase source;
    private final Syntax syntax;
    private int at;

    Input(Phrase source, Syntax syntax) {
        this.source = source;
        this.syntax = syntax;
    }

    @Override
    public boolean hasNext() {
        return at < source.length();
    }

    @Override
    public Line next() {
        Phrase.Builder continued = null;
        while (true) {
            int start = at;
            int newline = source.text().indexOf('\n', start);
            int end = newline < 0 ? source.length() : newline;
            at = end + 1;
            Phrase whole = syntax.withBackslashes(
                    source.slice(start, end > start && source.charAt(end - 1) == '\r' ? end - 1 : end));
            int cut = endOfContent(whole);
            boolean continues = cut < whole.length() && whole.charAt(cut + 1) != '"' && hasNext();
            if (continued == null && !continues) {
                return new Line(whole.slice(0, cut), source.offsetAt(end));
            }
            continued = (continued == null ? new Phrase.Builder() : continued).append(whole, 0, cut);
            if (!continues) {
                return new Line(continued.build(), source.offsetAt(end));
            }
        }
    }

    /** Where a comment, or the backslash that continues the line, starts. */
    private static int endOfContent(Phrase line) {
        String text = line.text();
        for (int slash = text.indexOf('\\'); slash >= 0; slash = text.indexOf('\\', slash + 2)) {
            char next = line.charAt(slash + 1);
            if (next == '"' || next == '#' || next == '\n') {
                return slash;
            }
        }
        return line.length();
    }
}
