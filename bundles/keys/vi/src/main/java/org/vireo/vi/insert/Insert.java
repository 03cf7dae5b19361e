package org.vireo.vi.insert;

import java.util.Optional;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.edit.Editing;
import org.vireo.api.input.Digraphs;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.vi.core.InsertSwitch;
import org.vireo.vi.core.Memory;
import org.vireo.vi.core.Modes;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** One stay in insert or replace mode: reads keys until Esc, and records them for the count and for dot. */
public final class Insert {

    /** How many keys a count may type one by one. Each is a change that undo must keep. */
    private static final long MOST_REPLAYED = 1_000_000;

    private final Request request;
    private final Vi vi;
    private final Keyboard keyboard;
    private final StringBuilder keys = new StringBuilder();
    private final InsertMotions excursions;
    private final ExtraKeys extraKeys;
    private final GhostText ghost;
    private TypedText typing;
    private long count;
    private boolean opensLines;
    /** Whether the cursor has been moved, so that what is typed next is a new change. */
    private boolean moved;
    /** How many of the coming keys are replayed, and so end no abbreviation. */
    private long expanded;

    /** Whether an insert within this one has been left, and so this one too. */
    private boolean ended;

    private int previousKey;

    /** The character that the last key took back, if it was a Backspace; otherwise 0. */
    private int backspaced;

    /** Where ^Gu last started a new step to undo, and so where the mark {@code [} belongs. */
    private long undoBreak;

    /** How an insert begins. */
    public enum Style {
        PLAIN,
        REPLACE,
        VIRTUAL_REPLACE,
        AFTER_INDENT,
        OPENED_LINE
    }

    private Insert(Request request, Style style, long count) {
        this.request = request;
        this.count = count;
        vi = request.vi();
        keyboard = vi.keyboard();
        opensLines = style == Style.OPENED_LINE;
        excursions = new InsertMotions(vi);
        extraKeys = new ExtraKeys(vi, this);
        ghost = new GhostText(vi);
        typing = new TypedText(
                vi,
                style == Style.REPLACE
                        ? TypedText.Mode.REPLACE
                        : style == Style.VIRTUAL_REPLACE ? TypedText.Mode.VREPLACE : TypedText.Mode.INSERT,
                (opensLines || style == Style.AFTER_INDENT)
                        && (vi.autoindents() || vi.cursor() > vi.text().lineStart(vi.cursor())));
    }

    /** Inserts at the cursor. Returns what went in, if it is all within one line and the cursor was never moved. */
    public static Optional<Text> run(Request request, Style style, long count) {
        return run(request, style, count, Text.EMPTY);
    }

    /** Inserts in the place of some text that has just been taken out. */
    public static Optional<Text> run(Request request, Style style, long count, Text old) {
        request.vi().buffer().requireModifiable();
        request.markAsChange();
        request.setInserted(!request.isRepeated());
        request.vi().window().viewport().reveal();
        request.vi().get(InsertSwitch.class).forget();
        request.vi().get(Modes.class).announceInsert();
        Insert insert = new Insert(request, style, count);
        insert.ghost.ofChange(old);
        return insert.readKeys();
    }

    private Optional<Text> readKeys() {
        try {
            while (!ended) {
                if (vi.get(InsertSwitch.class).takeStop(vi)) {
                    return stop();
                }
                request.noteAuthor();
                TypingPlace place = TypingPlace.of(vi, typing);
                InsertDisplay.show(vi, typing);
                int key = keyboard.next(MapMode.INPUT);
                restartIfDisturbed(place);
                if (!vi.boundaries().isKeyword(key) && expandAbbreviation(key)) {
                    continue;
                }
                expanded--;
                if (key == Keys.INTERRUPT || (key == Keys.ESCAPE && !repeat())) {
                    vi.get(Modes.class).noteInsertLeft(key == Keys.ESCAPE);
                    return finish();
                }
                Text before = vi.text();
                long cursor = vi.cursor();
                try {
                    handle(key);
                    if (!before.equals(vi.text()) && key != Keys.ENTER && key != '\n') {
                        typing.refill();
                    }
                    ghost.follow(key, before, cursor);
                } catch (Cancelled e) {
                    throw e;
                } catch (EditorException e) {
                    report(e);
                }
                boolean erased = key == Keys.BACKSPACE || key == Keys.RUBOUT;
                backspaced = erased && previousKey > ' ' && previousKey != Keys.RUBOUT ? previousKey : 0;
                previousKey = key;
            }
            request.markAsDone();
            return Optional.empty();
        } catch (EditorException e) {
            finish();
            throw e;
        } finally {
            ghost.clear();
            extraKeys.close();
            typing.close();
            vi.get(Memory.class).setInputMode("command");
        }
    }

    private void handle(int key) {
        if (extraKeys.handle(key)
                || (key == '\t' && !request.isRepeated() && expanded < 0 && extraKeys.completeForTab())) {
            return;
        }
        switch (key) {
            case Keys.ESCAPE -> {
                // A count's copies are still to come.
            }
            case 'L' & 0x1f -> vi.get(Screen.class).device().ifPresent(UserInterface.Device::invalidate);
            case Keys.ENTER, '\n' -> recorded(key, typing::newline);
            case '\t' -> recorded(key, typing::tab);
            case Keys.BACKSPACE, Keys.RUBOUT -> erase(key, TypedText.Erase.CHARACTER);
            case 'W' & 0x1f -> erase(key, TypedText.Erase.WORD);
            case 'U' & 0x1f -> erase(key, TypedText.Erase.LINE);
            case Keys.DELETE -> recorded(key, typing::deleteForward);
            case 'T' & 0x1f, 'D' & 0x1f -> recorded(key, () -> typing.shift(key == Keys.control('T'), previousKey));
            case 'V' & 0x1f, 'Q' & 0x1f -> typeExactly(keyboard.nextQuoted());
            case Digraphs.KEY -> typeExactly(vi.get(Digraphs.class).read(keyboard::nextUnmapped));
            case Keys.INSERT | Keys.SHIFT ->
                vi.get(Registers.class)
                        .get('*')
                        .or(() -> vi.get(Registers.class).get('+'))
                        .ifPresentOrElse(clip -> insertAsItIs(clip.text().string()), this::refuse);
            case 'R' & 0x1f -> InsertedRegister.read(vi, this);
            case 'A' & 0x1f, 0 -> replay(vi.get(Memory.class).lastInsert() + (key == 0 ? "\033" : ""));
            case 'Y' & 0x1f, 'E' & 0x1f ->
                excursions
                        .characterBeside(key == Keys.control('E') ? 1 : -1)
                        .ifPresentOrElse(this::typeExactly, this::refuse);
            case 'O' & 0x1f ->
                vi.get(Memory.class).interruptingInsert(() -> moveBy(() -> ended = excursions.commands()));
            case 'G' & 0x1f -> afterControlG(keyboard.nextUnmapped());
            case '\\' & 0x1f -> afterControlBackslash(keyboard.nextUnmapped());
            case ']' & 0x1f -> {
                // It only ends an abbreviation.
            }
            case Keys.ACTION -> act();
            case Keys.INSERT -> recorded(key, typing::toggleReplacing);
            case Keys.PASTE -> insertAsItIs(keyboard.pasted());
            default -> {
                if (Keys.isSpecial(key)) {
                    moveBy(() -> excursions.moveWith(key));
                } else {
                    type(key);
                }
            }
        }
    }

    private void type(int key) {
        if (key < ' ' && key != '\f' && vi.assists(OptionKeys.BEAUTIFY)) {
            refuse();
        } else if (backspaced != 0 && expanded < 0 && !request.isRepeated() && vi.assists(OptionKeys.DIGRAPH)) {
            typeExactly(Character.toString(vi.get(Digraphs.class).compose(backspaced, key)));
        } else {
            recorded(key, () -> typing.type(Character.toString(key)));
            if (")]}".indexOf(key) >= 0 && keyboard.wasTyped() && vi.assists(OptionKeys.SHOWMATCH)) {
                ghost.clear();
                excursions.showMatch();
            }
        }
    }

    private void afterControlG(int key) {
        long column = vi.columns().of(vi.text(), typing.start());
        switch (key) {
            case 'u' -> {
                vi.get(Buffers.class).endUndoSteps();
                undoBreak = vi.cursor();
            }
            case 'U' -> excursions.moveWithinChange(typing).ifPresent(this::record);
            case 'j', '\n', Keys.DOWN -> moveBy(() -> excursions.moveFromColumn(Keys.DOWN, column));
            case 'k', 'K' & 0x1f, Keys.UP -> moveBy(() -> excursions.moveFromColumn(Keys.UP, column));
            default -> refuse();
        }
    }

    private void afterControlBackslash(int key) {
        if (key == Keys.control('N') || key == Keys.control('G')) {
            count = 1;
            keyboard.feed("\033", 1, false);
        } else if (key == Keys.control('O')) {
            moveBy(() -> ended = vi.get(OneCommand.class).run());
        } else {
            typeExactly("\034");
            keyboard.unread(key);
        }
    }

    /** Puts text in with no indenting, wrapping or overtyping. */
    void insertAsItIs(String text) {
        record(Keys.paste(text));
        typing.insert(Text.of(text));
    }

    /** Makes what was typed before the cursor into something else. */
    void retype(String old, String wanted) {
        int same = Completion.shared(old, wanted);
        takeBack(old.substring(same));
        typeExactly(wanted.substring(same));
    }

    private void recorded(int key, Runnable edit) {
        record(Character.toString(key));
        edit.run();
    }

    private void record(String more) {
        if (moved) {
            request.restartAs("i");
            keys.setLength(0);
            moved = false;
        }
        if (count > 0) {
            keys.append(more);
        }
    }

    private void erase(int key, TypedText.Erase how) {
        if (typing.erase(how)) {
            record(Character.toString(key));
        } else {
            refuse();
        }
    }

    void refuse() {
        vi.get(Messages.class).error("");
    }

    private void typeExactly(String text) {
        record(Request.quoted(text));
        text.codePoints().forEach(c -> typing.type(c == '\n' ? "\0" : Character.toString(c)));
    }

    void replay(String replayed) {
        expanded = replayed.codePointCount(0, replayed.length());
        keyboard.feed(replayed, 1, false);
    }

    private void takeBack(String typed) {
        if (typed.isEmpty()) {
            return;
        }
        record("\b".repeat(typed.codePointCount(0, typed.length())));
        typing.eraseTo(vi.cursor() - Utf8.encode(typed).length);
    }

    private boolean expandAbbreviation(int key) {
        boolean ends = key == Keys.ESCAPE
                || key == Keys.ENTER
                || key == '\n'
                || key == '\t'
                || key == Keys.control(']')
                || Keys.isPrintable(key);
        if (!ends || expanded > 0 || request.isRepeated()) {
            return false;
        }
        Optional<Keyboard.Expansion> found = keyboard.abbreviation(MapMode.INPUT, typing.typedInLine());
        found.ifPresent(expansion -> {
            takeBack(expansion.word());
            keyboard.feed(Character.toString(key), 1, false);
            keyboard.feed(expansion.keys(), 1, expansion.mappable());
            expanded = expansion.keys().codePointCount(0, expansion.keys().length()) + 1L;
        });
        return found.isPresent();
    }

    /** Moving the cursor ends one change, and what follows is another. */
    private void moveBy(Runnable movement) {
        ghost.clear();
        typing.dropUnusedIndent();
        endChange(typedText());
        vi.get(Buffers.class).endUndoSteps();
        attempt(movement);
        restartTyping();
    }

    private void act() {
        TypingPlace place = TypingPlace.of(vi, typing);
        attempt(vi::runAction);
        restartIfDisturbed(place);
    }

    /** An action, hook or timer that leaves the text and the cursor alone does not interrupt the change. */
    private void restartIfDisturbed(TypingPlace place) {
        if (!place.isUndisturbed(vi)) {
            ghost.clear();
            endChange(place.typed());
            restartTyping();
        }
    }

    private void endChange(Text typed) {
        if (!moved) {
            remember(typed);
        }
        moved = true;
        count = 1;
    }

    private void restartTyping() {
        undoBreak = 0;
        typing.close();
        typing = new TypedText(vi, typing.mode(), false);
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (EditorException e) {
            report(e);
        }
    }

    /** A failure is shown, and typing goes on: the keys that follow it were not meant as commands. */
    private void report(EditorException failure) {
        vi.get(Messages.class).error(failure.getMessage());
        keyboard.abandon();
        expanded = 0;
    }

    /** Makes the copies that a count asks for. Returns whether they are still to come, as keys. */
    private boolean repeat() {
        long more = count - 1;
        String again = (opensLines ? "\r" : "") + keys;
        count = 0;
        if (more <= 0 || again.isEmpty()) {
            return false;
        }
        if (typing.isReplacing() && vi.settings().get(OptionKeys.COMPATIBLE)) {
            // In vi, only the first copy replaces.
            typing.toggleReplacing();
        }
        boolean indents = vi.autoindents() || vi.formats("r");
        boolean plain = !typing.isReplacing()
                && again.codePoints().allMatch(c -> c == Keys.ENTER ? !indents : Keys.isPrintable(c));
        if (plain && vi.get(Editing.class).textWidth(vi.buffer()) == 0) {
            typing.insert(vi.repeated(Text.of(again.replace('\r', '\n')), more));
            vi.buffer().marks().set('.', vi.cursor() - 1);
            return false;
        }
        if (more > MOST_REPLAYED / again.length()) {
            throw new EditorException("That count would retype over " + MOST_REPLAYED + " keys");
        }
        keyboard.feed("\033", 1, false);
        keyboard.feed(again, more, false);
        expanded = Long.MAX_VALUE;
        return true;
    }

    private Text typedText() {
        return TypingPlace.of(vi, typing).typed();
    }

    private void remember(Text typed) {
        request.record(keys + "\033");
        request.repeat().ifPresent(vi.get(Memory.class)::setLastChange);
        vi.get(Memory.class).setLastInsert(keys.toString());
        vi.editor()
                .actors()
                .also(request.author(), () -> vi.get(Registers.class).set('.', Clip.characters(typed)));
    }

    /** For {@code :stopinsert}. After ^O the insert has been left already, so the cursor does not go back. */
    private Optional<Text> stop() {
        long cursor = vi.cursor();
        vi.get(Modes.class).noteInsertLeft(true);
        Optional<Text> typed = finish();
        if (previousKey == Keys.control('O')) {
            vi.moveTo(cursor);
        }
        return typed;
    }

    private Optional<Text> finish() {
        typing.dropUnusedIndent();
        if (moved) {
            request.markAsDone();
        } else {
            remember(typedText());
        }
        long end = vi.cursor();
        long start = Math.min(typing.start(), end);
        Text text = vi.text();
        vi.buffer().marks().set('^', end);
        if (!moved) {
            vi.markChanged(Math.min(Math.max(start, undoBreak), end), end);
        }
        excursions.stepBack();
        return !moved && text.lineStart(end) <= start ? Optional.of(text.slice(start, end)) : Optional.empty();
    }
}
