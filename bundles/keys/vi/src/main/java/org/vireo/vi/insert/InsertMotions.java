package org.vireo.vi.insert;

import java.util.Optional;
import java.util.OptionalLong;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Modes;
import org.vireo.vi.core.Vi;
import org.vireo.vi.core.VirtualEdit;

/** What moves the cursor without ending insert mode, where it may rest just past a line's last character. */
final class InsertMotions {
    private final Vi vi;

    InsertMotions(Vi vi) {
        this.vi = vi;
    }

    /** An arrow or another special key. */
    void moveWith(int key) {
        VirtualEdit virtual = vi.virtual();
        if (virtual.isOn() && (key == Keys.RIGHT || (key == Keys.LEFT && virtual.column() > 0))) {
            virtual.moveTo(vi.cursor(), virtual.columnAfter(key == Keys.RIGHT ? 1 : -1));
            return;
        }
        Text text = vi.text();
        long at = vi.cursor();
        switch (key) {
            case Keys.LEFT ->
                vi.moveTo(
                        at > text.lineStart(at) || (at > 0 && vi.settings().lists("whichwrap", "["))
                                ? Chars.previous(text, at)
                                : at);
            case Keys.RIGHT ->
                vi.moveTo(at < text.lineEnd(at) || vi.settings().lists("whichwrap", "]") ? Chars.next(text, at) : at);
            default -> moveFromColumn(key, vi.window().goalColumn().orElseGet(virtual::column));
        }
    }

    /** ^GU: an arrow, Home or End that stays a part of the change. Returns the keys that repeat it, if it was one. */
    Optional<String> moveWithinChange(TypedText typing) {
        int key = vi.keyboard().nextUnmapped();
        Text text = vi.text();
        long at = vi.cursor();
        switch (key) {
            case Keys.LEFT, Keys.RIGHT -> moveWith(key);
            case Keys.HOME -> vi.moveTo(text.lineStart(at));
            case Keys.END -> vi.moveTo(text.lineEnd(at));
            case Keys.UP, Keys.DOWN -> {
                long line = Lines.move(text, at, key == Keys.UP ? -1 : 1);
                vi.moveTo(vi.columns().offsetAt(text, line, vi.columns().of(text, at)));
            }
            default -> {
                vi.keyboard().unread(key);
                return Optional.empty();
            }
        }
        typing.keepIndent();
        return Optional.of("\007U" + Character.toString(key));
    }

    /** The step to the left that ends an insert. */
    void stepBack() {
        VirtualEdit virtual = vi.virtual();
        long end = vi.cursor();
        if (virtual.has("all")) {
            virtual.moveTo(end, virtual.columnAfter(-1));
        } else {
            vi.moveTo(end > vi.text().lineStart(end) && virtual.extra() == 0 ? Chars.previous(vi.text(), end) : end);
        }
    }

    void moveFromColumn(int key, long column) {
        vi.window().setGoalColumn(column);
        vi.keyboard().runWith(Character.toString(key), false, vi.get(OneCommand.class)::run);
        passEndIf(false);
    }

    /** ^O: one command, or all those of a map flagged {@code visual}. Returns whether typing is over. */
    boolean commands() {
        boolean inMap = vi.keyboard().isReplayingCommands();
        boolean ended = false;
        Modes modes = vi.get(Modes.class);
        modes.noteInsertLeft(true);
        modes.endCommand(modes.now().equals("i") ? "niI" : modes.now().equals("R") ? "niR" : "niV");
        do {
            long line = vi.text().lineStart(vi.cursor());
            boolean stays = vi.virtual().passesLineEnd();
            boolean atEnd = !stays && vi.text().byteAt(vi.cursor()) == '\n';
            long column = vi.virtual().column();
            if (!stays) {
                vi.moveTo(Lines.onCharacter(vi.text(), vi.cursor()));
            }
            vi.window().setGoalColumn(column);
            try {
                ended = vi.get(OneCommand.class).run() && !inMap;
            } finally {
                if (!ended) {
                    passEndIf(atEnd && vi.text().lineStart(vi.cursor()) == line);
                }
            }
        } while (vi.keyboard().isReplayingCommands());
        if (!ended) {
            modes.announceInsert();
        }
        return ended;
    }

    /** The character above or below the cursor, for ^Y and ^E. */
    Optional<String> characterBeside(int direction) {
        Text text = vi.text();
        long line = Lines.move(text, vi.cursor(), direction);
        long at = vi.columns().offsetAt(text, line, vi.columns().of(text, vi.cursor()));
        return line == text.lineStart(vi.cursor()) || text.byteAt(at) == '\n'
                ? Optional.empty()
                : Optional.of(text.string(at, Chars.next(text, at)));
    }

    /** {@code showmatch}: a moment's visit to the partner of the bracket before the cursor. */
    void showMatch() {
        long cursor = vi.cursor();
        OptionalLong partner = vi.get(Boundaries.class).partner(vi.text(), cursor - 1, vi.settings());
        if (partner.isPresent() && partner.getAsLong() >= vi.window().viewport().top()) {
            vi.moveTo(partner.getAsLong());
            vi.keyboard().awaitKey(vi.settings().number("matchtime") * 100);
            vi.moveTo(cursor);
        }
    }

    /** Normal mode stops on a line's last character, where typing may have been meant to go on after it. */
    private void passEndIf(boolean wasAtEnd) {
        Text text = vi.text();
        long next = Chars.next(text, vi.cursor());
        boolean aimsFurther = vi.window().goalColumn().isPresent()
                && vi.goalColumn() > vi.columns().lastOf(text, vi.cursor());
        if ((wasAtEnd || aimsFurther) && text.byteAt(vi.cursor()) != '\n' && text.byteAt(next) == '\n') {
            vi.moveKeepingGoal(next);
        }
    }
}
