package org.vireo.make;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.input.Binding;
import org.vireo.api.input.Bindings;
import org.vireo.api.input.MapMode;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.script.Commands;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.ui.Faces;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** Shows the list in use, an entry to a line, in a buffer that is in no buffer list. */
final class ListWindow implements Decorator {
    private static final int USUAL_HEIGHT = 10;

    /** No more of a line than this is searched for the bars around its place. */
    private static final int LONGEST_HEAD = 1024;

    private final Editor editor;
    private final ListStack stack;
    private final List<Subscription> started = new ArrayList<>();
    private @Nullable Buffer buffer;

    ListWindow(Editor editor, ListStack stack) {
        this.editor = editor;
        this.stack = stack;
    }

    @Override
    public String name() {
        return "error list " + stack.owner().map(Window::id).orElse(0);
    }

    boolean isIn(Window window) {
        return window.buffer().equals(buffer);
    }

    /** The one in this tab page. */
    Optional<Window> window() {
        return windows().visible().stream().filter(this::isIn).findFirst();
    }

    /** Goes to the window, opening it if need be. A height of 0 is the usual one, or the one that it has. */
    void open(long height) {
        stack.requireIfLocal();
        Optional<Window> open = window();
        open.ifPresentOrElse(windows()::focus, this::split);
        if (open.isEmpty() || height > 0) {
            windows().setSize(Windows.Split.STACKED, height > 0 ? height : USUAL_HEIGHT);
        }
        if (open.isEmpty()) {
            showCurrent();
            editor.get(Events.class).fire("FileType", "qf");
        }
    }

    void close() {
        window().ifPresent(windows()::close);
    }

    void refill() {
        if (buffer != null && windows().all().stream().anyMatch(this::isIn)) {
            fill(buffer);
            showCurrent();
        }
    }

    void showCurrent() {
        showLine(stack.list().map(ErrorList::current).orElse(0) + 1L);
    }

    void showLine(long line) {
        for (Window window : windows().all()) {
            if (isIn(window)) {
                Text text = window.buffer().text();
                window.moveTo(Math.min(text.startOfLine(line), Lines.last(text)));
                window.viewport().reveal();
            }
        }
    }

    void dispose() {
        started.forEach(Subscription::close);
        started.clear();
    }

    @Override
    public List<Tint> tints(Window window, Span shown) {
        if (!isIn(window)) {
            return List.of();
        }
        Text text = window.buffer().text();
        List<Tint> tints = new ArrayList<>();
        for (long line = text.lineStart(shown.from()); line < shown.to(); line = Lines.next(text, line)) {
            long first = bar(text, line);
            long second = first < 0 ? -1 : bar(text, first + 1);
            if (second >= 0) {
                tints.add(new Tint(new Span(line, first), "quickfixfile", false));
                tints.add(new Tint(new Span(first + 1, second), "quickfixplace", false));
            }
        }
        long current = text.startOfLine(stack.list().map(ErrorList::current).orElse(0) + 1L);
        if (current < text.length()) {
            tints.add(new Tint(new Span(current, Lines.next(text, current)), "quickfixline", true));
        }
        return tints;
    }

    private static long bar(Text text, long from) {
        for (long at = from; at < from + LONGEST_HEAD && text.byteAt(at) != '\n'; at++) {
            if (text.byteAt(at) == '|') {
                return at;
            }
        }
        return -1;
    }

    /** The quickfix list goes along the bottom, and a location list under its window. */
    private void split() {
        Buffer shown = buffer == null ? create() : buffer;
        fill(shown);
        Options options = editor.get(Options.class);
        boolean below = options.global().get(OptionKeys.SPLITBELOW);
        options.global().set(OptionKeys.SPLITBELOW, true);
        try {
            editor.get(Stacks.class).withoutInheriting(() -> windows().split(Windows.Split.STACKED));
        } finally {
            options.global().set(OptionKeys.SPLITBELOW, below);
        }
        windows().current().show(shown);
        if (!stack.isLocal()) {
            Commands.WINDOW_KEY.with("J").run(editor);
        }
    }

    private Buffer create() {
        Buffer made = editor.get(Buffers.class).scratch(Text.EMPTY);
        buffer = made;
        made.settings().set(OptionKeys.JOURNAL, false);
        made.settings().set(OptionKeys.FILETYPE, "qf");
        Faces faces = editor.get(Faces.class);
        faces.suggest("quickfixline", "like hlsearch");
        faces.suggest("quickfixfile", "like specialkey");
        faces.suggest("quickfixplace", "like lnum");
        started.add(editor.offer(Decorator.class, this));
        bind(made, "\r", "Go to this entry.", false);
        bind(made, "\027\r", "Go to this entry in a new window.", true);
        return made;
    }

    private void bind(Buffer in, String keys, String help, boolean inNewWindow) {
        Binding.Run jump = new Binding.Run(
                prefix -> {
                    int last = stack.filled().entries().size() - 1;
                    int index = (int)
                            Math.min(last, in.text().lineOf(windows().current().cursor()) - 1);
                    new Jump(editor, stack).to(index, false, inNewWindow);
                },
                false);
        started.add(editor.get(Bindings.class).add(new Binding(Set.of(MapMode.COMMAND), keys, jump, in, help)));
    }

    private void fill(Buffer shown) {
        Wording wording = new Wording(editor);
        TextBuilder lines = editor.get(Buffers.class).newText();
        for (Entry entry : stack.list().map(ErrorList::entries).orElse(List.of())) {
            lines.append(Text.of(wording.inWindow(entry.now()) + "\n"));
        }
        shown.settings().set(OptionKeys.MODIFIABLE, true);
        shown.delete(0, shown.text().length());
        shown.insert(0, lines.build());
        shown.history().forget();
        shown.setModified(false);
        shown.settings().set(OptionKeys.MODIFIABLE, false);
        String title = stack.list().map(list -> " " + list.title()).orElse("");
        shown.settings().set(OptionKeys.BUFNAME, (stack.isLocal() ? "[Location List]" : "[Quickfix List]") + title);
    }

    private Windows windows() {
        return editor.get(Windows.class);
    }
}
