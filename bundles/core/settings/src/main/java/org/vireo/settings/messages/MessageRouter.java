package org.vireo.settings.messages;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.MessageDisplay;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Quit;
import org.vireo.api.core.Subscription;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Glyphs;
import org.vireo.api.text.Utf8;

/** Words each message, and sends it to the screen or, while there is none, to the standard streams. */
final class MessageRouter implements Messages {
    private static final int LONGEST_LINE = 20_000;
    private static final int MOST_REMEMBERED = 200;
    private static final int MOST_DETAILS = 40;

    private final Editor editor;
    private final Deque<Shown> remembered = new ArrayDeque<>();
    private final List<Consumer<String>> copiers = new CopyOnWriteArrayList<>();
    private boolean quiet;
    private long count;
    private @Nullable Consumer<String> diversion;
    private UnaryOperator<String> translation = UnaryOperator.identity();
    private Subscription translating = () -> {};

    private Shown explained = new Shown(MessageDisplay.Kind.COMPLAINT, "", List.of());

    private record Shown(MessageDisplay.Kind kind, String text, List<String> details) {}

    MessageRouter(Editor editor) {
        this.editor = editor;
    }

    @Override
    public void print(String line) {
        if (diversion != null) {
            diversion.accept(line);
            return;
        }
        copy(line);
        if (!quiet || copiers.isEmpty() || !hasScreen()) {
            output(line);
        }
    }

    private void output(String line) {
        if (hasScreen()) {
            show(MessageDisplay.Kind.OUTPUT, line);
        } else {
            write(editor.host().out(), quiet ? line : Glyphs.printable(line));
        }
    }

    @Override
    public void info(String written) {
        if (diversion == null && !written.isEmpty()) {
            copy(written);
        }
        if (quiet || diversion != null) {
            return;
        }
        String remark = translated(written);
        if (remark.isEmpty() && !written.isEmpty()) {
            return;
        }
        if (hasScreen()) {
            show(MessageDisplay.Kind.REMARK, remark);
        } else {
            output(remark);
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
            if (hasScreen() && settings.flag("errorbells") && settings.get(OptionKeys.COMPATIBLE)) {
                ring();
            }
        } else if ((settings.get(OptionKeys.VERBOSEERRORS) || settings.get(OptionKeys.VERBOSE) > 0) && hasScreen()) {
            error("That cannot be done here");
        } else if (settings.flag("errorbells")) {
            ring();
        }
    }

    @Override
    public void explain(String complaint, List<String> details) {
        // One that has been caught and thrown again goes on from where it began.
        boolean again = !explained.text().isEmpty()
                && complaint.contains(explained.text())
                && !complaint.equals(explained.text());
        List<String> all = Stream.concat(again ? explained.details().stream() : Stream.empty(), details.stream())
                .limit(MOST_DETAILS)
                .toList();
        explained = new Shown(MessageDisplay.Kind.COMPLAINT, complaint, all);
    }

    @Override
    public void translateBy(UnaryOperator<String> chosen) {
        translating.close();
        translation = chosen;
        translating = editor.scopeOf(chosen).add(() -> translation = UnaryOperator.identity());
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
        editor.extensions().find(MessageDisplay.class).ifPresent(display -> display.ring(editor));
    }

    private void complain(String complaint) {
        copy(complaint);
        if (hasScreen()) {
            show(MessageDisplay.Kind.COMPLAINT, complaint);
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
    public long shown() {
        return count;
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

    @Override
    public Subscription copyTo(Consumer<String> visitor) {
        copiers.add(visitor);
        return editor.scopeOf(visitor).add(() -> copiers.remove(visitor));
    }

    private void copy(String message) {
        for (Consumer<String> copier : copiers) {
            copier.accept(message);
        }
    }

    /** Shows the latest messages again. */
    void recall() {
        List<Shown> past = List.copyOf(remembered);
        for (Shown message : past) {
            if (message.kind() == MessageDisplay.Kind.COMPLAINT && diversion == null) {
                complain(message.text());
            } else {
                print(message.text());
            }
            message.details().forEach(this::print);
        }
        remembered.clear();
        remembered.addAll(past);
    }

    private static void write(OutputStream stream, String line) {
        try {
            stream.write(Utf8.encode(line + "\n"));
            stream.flush();
        } catch (IOException e) {
            throw new Quit(1, EditorException.of("Cannot write output", e).getMessage());
        }
    }

    private void show(MessageDisplay.Kind kind, String text) {
        List<String> details = List.of();
        if (kind == MessageDisplay.Kind.COMPLAINT && !explained.text().isEmpty() && text.contains(explained.text())) {
            details = explained.details();
            explained = new Shown(kind, "", List.of());
        }
        Shown shown = new Shown(
                kind, text.length() <= LONGEST_LINE ? text : text.substring(0, LONGEST_LINE) + "...", details);
        if (remembered.size() == MOST_REMEMBERED) {
            remembered.removeFirst();
        }
        remembered.add(shown);
        count++;
        editor.service(MessageDisplay.class).show(editor, kind, shown.text());
    }

    private boolean hasScreen() {
        Optional<MessageDisplay> display = editor.extensions().find(MessageDisplay.class);
        return display.isPresent() && display.get().isOpen(editor);
    }
}
