package org.vireo.vi.insert;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Subscription;
import org.vireo.api.edit.CompletionSource;
import org.vireo.api.ex.Tags;
import org.vireo.api.input.Keys;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Overlays;
import org.vireo.api.window.Viewport;
import org.vireo.vi.core.Vi;

/** The keys that complete what is typed, and the others that follow ^X. */
final class ExtraKeys {
    private final Vi vi;
    private final Insert insert;
    private final Candidates candidates;
    private @Nullable Completion completion;
    private Subscription menu = () -> {};

    /** Counts the completions begun, so that a late answer to one is not added to the next. */
    private int begun;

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
        close();
        scrolling &= isScrollKey;
        if (active != null && active.isSteppedBy(key)) {
            step(active, key);
        } else if (active != null && (isScrollKey || (key == Keys.ENTER && active.isPending()))) {
            active.put(insert, key == Keys.control('E') ? active.typed() : active.chosen());
        } else if (active != null
                && active.isAtTyped()
                && waitsForChoice()
                && vi.boundaries().isKeyword(key)) {
            offer(active.narrowedTo(active.typed() + Character.toString(key)));
            return false;
        } else if (scrolling) {
            scroll(key);
        } else if (key == Keys.control('N') || key == Keys.control('P')) {
            Completion words = candidates.words(key, true);
            int own = ++begun;
            new OfferedCompletions(vi).addTo(words, items -> addLate(own, items));
            start(words, key);
        } else if (key == Keys.control('X')) {
            afterControlX(vi.keyboard().nextUnmapped());
        } else {
            return false;
        }
        return true;
    }

    /** Ends any completion, and takes its menu away. */
    void close() {
        completion = null;
        menu.close();
    }

    private void addLate(int own, List<CompletionSource.Item> items) {
        Completion active = completion;
        if (own == begun && active != null) {
            active.add(items);
            show(active);
        }
    }

    /** Tab under {@code inputtab}: adds what all candidates share, or lists them. Returns false if there are none. */
    boolean completeForTab() {
        String kind = vi.settings().get(OptionKeys.INPUTTAB);
        boolean endsWord =
                vi.text().byteAt(vi.cursor() - 1) > ' ' && !vi.boundaries().isKeyword(Chars.at(vi.text(), vi.cursor()));
        if (kind.equals("tab")
                || kind.equals("spaces")
                || !endsWord
                || vi.settings().get(OptionKeys.PASTE)) {
            return false;
        }
        Completion found =
                switch (kind) {
                    case "identifier" -> candidates.tags();
                    case "ex" -> candidates.exWords();
                    default -> candidates.files();
                };
        if (found.typed().isEmpty() || found.candidates().isEmpty()) {
            return false;
        }
        if (!found.common().equals(found.typed())) {
            found.put(insert, found.common());
        } else {
            vi.info(String.join("  ", found.candidates()));
        }
        return true;
    }

    private void afterControlX(int key) {
        begun++;
        switch (key) {
            case 'N' & 0x1f, 'P' & 0x1f -> start(candidates.words(key, false), key);
            case 'L' & 0x1f -> start(candidates.lines(), key);
            case 'K' & 0x1f -> start(candidates.dictionaryWords(), key);
            case 'T' & 0x1f -> start(candidates.synonyms(), key);
            case 'F' & 0x1f -> start(candidates.files(), key);
            case ']' & 0x1f -> start(candidates.tags(), key);
            case 'E' & 0x1f, 'Y' & 0x1f -> scroll(key);
            case 'X' & 0x1f -> typeBytes(vi.keyboard().nextUnmapped(), Long.MAX_VALUE);
            case Keys.ESCAPE, Keys.INTERRUPT, Keys.ENTER, '\n' -> vi.keyboard().unread(key);
            default -> {
                if (key < ' ') {
                    vi.info("There is no completion for ^X" + Glyphs.escape(key)
                            + ": after ^X come ^N, ^P, ^K, ^T, ^L, ^F and ^]");
                } else {
                    typeBytes(key, 1);
                }
            }
        }
    }

    private void start(Completion found, int key) {
        if (found.candidates().size() < (wants("menuone") ? 1 : 2) || !waitsForChoice()) {
            step(found, key);
        } else if (wants("longest")) {
            found.put(insert, found.common());
            offer(found.narrowedTo(found.common()));
        } else {
            offer(found);
        }
    }

    /** Shows the candidates, and leaves the text as it is. */
    private void offer(Completion found) {
        if (wants("noinsert") && !wants("noselect") && !wants("longest")) {
            found.step('\t');
        }
        show(found);
    }

    private void step(Completion active, int key) {
        active.step(key);
        active.put(insert, active.chosen());
        boolean previews = active.index() >= 0 && (wants("preview") || wants("popup"));
        Optional<String> definition = previews
                ? vi.editor().find(Tags.class).flatMap(tags -> tags.definitionLine(active.chosen()))
                : Optional.empty();
        vi.info(active.status() + definition.map(line -> ": " + line.strip()).orElse(""));
        show(active);
    }

    private void show(Completion active) {
        int count = active.candidates().size();
        completion = count == 0 ? null : active;
        menu.close();
        if ((count > 1 && wants("menu")) || (count > 0 && wants("menuone")) || active.isPending()) {
            menu = vi.get(Overlays.class).show(active::menu);
        }
    }

    /** Whether no candidate goes in until the user picks one. */
    private boolean waitsForChoice() {
        return wants("longest") || ((wants("menu") || wants("menuone")) && (wants("noinsert") || wants("noselect")));
    }

    private boolean wants(String item) {
        return vi.settings().lists("completeopt", item);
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
