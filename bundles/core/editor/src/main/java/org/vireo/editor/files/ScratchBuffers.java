package org.vireo.editor.files;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.script.Commands;
import org.vireo.api.text.Text;
import org.vireo.api.window.Scratches;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** Buffers that have no file. None counts as modified, so nothing asks for it to be saved. */
final class ScratchBuffers implements Scratches {
    private final Editor editor;
    private final Windows windows;
    private final Buffers buffers;
    private final Map<Buffer, Scratch> scratches = new HashMap<>();

    private static final class Scratch {
        final Scope scope;
        Request request;
        Text written = Text.EMPTY;
        Subscription inScope = () -> {};

        Scratch(Scope scope, Request request) {
            this.scope = scope;
            this.request = request;
        }
    }

    ScratchBuffers(Editor editor) {
        this.editor = editor;
        windows = editor.get(Windows.class);
        buffers = editor.get(Buffers.class);
    }

    static ScratchBuffers of(Editor editor) {
        return (ScratchBuffers) editor.get(Scratches.class);
    }

    @Override
    public Buffer open(Scope scope, Request request) {
        if (!scope.isOpen() || request.name().isEmpty()) {
            throw new EditorException(
                    scope.isOpen()
                            ? "A scratch buffer needs a name"
                            : "What asked for " + request.name() + " has been stopped");
        }
        forgetThoseGone();
        Optional<Buffer> earlier = scratches.entrySet().stream()
                .filter(entry -> entry.getValue().scope.equals(scope)
                        && entry.getValue().request.name().equals(request.name()))
                .map(Map.Entry::getKey)
                .findFirst();
        Buffer buffer = earlier.orElseGet(() -> create(scope, request));
        Scratch scratch = requireNonNull(scratches.get(buffer));
        scratch.request = request;
        fill(buffer, request.text());
        scratch.written = buffer.text();
        try {
            show(buffer, request);
        } catch (EditorException refused) {
            if (earlier.isEmpty()) {
                scratch.inScope.close();
            }
            throw refused;
        }
        return buffer;
    }

    /** One that has been given a file is a buffer like any other. */
    boolean has(Buffer buffer) {
        return scratches.containsKey(buffer) && buffer.file().isEmpty();
    }

    /** Whether it has changes that its owner would want to be given. */
    boolean awaitsWrite(Buffer buffer) {
        Scratch scratch = has(buffer) ? scratches.get(buffer) : null;
        return scratch != null && scratch.request.onWrite() != null && !scratch.written.equals(buffer.text());
    }

    /** Hands a buffer to its owner, and returns whether that is what writing it means. */
    boolean write(Buffer buffer) {
        Scratch scratch = has(buffer) ? scratches.get(buffer) : null;
        Consumer<Buffer> onWrite = scratch == null ? null : scratch.request.onWrite();
        if (scratch == null || onWrite == null) {
            return false;
        }
        // Its owner may write files, or start programs, on the strength of the text.
        if (scratch.scope instanceof PluginScope plugin) {
            editor.get(Trust.class).requireAllOf(plugin, "Writing " + buffer.name());
        }
        editor.guard(() -> "writing " + buffer.name(), () -> scratch.scope.enter(() -> onWrite.accept(buffer)));
        scratch.written = buffer.text();
        return true;
    }

    private Buffer create(Scope scope, Request request) {
        Buffer buffer = buffers.create(request.name());
        Scratch scratch = new Scratch(scope, request);
        scratches.put(buffer, scratch);
        buffer.settings().set(OptionKeys.JOURNAL, false);
        buffer.settings().set(OptionKeys.MODIFIABLE, true);
        buffer.insert(0, request.text());
        buffer.history().forget();
        buffer.lastCursor().moveTo(0);
        Runnable keepUnmodified = () -> {
            if (has(buffer)) {
                buffer.setModified(false);
            }
        };
        Subscription edits = buffer.onChange(change -> keepUnmodified.run());
        // An undo settles whether the buffer is modified only after its changes.
        Subscription undos =
                editor.get(Events.class).subscribe("OptSet", Set.of("modified"), event -> keepUnmodified.run());
        scratch.inScope = scope.add(() -> {
            edits.close();
            undos.close();
            drop(buffer);
        });
        return buffer;
    }

    private static void fill(Buffer buffer, Text text) {
        if (!buffer.text().isSameAs(text)) {
            boolean modifiable = buffer.settings().get(OptionKeys.MODIFIABLE);
            buffer.settings().set(OptionKeys.MODIFIABLE, true);
            buffer.replace(0, buffer.text().length(), text);
            buffer.history().forget();
            buffer.settings().set(OptionKeys.MODIFIABLE, modifiable);
        }
        buffer.setModified(false);
    }

    private void show(Buffer buffer, Request request) {
        Optional<Window> showing = windows.visible().stream()
                .filter(window -> window.buffer().equals(buffer))
                .findFirst();
        Side side = request.side();
        if (showing.isPresent()) {
            windows.focus(showing.get());
        } else if (side == Side.HERE) {
            ((OpenFiles) editor.get(Workspace.class)).visitHiding(buffer);
        } else {
            Windows.Split how =
                    side == Side.LEFT || side == Side.RIGHT ? Windows.Split.SIDE_BY_SIDE : Windows.Split.STACKED;
            windows.split(how, () -> {
                windows.current().show(buffer);
                Commands.WINDOW_KEY
                        .with(
                                switch (side) {
                                    case LEFT -> "H";
                                    case RIGHT -> "L";
                                    case ABOVE -> "K";
                                    default -> "J";
                                })
                        .run(editor);
            });
            if (request.size() > 0) {
                windows.setSize(how, request.size());
            }
        }
    }

    private void forgetThoseGone() {
        List<Buffer> listed = buffers.list();
        Map.copyOf(scratches).forEach((buffer, scratch) -> {
            if (!has(buffer) || !listed.contains(buffer)) {
                scratch.inScope.close();
            }
        });
    }

    private void drop(Buffer buffer) {
        boolean doomed = has(buffer) && buffers.list().contains(buffer);
        scratches.remove(buffer);
        if (doomed) {
            BufferCommands.drop(editor, buffer);
        }
    }
}
