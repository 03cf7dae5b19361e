package org.vireo.vi.insert;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.vireo.api.input.Keys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Utf8;
import org.vireo.api.window.Viewport;
import org.vireo.vi.core.Vi;

/** The keys that complete what is typed, and the others that follow ^X. */
final class ExtraKeys {
    private final Vi vi;
    private final Insert insert;
    private final Candidates candidates;
    private @Nullable Completion completion;

    /** Whether ^X^E or ^X^Y was last, after which ^E and ^Y scroll by themselves. */
    private boolean scrolling;

    ExtraKeys(Vi vi, Insert insert) {
        this.vi = vi;
        this.insert = insert;
        candidates = new Candidates(vi);
    }

    /** Returns whether the key was one of these. Any other accepts the completion that is shown. */
    boolean handle(int key) {
        Completion active = completion;
        boolean isScrollKey = key == Keys.control('E') || key == Keys.control('Y');
        completion = null;
        scrolling &= isScrollKey;
        if (active != null && active.isSteppedBy(key)) {
            step(active, key);
        } else if (active != null && isScrollKey) {
            insert.retype(active.current(), key == Keys.control('E') ? active.typed() : active.current());
        } else if (scrolling) {
            scroll(key);
        } else if (key == Keys.control('N') || key == Keys.control('P')) {
            step(candidates.words(key, true), key);
        } else if (key == Keys.control('X')) {
            afterControlX(vi.keyboard().nextUnmapped());
        } else {
            return false;
        }
        return true;
    }

    /** Tab under {@code inputtab}: adds what all candidates share, or lists them. Returns false if there are none. */
    boolean completeForTab() {
        String kind = vi.settings().string("inputtab");
        boolean endsWord = vi.text().byteAt(vi.cursor() - 1) > ' ' && !Chars.isWord(Chars.at(vi.text(), vi.cursor()));
        if (kind.equals("tab")
                || kind.equals("spaces")
                || !endsWord
                || vi.settings().flag("paste")) {
            return false;
        }
        Completion found = kind.equals("identifier") ? candidates.tags() : candidates.files();
        if (found.typed().isEmpty() || found.candidates().isEmpty()) {
            return false;
        }
        if (found.common().length() > found.typed().length()) {
            insert.retype(found.typed(), found.common());
        } else {
            vi.info(String.join("  ", found.candidates()));
        }
        return true;
    }

    private void afterControlX(int key) {
        switch (key) {
            case 'N' & 0x1f, 'P' & 0x1f -> step(candidates.words(key, false), key);
            case 'L' & 0x1f -> step(candidates.lines(), key);
            case 'F' & 0x1f -> step(candidates.files(), key);
            case ']' & 0x1f -> step(candidates.tags(), key);
            case 'E' & 0x1f, 'Y' & 0x1f -> scroll(key);
            case 'X' & 0x1f -> typeBytes(vi.keyboard().nextUnmapped(), Long.MAX_VALUE);
            default -> typeBytes(key, 1);
        }
    }

    private void step(Completion active, int key) {
        insert.retype(active.current(), active.step(key));
        vi.info(active.status());
        completion = active.candidates().isEmpty() ? null : active;
    }

    /** The window scrolls back by itself if this would hide the cursor. */
    private void scroll(int key) {
        Viewport viewport = vi.window().viewport();
        viewport.reveal();
        viewport.scroll(key == Keys.control('E') ? 1 : -1);
        viewport.reveal();
        scrolling = true;
    }

    /** Elvis's bytes in hex. Keys that make no pair of digits are read again, as ordinary ones. */
    private void typeBytes(int first, long most) {
        int high = first;
        for (long left = most; HexFormat.isHexDigit(high); high = vi.keyboard().nextUnmapped()) {
            int low = vi.keyboard().nextUnmapped();
            if (!HexFormat.isHexDigit(low)) {
                insert.retype("", Character.toString(high));
                vi.keyboard().unread(low);
                return;
            }
            int value = HexFormat.fromHexDigit(high) * 16 + HexFormat.fromHexDigit(low);
            insert.insertAsItIs(Character.toString(value < 0x80 ? value : Utf8.raw(value)));
            if (--left == 0) {
                return;
            }
        }
        vi.keyboard().unread(high);
    }
}
