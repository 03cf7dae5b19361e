package org.vireo.keys.tvx;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Host;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Area;
import org.vireo.api.window.Desk;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Windows;

/** What the user sees: where the cursor's line is kept on a screen, the lines of tty mode, status and help. */
final class Display {
    /** A longer line is typed out in parts. */
    private static final int MOST_PRINTED = 1 << 14;

    private static final int UNSET = -1;

    private final Tvx tvx;
    private boolean transcript;
    private int virtualLines;
    private boolean shrunk;

    /** Whether one of these key sets is in use. Until then, parameters are only noted, and the screen is another's. */
    private boolean entered;

    private int home = UNSET;
    private int leeway = UNSET;

    /** While a log is replayed, the size that a page had when it was written; otherwise 0. */
    int loggedPage;

    Display(Tvx tvx) {
        this.tvx = tvx;
    }

    /** Keys as TVX's manual writes them. */
    static String shown(String keys) {
        return keys.codePoints()
                .mapToObj(key -> key == Keys.ESCAPE
                        ? "$"
                        : key == Keys.PASTE_END
                                ? ""
                                : Keys.isSpecial(key) ? KeyNames.format(key) : Character.toString(key))
                .collect(Collectors.joining());
    }

    boolean isTty() {
        return transcript || screen().device().isEmpty();
    }

    void setTty(boolean on) {
        transcript = on;
        if (entered && screen().device().isPresent()) {
            screen().setTranscript(on);
        } else if (entered && !on) {
            openTerminal();
        }
    }

    void setLines(int lines) {
        virtualLines = lines;
        home = UNSET;
        fitWindow(lines);
    }

    void setHome(int line) {
        home = line;
        keepWithin(0);
    }

    void setLeeway(int lines) {
        leeway = lines;
    }

    int pageLines() {
        int height = isTty() && virtualLines > 0
                ? virtualLines
                : tvx.cursor.window().area().height();
        return loggedPage > 0 ? loggedPage : Math.max(1, height);
    }

    int halfPageLines() {
        return Math.max(1, pageLines() / 2);
    }

    /** Makes the screen ready for the next key. */
    void prepare() {
        if (!entered && transcript) {
            screen().setTranscript(true);
        }
        entered = true;
        screen().showMode("", true);
        fitWindow(virtualLines);
        if (leeway != UNSET) {
            keepWithin(leeway);
        }
    }

    void leave() {
        fitWindow(0);
        if (transcript) {
            screen().setTranscript(false);
        }
        transcript = false;
        entered = false;
    }

    void showInserting(boolean inserting) {
        screen().showMode(inserting ? "INSERT" : "", true);
    }

    /** A prompt takes the place of a message that has had its turn. */
    void clearMessage() {
        screen().showPrompt("", 0);
        screen().hidePrompt();
    }

    /** Draws the screen again around the home line or, in tty mode, types out lines. */
    void verify(long count) {
        if (isTty()) {
            type(tvx.cursor.lines(count == 0 ? 1 : count));
        } else {
            keepWithin(0);
            screen().device().ifPresent(UserInterface.Device::invalidate);
        }
    }

    void status() {
        Cursor cursor = tvx.cursor;
        Text text = cursor.text();
        long column = new Columns(cursor.window().settings().get(OptionKeys.TABSTOP)).of(text, cursor.at()) + 1;
        tvx.get(Messages.class)
                .info(cursor.buffer().name() + (cursor.buffer().isModified() ? " [Modified]" : "") + ": line "
                        + Math.min(text.lineOf(cursor.at()), text.lineCount()) + " of " + text.lineCount() + ", column "
                        + column + ", " + text.length() + " bytes; " + tvx.saveBuffer.lines.lineCount() + " saved");
    }

    void help() {
        Messages messages = tvx.get(Messages.class);
        Map<String, String> keysByName = new LinkedHashMap<>();
        tvx.interpreter.keys().table().forEach((keys, name) -> keysByName.putIfAbsent(name, spelled(keys)));
        StringBuilder row = new StringBuilder();
        int inRow = 0;
        for (Map.Entry<String, String> entry : keysByName.entrySet()) {
            row.append(String.format("%-19s ", entry.getValue() + " " + entry.getKey()));
            if (++inRow % 4 == 0 || inRow == keysByName.size()) {
                messages.print(row.toString().stripTrailing());
                row.setLength(0);
            }
        }
        messages.print("Wild cards: ^L letter, ^D digit, ^A either, ^O neither, ^P punctuation, ^X any,");
        messages.print("  ^U your set; before one, ^W a run of those, ^N a run of others");
        messages.print("Parameters: " + tvx.parameters.describe());
        messages.print("Pattern: " + shown(tvx.finder.pattern));
        for (int number = 1; number <= Loops.COUNT; number++) {
            if (!tvx.loops.get(number).isEmpty()) {
                messages.print("#" + number + ": " + shown(tvx.loops.get(number)));
            }
        }
    }

    String describe() {
        return "d=" + homeLine() + (leeway == UNSET ? "" : " s=" + leeway) + " t=" + (isTty() ? 1 : 0) + " v="
                + pageLines();
    }

    private static String spelled(String keys) {
        return Glyphs.printable(shown(keys)).replace(" ", "<Space>");
    }

    /** Keeps a lone window to so many lines; with 0, it has the screen again. */
    private void fitWindow(int lines) {
        Windows windows = tvx.get(Windows.class);
        if (entered && lines > 0 && !isTty() && windows.visible().size() == 1) {
            Desk desk = windows.desk().orElseGet(() -> windows.overlap(new Desk.Look(false, "~")));
            desk.place(
                    windows.current(),
                    new Area(0, desk.room().top(), desk.room().width(), lines));
            shrunk = true;
        } else if (shrunk) {
            windows.tile();
            shrunk = false;
        }
    }

    private int homeLine() {
        return home == UNSET ? pageLines() / 2 + 1 : Math.min(home, pageLines());
    }

    /** Scrolls until the cursor's line is at most so far from the home line. */
    private void keepWithin(int distance) {
        if (isTty()) {
            return;
        }
        Viewport viewport = tvx.cursor.window().viewport();
        viewport.reveal();
        long at = tvx.cursor.at();
        long stray = viewport.lines().stream().filter(start -> start <= at).count() - homeLine();
        if (Math.abs(stray) > distance) {
            viewport.scroll(stray - Long.signum(stray) * (long) distance);
        }
    }

    private void type(Span lines) {
        Text text = tvx.cursor.text();
        Columns columns = new Columns(tvx.cursor.window().settings().get(OptionKeys.TABSTOP));
        Messages messages = tvx.get(Messages.class);
        StringBuilder part = new StringBuilder();
        long column = 0;
        for (long at = lines.from(); at < lines.to(); at = Chars.next(text, at)) {
            if (text.byteAt(at) == '\n' || part.length() >= MOST_PRINTED) {
                tvx.editor.cancellation().check();
                messages.print(part.toString());
                part.setLength(0);
                column = 0;
            }
            if (text.byteAt(at) != '\n') {
                int width = columns.width(text, at, column);
                part.append(text.byteAt(at) == '\t' ? " ".repeat(width) : text.string(at, Chars.next(text, at)));
                column += width;
            }
        }
    }

    private void openTerminal() {
        Host host = tvx.editor.host();
        UserInterface terminal = tvx.editor
                .extensions()
                .find(UserInterface.class, "termcap")
                .filter(found -> !host.variable("TERM").orElse("dumb").equals("dumb"))
                .orElseThrow(() -> new EditorException("Visual mode needs a terminal that is not dumb"));
        screen().open(terminal.open(host, tvx.get(Keyboard.class).input()));
    }

    private Screen screen() {
        return tvx.get(Screen.class);
    }
}
