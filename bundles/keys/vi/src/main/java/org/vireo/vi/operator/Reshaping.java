package org.vireo.vi.operator;

import java.util.OptionalLong;
import org.vireo.api.edit.Editing;
import org.vireo.api.edit.Rectangle;
import org.vireo.api.ex.Ex;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.script.Commands;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Region;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** The commands that shift, join, refill and filter whole lines. */
public final class Reshaping {
    private static final int WIDEST_REFILL = 79;

    private Reshaping() {}

    public static void shift(Request request, Region region, long steps) {
        Vi vi = request.vi();
        Rectangle block = region.block();
        if (block != null) {
            Blocks.shift(vi, block, steps * Editing.shiftStops(vi.settings()).repeated());
        } else {
            vi.report(vi.text().slice(region.lines().from(), region.lines().to()), "lines shifted");
            vi.buffer().history().touch();
            vi.get(Editing.class).shift(vi.buffer(), region.lines(), steps);
            vi.moveToLine(region.lines().from());
        }
        vi.buffer().marks().set('.', region.lines().from());
        vi.buffer()
                .marks()
                .set(
                        '[',
                        Math.min(
                                region.start(), vi.text().lineEnd(region.lines().from())));
    }

    public static void join(Request request, long lines, boolean spaced) {
        Vi vi = request.vi();
        Vi.require(lines > 2 || !Lines.isLast(vi.text(), vi.cursor()));
        request.markAsChange();
        long firstJoint = vi.text().lineEnd(vi.cursor());
        long lastJoint = vi.get(Editing.class).join(vi.buffer(), vi.cursor(), Math.max(2, lines), spaced);
        vi.moveTo(vi.settings().get(OptionKeys.COMPATIBLE) ? firstJoint : lastJoint);
    }

    static void reflow(Request request, Region region, boolean keepingCursor) {
        Vi vi = request.vi();
        if (vi.buffer().text().isEmpty()) {
            return;
        }
        Editing editing = vi.get(Editing.class);
        long textWidth = editing.textWidth(vi.buffer());
        long width = textWidth > 0
                ? textWidth
                : Math.min(WIDEST_REFILL, vi.window().area().width() - 1);
        String program = vi.settings().string("formatprg");
        vi.buffer().history().touch();
        if (keepingCursor) {
            vi.moveTo(editing.reflowFollowing(vi.buffer(), region.lines(), width, request.origin()));
        } else if (!program.isEmpty()) {
            long tail = vi.text().length() - region.lines().to();
            filterThrough(vi, region, program);
            vi.moveToLine(Math.max(0, vi.text().length() - tail - 1));
        } else {
            long last = editing.reflow(vi.buffer(), region.lines(), width);
            // After "gq}" the cursor goes on to the break, so that dot does the next paragraph.
            vi.moveToLine(region.endsBeforeLine() ? Lines.next(vi.text(), last) : last);
        }
    }

    /** After a change, under the letter {@code a} of {@code formatoptions}. */
    static void refill(Vi vi) {
        if (vi.formats("a")) {
            vi.moveTo(vi.get(Editing.class).reflowAfterChange(vi.buffer(), vi.cursor()));
        }
    }

    private static void filterThrough(Vi vi, Region region, String program) {
        Text text = vi.text();
        vi.run(Commands.FILTER
                .on(
                        text.lineOf(region.lines().from()),
                        text.lineOf(region.lines().to() - 1))
                .with(program));
    }

    static void filter(Request request, Region region) {
        String range = range(request.vi(), region) + "!";
        request.markAsDone();
        String line = request.vi().get(Ex.class).prompt(range).orElseThrow(Request.Abandoned::new);
        request.markAsChange();
        request.recordLine(line.startsWith(range) ? line.substring(range.length()) : "\025" + line);
        request.vi().get(Ex.class).runTyped(line);
    }

    /** Through {@code equalprg} or, if that is empty, as C or Lisp. The default, {@code fmt}, would ruin Lisp. */
    static void reindent(Request request, Region region) {
        Vi vi = request.vi();
        String program = vi.settings().get(OptionKeys.EQUALPRG);
        if (!program.isEmpty() && !(program.equals("fmt") && vi.settings().get(OptionKeys.LISP))) {
            filterThrough(vi, region, program);
            return;
        }
        vi.report(vi.text().slice(region.lines().from(), region.lines().to()), "lines indented");
        vi.buffer().history().touch();
        if (vi.settings().get(OptionKeys.LISP)) {
            reindentLisp(vi, region.lines());
        } else if (!vi.buffer().text().isEmpty()) {
            vi.get(Editing.class).reindent(vi.buffer(), region.lines());
        }
        vi.moveToLine(region.lines().from());
    }

    private static void reindentLisp(Vi vi, Span lines) {
        long line = lines.from();
        for (long left = Lines.between(vi.text(), line, lines.to()); left > 0; left--) {
            vi.checkInterrupt();
            OptionalLong indent = vi.get(Editing.class).lispIndent(vi.buffer(), line);
            if (indent.isPresent() && !Lines.isEmpty(vi.text(), line)) {
                vi.get(Editing.class)
                        .setIndent(vi.buffer(), line, Lines.isBlank(vi.text(), line) ? 0 : indent.getAsLong());
            }
            line = Lines.next(vi.text(), line);
        }
    }

    private static String range(Vi vi, Region region) {
        long more =
                Lines.between(vi.text(), region.lines().from(), region.lines().to()) - 1;
        return more == 0 ? "." : ".,.+" + more;
    }
}
