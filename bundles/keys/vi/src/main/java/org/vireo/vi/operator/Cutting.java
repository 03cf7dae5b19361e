package org.vireo.vi.operator;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Marks;
import org.vireo.api.buffer.Registers;
import org.vireo.api.buffer.Shape;
import org.vireo.api.edit.Rectangle;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.vi.core.Region;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;
import org.vireo.vi.insert.Indents;
import org.vireo.vi.insert.Insert;

/** Delete, change and yank. */
public final class Cutting {
    private Cutting() {}

    static void yank(Request request, Region region) {
        yank(request, region, clip(request.vi(), region));
    }

    /** {@code zy}: the rows of a block lose the blanks at their ends. */
    static void yankTrimmed(Request request, Region region) {
        Clip clip = clip(request.vi(), region);
        if (clip.shape() == Shape.BLOCK) {
            Text rows = clip.text();
            TextBuilder trimmed = request.vi().get(Buffers.class).newText();
            for (long row = 0; row <= rows.length(); row = rows.lineEnd(row) + 1) {
                trimmed.append(rows.slice(Math.max(0, row - 1), Chars.skipBlanksBack(rows, rows.lineEnd(row))));
            }
            clip = new Clip(trimmed.build(), Shape.BLOCK, clip.width());
        }
        yank(request, region, clip);
    }

    private static void yank(Request request, Region region, Clip clip) {
        Vi vi = request.vi();
        vi.get(Registers.class).yanked(writable(request), clip);
        vi.markChanged(
                region.shape() == Shape.LINES ? region.lines().from() : region.start(),
                Math.max(region.start(), region.end() - 1));
        vi.report(clip.text(), "lines yanked");
    }

    static void delete(Request request, Region region) {
        Vi vi = request.vi();
        boolean emptyBlock = region.shape() == Shape.BLOCK
                && region.lines().to() == region.lines().from() + 1;
        if (!vi.buffer().text().isEmpty() && !region.span().isEmpty() && !emptyBlock) {
            Clip clip = keep(request, region);
            long column = region.start() - region.lines().from();
            remove(vi, region);
            long line = vi.text().lineStart(vi.cursor());
            if (region.shape() == Shape.LINES) {
                boolean tookLast = line < region.lines().from();
                vi.buffer()
                        .marks()
                        .set(
                                '[',
                                tookLast
                                        ? vi.text().length()
                                        : Math.min(line + column, vi.text().lineEnd(line)));
            }
            vi.report(clip.text(), "fewer lines");
            if (region.shape() == Shape.CHARACTERS) {
                Reshaping.refill(vi);
            }
        } else if (!vi.buffer().text().isEmpty()) {
            vi.buffer().history().touch();
        }
    }

    static void change(Request request, Region region) {
        Vi vi = request.vi();
        if (!vi.buffer().text().isEmpty() && !region.span().isEmpty()) {
            keep(request, region);
        }
        Text old = vi.text();
        Rectangle block = region.block();
        if (region.shape() == Shape.LINES) {
            long first = region.lines().from();
            long from = vi.assists(OptionKeys.AUTOINDENT) && !vi.assists(OptionKeys.CINDENT)
                    ? Lines.indentEnd(vi.text(), first)
                    : first;
            long second = Lines.next(vi.text(), first);
            if (second < region.end()) {
                vi.moveTo(Math.min(second + region.start() - first, vi.text().lineEnd(second)));
                vi.replace(second, region.end(), Text.EMPTY);
            }
            String indent = Indents.ofChangedLine(vi, first);
            vi.replace(from, second - 1, indent);
            vi.moveTo(from + indent.length());
            Insert.run(request, Insert.Style.AFTER_INDENT, 1, old.slice(from, region.end() - 1));
        } else if (block != null) {
            Blocks.change(request, block);
        } else {
            if (region.span().isEmpty()) {
                vi.buffer().history().touch();
            } else {
                remove(vi, region);
            }
            Insert.run(
                    request,
                    Insert.Style.PLAIN,
                    1,
                    old.slice(region.span().from(), region.span().to()));
        }
    }

    static Clip clip(Vi vi, Region region) {
        Rectangle block = region.block();
        return block != null
                ? Blocks.clip(vi, block)
                : new Clip(vi.text().slice(region.span().from(), region.span().to()), region.shape(), 0);
    }

    /** Takes a region out, and leaves the cursor where it was. */
    static void remove(Vi vi, Region region) {
        Rectangle block = region.block();
        if (block != null) {
            Blocks.remove(vi, block);
            return;
        }
        long lastLine = vi.text().lineStart(region.span().to());
        boolean joins = lastLine > region.span().from();
        if (joins && lastLine < region.span().to()) {
            // Taken in two, so that marks in the last line keep their columns until it is joined on, as in Vim.
            vi.replace(lastLine, region.span().to(), Text.EMPTY);
            vi.replace(region.span().from(), lastLine, Text.EMPTY);
        } else {
            vi.replace(region.span().from(), region.span().to(), Text.EMPTY);
        }
        if (region.shape() == Shape.LINES) {
            vi.moveToLine(region.span().from());
        } else {
            vi.moveTo(region.start());
            if (joins) {
                // The mark is left where a join leaves it.
                vi.buffer().marks().set('.', Lines.next(vi.text(), region.start()));
            }
        }
    }

    /** Once the line of the last insert is replaced, {@code gi} inserts at the cursor. */
    static void forgetInsertIn(Vi vi, Region region) {
        Marks marks = vi.buffer().marks();
        if (region.lines().contains(marks.get('^').orElse(-1))) {
            marks.remove('^');
        }
    }

    private static Clip keep(Request request, Region region) {
        Vi vi = request.vi();
        vi.buffer().requireModifiable();
        Clip clip = clip(vi, region);
        vi.get(Registers.class).deleted(writable(request), clip, region.far());
        return clip;
    }

    private static char writable(Request request) {
        Vi.require(Registers.isWritable(request.register()));
        return request.register();
    }
}
