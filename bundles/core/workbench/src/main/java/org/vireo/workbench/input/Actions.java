package org.vireo.workbench.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.input.Binding;
import org.vireo.api.input.Bindings;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.script.ScriptRunner;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Pointer;
import org.vireo.api.ui.PointerHandler;

/**
 * What keys run without leaving their mode: the ex command after {@code <Cmd>}, or an extension's binding. Both travel
 * as keys, so that maps, macros and dot need know nothing of them.
 */
final class Actions implements Bindings {
    /** Starts the number of a binding, which Enter ends. */
    static final int BOUND = Keys.ACTION + 1;

    /** After {@link #BOUND}, starts the description of a use of the mouse. */
    private static final String POINTER = "@";

    /** After {@link #BOUND}, starts the number of an interface's own work. */
    private static final String WORK = "!";

    private final Editor editor;
    private final Map<String, Bound> bound = new HashMap<>();
    private long lastNumber;

    private record Bound(Binding.Effect effect, Scope scope) {}

    Actions(Editor editor) {
        this.editor = editor;
    }

    @Override
    public Subscription add(Binding binding) {
        return add(
                binding,
                editor.scopeOf(
                        binding.effect() instanceof Binding.Run run
                                ? run.action()
                                : ((Binding.Expand) binding.effect()).keys()));
    }

    @Override
    public boolean isInForce(Binding binding) {
        return binding.modes().stream()
                .allMatch(mode -> editor.get(Maps.class).table(mode, false).isForemost(binding));
    }

    Subscription add(Binding binding, Scope scope) {
        String keys = binding.keys();
        Buffer buffer = binding.buffer();
        if (keys.isEmpty()) {
            throw new EditorException("A binding needs some keys");
        }
        String number = Long.toString(++lastNumber);
        Mapping mapping = new Mapping(
                keys,
                Character.toString(BOUND) + number + "\r",
                Set.of(Mapping.Flag.NOREMAP, Mapping.Flag.NOSAVE),
                "",
                // A buffer that is in no list has the number 0, which would stand for all.
                buffer == null ? 0 : buffer.id() == 0 ? -1 : buffer.id(),
                Authority.USER,
                binding);
        List<MapTable> tables = binding.modes().stream()
                .map(mode -> editor.get(Maps.class).table(mode, false))
                .toList();
        bound.put(number, new Bound(binding.effect(), scope));
        tables.forEach(table -> table.add(mapping));
        return scope.add(() -> {
            bound.remove(number);
            tables.forEach(table -> table.removeIf(mapping::equals));
        });
    }

    /** The keys that stand for a use of the mouse. */
    static String keysOf(Pointer pointer) {
        return Character.toString(BOUND) + POINTER + pointer.kind() + " " + pointer.column() + " " + pointer.row() + " "
                + pointer.count() + "\r";
    }

    static String keysOfWork(long number) {
        return Character.toString(BOUND) + WORK + number + "\r";
    }

    /** The inverse of {@link #keysOf}. A register that recorded such keys may have been edited since. */
    static Optional<Pointer> pointerOf(String keys) {
        String start = Character.toString(BOUND) + POINTER;
        String description =
                keys.startsWith(start) ? keys.substring(start.length()).strip() : "";
        if (!description.matches("[A-Z_]+( -?\\d{1,9}){3}")) {
            return Optional.empty();
        }
        List<String> words = Words.of(description);
        return Stream.of(Pointer.Kind.values())
                .filter(kind -> kind.name().equals(words.get(0)))
                .findFirst()
                .map(kind -> new Pointer(
                        kind,
                        Integer.parseInt(words.get(1)),
                        Integer.parseInt(words.get(2)),
                        Integer.parseInt(words.get(3))));
    }

    private void point(Pointer pointer) {
        editor.extensions()
                .find(PointerHandler.class, "mouse")
                .ifPresent(handler -> editor.guard(handler, () -> handler.handle(editor, pointer)));
    }

    /** Gives a reader the keys that a binding works out, as their author. Returns false for any other map. */
    boolean expand(Mapping mapping, Binding.Prefix prefix, Consumer<String> reader) {
        Bound found = mapping.isBinding() ? boundTo(mapping.replacement()) : null;
        if (found != null && found.effect() instanceof Binding.Expand expand) {
            run(found, () -> reader.accept(expand.keys().apply(prefix)));
            return true;
        }
        return false;
    }

    boolean repeats(Keyboard.Action action) {
        Bound found = boundTo(action.keys());
        return found != null && found.effect() instanceof Binding.Run run && run.repeats();
    }

    private @Nullable Bound boundTo(String keys) {
        String start = Character.toString(BOUND);
        return keys.startsWith(start) ? bound.get(keys.substring(start.length()).strip()) : null;
    }

    private void run(Bound binding, Runnable work) {
        editor.guard(() -> "key binding", () -> binding.scope().enter(work));
    }

    /** The action that a key and the text after it stand for. */
    Keyboard.Action of(int key, String text, Binding.Prefix prefix) {
        String keys = Character.toString(key) + text + "\r";
        return new Keyboard.Action(keys, () -> {
            if (key != BOUND) {
                editor.actors()
                        .also(
                                Authority.USER,
                                () -> editor.service(ScriptRunner.class).run(editor, text));
                return;
            }
            if (text.startsWith(POINTER)) {
                point(pointerOf(keys).orElseThrow(EditorException::silent));
                return;
            }
            if (text.startsWith(WORK)) {
                ((InputInbox) editor.get(Keyboard.class).input()).runWork(keys);
                return;
            }
            Bound found = bound.get(text);
            if (found == null || !(found.effect() instanceof Binding.Run run)) {
                throw new EditorException("That key is no longer bound");
            }
            run(found, () -> run.action().accept(prefix));
        });
    }
}
