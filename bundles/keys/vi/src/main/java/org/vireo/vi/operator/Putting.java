package org.vireo.vi.operator;

import static java.util.Objects.requireNonNull;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.Editing;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.vi.core.Region;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** {@code p}, {@code P} and their variants. */
public final class Putting {
    private Putting() {}

    /** Puts a register. If {@code passing}, the cursor ends just after the new text, as with {@code gp}. */
    public static void put(Request request, boolean after, boolean passing) {
        request.markAsChange();
        request.vi().buffer().history().touch();
        request.vi().markChanged(request.vi().cursor(), request.vi().cursor());
        put(
                request.vi(),
                request.vi().get(Registers.class).require(request.register()),
                request.count(),
                after,
                passing);
        Reshaping.refill(request.vi());
    }

    /** {@code zp} and {@code zP}: a block's short lines are not filled out with spaces. */
    public static void putUnpadded(Request request, boolean after) {
        Clip clip = request.vi().get(Registers.class).require(request.register());
        request.markAsChange();
        put(request.vi(), new Clip(clip.text(), clip.shape(), 0), request.count(), after, false);
    }

    /** {@code ]p} and {@code [p}: lines are put at the indent of the current one. */
    public static void putIndented(Request request, boolean after) {
        Vi vi = request.vi();
        Editing editing = vi.get(Editing.class);
        long wanted = editing.indentOf(vi.buffer(), vi.cursor());
        put(request, after, false);
        long start = vi.buffer().marks().require('[');
        long end = vi.buffer().marks().require(']');
        Clip clip = vi.get(Registers.class).require(request.register());
        Shape shape = clip.shape();
        // Characters that end with a line break have the rest of the line that they split for their last.
        end += shape == Shape.CHARACTERS && !clip.text().isEmpty() && vi.text().byteAt(end) == '\n' ? 1 : 0;
        long first = shape == Shape.LINES ? start : Lines.next(vi.text(), start);
        if (shape == Shape.BLOCK || first > end) {
            return;
        }
        long model = first;
        while (Lines.isEmpty(vi.text(), model) && model < end) {
            model++;
        }
        long change = wanted - editing.indentOf(vi.buffer(), model);
        long lines = Lines.between(vi.text(), first, end);
        for (long line = first, left = lines; left >= 0; line = Lines.next(vi.text(), line), left--) {
            vi.checkInterrupt();
            if (!Lines.isEmpty(vi.text(), line)) {
                editing.setIndent(vi.buffer(), line, Math.max(0, editing.indentOf(vi.buffer(), line) + change));
            }
        }
        vi.markChanged(start, Lines.onCharacter(vi.text(), vi.text().lineEnd(Lines.move(vi.text(), first, lines))));
        vi.moveTo(shape == Shape.LINES ? Lines.firstNonBlank(vi.text(), start) : start);
    }

    /** Replaces a selection. With {@code p}, what was there goes to the unnamed register. */
    public static void putOver(Request request, Region region, boolean swapping) {
        Vi vi = request.vi();
        if (vi.get(Registers.class).get(request.register()).isEmpty()) {
            // Vim deletes the selection before it finds that out.
            if (swapping) {
                Cutting.delete(new Request(vi, false), region);
            } else {
                Cutting.remove(vi, region);
            }
            throw new EditorException("Nothing in register " + request.register());
        }
        Clip clip = vi.get(Registers.class).require(request.register());
        boolean wasEmpty = vi.buffer().text().isEmpty();
        Clip old = Cutting.clip(vi, region);
        long cursorRow = Lines.between(vi.text(), region.lines().from(), request.origin());
        TextBuilder text = vi.get(Buffers.class).newText();
        if (region.shape() == Shape.LINES) {
            Cutting.forgetInsertIn(vi, region);
            Text lines = vi.get(Buffers.class)
                    .newText()
                    .append(clip.text())
                    .append(clip.shape() == Shape.LINES ? "" : "\n")
                    .build();
            vi.replace(
                    region.lines().from(),
                    region.lines().to(),
                    text.repeat(lines, request.count()).build());
            vi.moveToLine(region.lines().from());
        } else {
            Cutting.remove(vi, region);
            boolean oneRow = clip.shape() == Shape.CHARACTERS && clip.text().lineCount() == 0;
            if (region.shape() == Shape.BLOCK && oneRow) {
                Text copies = vi.repeated(clip.text(), request.count());
                long start = vi.cursor();
                Blocks.insertInEach(
                        vi, requireNonNull(region.block()), old.text().lineCount(), copies);
                vi.moveTo(Chars.previous(vi.text(), start + Math.max(1, copies.length())));
                vi.markChanged(start, vi.cursor());
            } else if (region.shape() == Shape.CHARACTERS && clip.shape() == Shape.LINES) {
                vi.replace(
                        region.start(),
                        region.start(),
                        text.append("\n").repeat(clip.text(), request.count()).build());
                vi.moveToLine(region.start() + 1);
            } else {
                boolean tookLineEnd = vi.text().byteAt(vi.cursor()) == '\n' && !Lines.isEmpty(vi.text(), vi.cursor());
                boolean below = clip.shape() == Shape.LINES && (swapping || tookLineEnd);
                if (below && swapping) {
                    vi.moveTo(Lines.move(vi.text(), vi.cursor(), cursorRow));
                }
                put(vi, clip, request.count(), below, false);
            }
        }
        long last = Lines.last(vi.text());
        if (wasEmpty && last > 0 && Lines.isEmpty(vi.text(), last)) {
            // The line that an empty buffer seems to have was selected, so it goes.
            vi.replace(last, last + 1, Text.EMPTY);
        }
        if (swapping) {
            vi.get(Registers.class).deleted(Registers.UNNAMED, old, false);
        }
    }

    /** Pasted text goes in at the cursor, exactly as it is. */
    public static void paste(Request request) {
        Vi vi = request.vi();
        request.restartAs(Keys.paste(vi.keyboard().pasted()));
        request.markAsChange();
        Text text = Text.of(vi.keyboard().pasted());
        long at = vi.cursor();
        vi.replace(at, at, text);
        vi.moveTo(at + Math.max(0, text.length() - 1));
    }

    private static void put(Vi vi, Clip clip, long count, boolean after, boolean passing) {
        if (clip.shape() != Shape.LINES
                && vi.virtual().isOn()
                && (after || vi.virtual().extra() > 0)) {
            vi.virtual().makeReal(after ? 1 : 0);
        }
        Text text = vi.text();
        long cursor = vi.cursor();
        long at = clip.shape() == Shape.LINES
                ? (after ? Lines.next(text, cursor) : text.lineStart(cursor))
                : after && text.byteAt(cursor) != '\n' ? Chars.next(text, cursor) : cursor;
        if (clip.shape() == Shape.BLOCK) {
            long column = vi.columns().of(text, at);
            Blocks.put(vi, at, clip, count);
            if (passing) {
                vi.moveTo(vi.columns()
                        .offsetAt(
                                vi.text(),
                                Lines.move(vi.text(), at, clip.text().lineCount()),
                                column + clip.width() * count));
            }
            return;
        }
        Text added = vi.repeated(clip.text(), count);
        if (added.isEmpty()) {
            return;
        }
        vi.replace(at, at, added);
        if (passing) {
            vi.moveTo(at + added.length() < vi.text().length() ? at + added.length() : Lines.last(vi.text()));
        } else if (clip.shape() == Shape.LINES) {
            vi.moveToLine(at);
        } else {
            vi.moveTo(added.lineEnd(0) < added.length() ? at : Chars.previous(vi.text(), at + added.length()));
        }
        vi.report(added, "more lines");
    }
}
