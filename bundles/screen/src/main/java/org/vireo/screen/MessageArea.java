package org.vireo.screen;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Quit;
import org.vireo.api.display.Cell;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;

/** Holds messages for the screen or, while there is none, writes them to the standard streams. */
final class MessageArea implements Messages {
    /** Output beyond this is dropped from the front: nobody pages through more. */
    private static final int MOST_LINES = 20_000;

    private static final int LONGEST_LINE = 20_000;
    private static final int MOST_REMEMBERED = 200;

    private final Editor editor;
    private final Deque<Message> unread = new ArrayDeque<>();
    private final Deque<Message> remembered = new ArrayDeque<>();
    private final OutputStream out;
    private boolean quiet;
    /** Whether the messages have had their turn, so that the next one replaces them. */
    private boolean stale;

    private boolean transcript;
    private @Nullable Consumer<String> diversion;
    private UnaryOperator<String> translation = UnaryOperator.identity();

    private record Message(String text, String face, boolean remark) {}

    MessageArea(Editor editor) {
        this.editor = editor;
        out = editor.host().out();
    }

    @Override
    public void print(String line) {
        if (diversion != null) {
            diversion.accept(line);
        } else if (device().isPresent()) {
            add(new Message(line, "normal", false));
            if (editor.get(Options.class).global().flag("exrefresh")) {
                editor.get(Screen.class).redraw();
            }
        } else {
            write(out, quiet ? line : Glyphs.printable(line));
        }
    }

    @Override
    public void info(String written) {
        if (quiet || diversion != null) {
            return;
        }
        String remark = translated(written);
        if (remark.isEmpty() && !written.isEmpty()) {
            return;
        }
        if (device().isPresent()) {
            add(new Message(remark, "normal", true));
        } else {
            print(remark);
        }
    }

    @Override
    public void warning(String remark) {
        info(remark);
        if (!quiet && editor.get(Options.class).global().flag("warningbells")) {
            ring();
        }
    }

    @Override
    public void error(String complaint) {
        Settings settings = editor.get(Options.class).global();
        if (!complaint.isEmpty()) {
            Optional.of(translated(complaint)).filter(text -> !text.isEmpty()).ifPresent(this::complain);
            // Vim's users expect a message to come in silence, and errorbells starts on, as in elvis.
            if (device().isPresent() && settings.flag("errorbells") && settings.flag("compatible")) {
                ring();
            }
        } else if (settings.number("verbose") > 0 && device().isPresent()) {
            error("That cannot be done here");
        } else if (settings.flag("errorbells")) {
            ring();
        }
    }

    @Override
    public void translateBy(UnaryOperator<String> chosen) {
        translation = chosen;
    }

    private String translated(String message) {
        String text = translation.apply(message);
        if (!text.startsWith("\007") || text.equals(message)) {
            return text;
        }
        ring();
        return text.substring(1);
    }

    private void ring() {
        boolean visible = editor.get(Options.class).global().flag("flash");
        device().ifPresent(visible ? UserInterface.Device::flash : UserInterface.Device::bell);
    }

    private void complain(String complaint) {
        if (device().isPresent()) {
            add(new Message(complaint, "error", false));
        } else {
            write(editor.host().err(), Glyphs.printable(complaint));
        }
    }

    @Override
    public void setQuiet(boolean quiet) {
        this.quiet = quiet;
    }

    @Override
    public boolean isQuiet() {
        return quiet;
    }

    @Override
    public void divert(Consumer<String> printed, Runnable work) {
        Consumer<String> outer = diversion;
        diversion = printed;
        try {
            work.run();
        } finally {
            diversion = outer;
        }
    }

    /** Shows the latest messages again. */
    void recall() {
        List<Message> past = List.copyOf(remembered);
        for (Message message : past) {
            if (message.face().equals("error") && diversion == null) {
                complain(message.text());
            } else {
                print(message.text());
            }
        }
        remembered.clear();
        remembered.addAll(past);
    }

    void setTranscript(boolean on) {
        transcript = on;
        stale = !on;
        if (!on) {
            clear();
        }
    }

    boolean isTranscript() {
        return transcript;
    }

    /** The messages as screen rows. A lone remark is cut to fit one, and keeps its end. */
    List<List<Cell>> rows(int width) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Message message : unread) {
            List<Cell> cells = Label.cells(message.text(), message.face());
            if (message.remark() && !transcript && unread.size() == 1 && Label.width(cells) > width) {
                cells = new ArrayList<>(cells.subList(Math.max(0, cells.size() - width), cells.size()));
                while (Label.width(cells) >= width && !cells.isEmpty()) {
                    cells.remove(0);
                }
                cells.add(0, Cell.of('<', "nontext", 0));
            }
            rows.addAll(Label.wrap(cells, width));
        }
        return rows;
    }

    boolean isStale() {
        return stale;
    }

    void markStale() {
        stale = !transcript;
    }

    void clearIfStale() {
        if (stale) {
            clear();
        }
    }

    void clear() {
        unread.clear();
    }

    private void add(Message message) {
        clearIfStale();
        stale = false;
        boolean afterRemark =
                !transcript && !unread.isEmpty() && unread.getLast().remark();
        if (afterRemark) {
            unread.removeLast();
        }
        if (unread.size() == MOST_LINES) {
            unread.removeFirst();
        }
        String text = message.text();
        unread.add(
                text.length() <= LONGEST_LINE
                        ? message
                        : new Message(text.substring(0, LONGEST_LINE) + "...", message.face(), message.remark()));
        if (remembered.size() == MOST_REMEMBERED) {
            remembered.removeFirst();
        }
        remembered.add(unread.getLast());
    }

    private Optional<UserInterface.Device> device() {
        return editor.get(Screen.class).device();
    }

    private static void write(OutputStream stream, String line) {
        try {
            stream.write(Utf8.encode(line + "\n"));
            stream.flush();
        } catch (IOException e) {
            throw new Quit(1, EditorException.of("Cannot write output", e).getMessage());
        }
    }
}
