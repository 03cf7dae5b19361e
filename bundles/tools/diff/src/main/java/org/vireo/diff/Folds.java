package org.vireo.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Mark;
import org.vireo.api.core.Subscription;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorator.Fold;
import org.vireo.api.window.Decorator.Folding;

/**
 * The folds over unchanged lines. They come and go with the hunks, so what is kept is the stretches that the user has
 * opened. Those are marked in the first buffer and hold for all, which keeps the windows level.
 */
final class Folds implements Subscription {
    private static final int LONGEST_LABEL = 400;

    private final Buffer first;
    private final List<Opened> opened = new ArrayList<>();

    private record Opened(Mark first, Mark last) {
        boolean touches(Span bytes) {
            return first.offset() < bytes.to() && last.offset() >= bytes.from();
        }

        void forget() {
            first.close();
            last.close();
        }
    }

    Folds(Buffer first) {
        this.first = first;
    }

    Optional<Fold> closedAt(Comparison comparison, int side, long offset) {
        Text text = comparison.texts().get(side);
        long line = text.lineOf(offset) - 1;
        int gap = comparison.differencesUpTo(side, line);
        return comparison
                .foldAfter(gap, side)
                .filter(lines -> lines.contains(line) && !isOpen(comparison, gap))
                .map(lines -> {
                    Span bytes = bytesOf(text, lines);
                    long from = Lines.indentEnd(text, bytes.from());
                    String start = text.string(from, Math.min(text.lineEnd(from), from + LONGEST_LABEL));
                    return new Fold(bytes, "+-- " + (lines.to() - lines.from()) + " lines: " + start);
                });
    }

    boolean refold(Comparison comparison, int side, Span bytes, Folding how) {
        Text text = comparison.texts().get(side);
        long firstLine = text.lineOf(bytes.from()) - 1;
        long lastLine = text.lineOf(Math.max(bytes.from(), bytes.to() - 1)) - 1;
        List<Span> touched = IntStream.rangeClosed(
                        comparison.differencesUpTo(side, firstLine), comparison.differencesUpTo(side, lastLine))
                .filter(gap -> comparison
                        .foldAfter(gap, side)
                        .filter(lines -> lines.from() <= lastLine && lines.to() > firstLine)
                        .isPresent())
                .mapToObj(gap -> comparison.foldAfter(gap, 0).orElseThrow())
                .toList();
        if (!touched.isEmpty()) {
            Span whole = bytesOf(
                    first.text(),
                    new Span(
                            touched.get(0).from(),
                            touched.get(touched.size() - 1).to()));
            shut(whole);
            if (how == Folding.OPEN || how == Folding.OPEN_ALL) {
                // Opening every fold also opens those that later edits make.
                open(
                        bytes.from() == 0 && bytes.to() >= text.length()
                                ? new Span(0, first.text().length())
                                : whole);
            }
        }
        return !touched.isEmpty();
    }

    @Override
    public void close() {
        opened.forEach(Opened::forget);
    }

    private boolean isOpen(Comparison comparison, int gap) {
        if (opened.isEmpty()) {
            return false;
        }
        Span bytes = bytesOf(first.text(), comparison.foldAfter(gap, 0).orElseThrow());
        return opened.stream().anyMatch(stretch -> stretch.touches(bytes));
    }

    private void open(Span bytes) {
        if (bytes.from() < bytes.to()) {
            opened.add(new Opened(
                    first.marks().track(bytes.from()),
                    first.marks().track(first.text().lineStart(bytes.to() - 1))));
        }
    }

    private void shut(Span bytes) {
        for (Opened stretch :
                opened.stream().filter(each -> each.touches(bytes)).toList()) {
            open(new Span(stretch.first().offset(), bytes.from()));
            open(new Span(bytes.to(), stretch.last().offset() + 1));
            opened.remove(stretch);
            stretch.forget();
        }
    }

    private static Span bytesOf(Text text, Span lines) {
        return new Span(text.startOfLine(lines.from() + 1), text.startOfLine(lines.to() + 1));
    }
}
