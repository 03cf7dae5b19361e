package org.vireo.script.js.graal;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Text;
import org.vireo.api.window.Scratches;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Viewport;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Windows as scripts see them, with the selection and scratch buffers. */
final class WindowApi {
    private final ScriptBoundary boundary;
    private final Editor editor;
    private final BufferApi buffers;

    /** One object for each window, so that scripts can compare them. */
    private final Map<Window, ApiObject> objects = new HashMap<>();

    WindowApi(ScriptBoundary boundary, BufferApi buffers) {
        this.boundary = boundary;
        this.buffers = buffers;
        editor = boundary.editor();
    }

    void addTo(ApiObject vireo) {
        vireo.property("window", () -> of(windows().current()))
                .property(
                        "windows",
                        () -> boundary.sandbox()
                                .array(windows().visible().stream()
                                        .map(this::of)
                                        .toList()))
                .property("selection", this::selection, this::select)
                .action("scratch", this::scratch);
    }

    ApiObject of(Window window) {
        if (!objects.containsKey(window)) {
            objects.keySet().retainAll(windows().all());
        }
        return objects.computeIfAbsent(window, this::describe);
    }

    private ApiObject describe(Window window) {
        OptionsApi options = new OptionsApi(boundary, window::settings, false);
        return new ApiObject(boundary, "window")
                .property("id", window::id)
                .property("buffer", () -> buffers.of(window.buffer()))
                .property(
                        "cursor",
                        () -> buffers.position(open(window).buffer().text(), window.cursor()),
                        given -> open(window)
                                .moveTo(BufferApi.cursorAt(window.buffer().text(), given)))
                .property("top", () -> lineOnView(open(window), Viewport::top))
                .property("bottom", () -> lineOnView(open(window), view -> Collections.max(view.lines())))
                .property("width", () -> window.area().width())
                .property("height", () -> window.area().height())
                .property("isOpen", () -> windows().all().contains(window))
                .property("options", () -> options)
                .command("focus", call -> windows().focus(open(window)))
                .command("close", call -> close(open(window)));
    }

    /** The current window may be one that nobody sees, as in a hook for a hidden buffer. */
    private Window open(Window window) {
        if (!window.equals(windows().current()) && !windows().all().contains(window)) {
            throw new EditorException("That window has been closed");
        }
        return window;
    }

    private long lineOnView(Window window, ToLongFunction<Viewport> which) {
        Run.Purpose purpose = boundary.run().purpose;
        if (purpose == Run.Purpose.LAYOUT || purpose == Run.Purpose.LISTENING) {
            throw new EditorException("What is on view is not known in a display mode, or in onChange");
        }
        return boundary.outsideContext(() -> {
            if (!purpose.draws() && window.equals(windows().current())) {
                window.viewport().reveal();
            }
            return window.buffer().text().lineOf(which.applyAsLong(window.viewport()));
        });
    }

    private void close(Window window) {
        if (windows().all().size() == 1) {
            throw new EditorException("The last window cannot be closed");
        }
        editor.get(Workspace.class).close(window, false);
    }

    private @Nullable Value selection() {
        Window window = windows().current();
        Text text = window.buffer().text();
        return window.selection()
                .map(selection -> boundary.sandbox()
                        .record(
                                "shape", Argument.nameOf(selection.shape()),
                                "from", buffers.position(text, Math.min(selection.anchor(), window.cursor())),
                                "to", buffers.position(text, Math.max(selection.anchor(), window.cursor()))))
                .orElse(null);
    }

    private void select(Argument given) {
        Window window = windows().current();
        if (!given.isGiven()) {
            window.select(null);
            return;
        }
        Text text = window.buffer().text();
        Selection selection =
                new Selection(given.member("shape").shape(), BufferApi.cursorAt(text, given.member("from")));
        long cursor = BufferApi.cursorAt(text, given.member("to"));
        BufferApi.requireUnchanged(window.buffer(), text);
        window.select(selection);
        window.moveTo(cursor);
    }

    private ApiObject scratch(ApiObject.Call call) {
        Argument options = call.at(2, "options");
        Consumer<Buffer> onWrite = null;
        if (options.member("onWrite").isGiven()) {
            Callback writer = Callback.of(boundary, options.member("onWrite").function(), "onWrite");
            onWrite = buffer -> writer.run(() -> buffers.of(buffer));
        }
        List<Scratches.Side> sides =
                List.of(Scratches.Side.LEFT, Scratches.Side.RIGHT, Scratches.Side.ABOVE, Scratches.Side.BELOW);
        Scratches.Request request = new Scratches.Request(
                call.at(0, "name").string(),
                BufferApi.textOf(call.at(1, "lines")),
                options.member("split").choiceOr(Scratches.Side.HERE, sides),
                (int) Math.max(0, Math.min(options.member("size").integerOr(0), Short.MAX_VALUE)),
                onWrite);
        return buffers.of(editor.get(Scratches.class).open(boundary.script().scope(), request));
    }

    private Windows windows() {
        return editor.get(Windows.class);
    }
}
