package org.vireo.ex;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Editor;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.script.ExpressionEvaluator;
import org.vireo.api.text.Text;

/** What may stand in {@code (name)}: a buffer's name or number, {@code =expression}, or {@code "a} for a register. */
record BufferNames(Editor editor) {
    private static final Map<String, Shape> SHAPES =
            Map.of("line", Shape.LINES, "character", Shape.CHARACTERS, "rectangle", Shape.BLOCK);

    /** Elvis keeps its histories in buffers, which it knows by their initials. Here they are copies. */
    private static final Map<String, String> HISTORIES = Map.of("\"Eeh", ":", "\"Erh", "/");

    Buffer listed(String name) {
        if (name.equals("\"Eml")) {
            return listed("Elvis map log");
        }
        return editor.get(Buffers.class)
                .require(
                        name.startsWith("=")
                                ? editor.service(ExpressionEvaluator.class).evaluate(editor, name.substring(1))
                                : name);
    }

    /** Runs work with the named buffer. What it leaves in a register's buffer goes back to the register. */
    void with(String name, Consumer<Buffer> work) {
        String history = HISTORIES.get(name);
        if (history != null) {
            Buffer copy = editor.get(Buffers.class)
                    .scratch(Text.of(
                            String.join("\n", editor.get(LineEditor.class).history(history))));
            copy.settings().set(OptionKeys.MODIFIABLE, false);
            work.accept(copy);
            return;
        }
        String full = name.startsWith("=")
                ? editor.service(ExpressionEvaluator.class).evaluate(editor, name.substring(1))
                : name;
        Optional<Character> register = Registers.ofBufferName(full);
        if (register.isPresent()) {
            withRegister(register.get(), work);
        } else {
            work.accept(name.startsWith("=") ? editor.get(Buffers.class).require(full) : listed(name));
        }
    }

    private void withRegister(char name, Consumer<Buffer> work) {
        Registers registers = editor.get(Registers.class);
        Clip clip = registers.get(name).orElse(Clip.lines(Text.EMPTY));
        boolean unfinished = clip.shape() != Shape.LINES && !clip.text().isEmpty();
        Buffer buffer = editor.get(Buffers.class)
                .scratch(editor.get(Buffers.class)
                        .newText()
                        .append(clip.text())
                        .append(unfinished ? "\n" : "")
                        .build());
        buffer.settings().set(OptionKeys.MODIFIABLE, Registers.isWritable(name));
        SHAPES.forEach((style, shape) -> {
            if (shape == clip.shape()) {
                buffer.settings().set(OptionKeys.PUTSTYLE, style);
            }
        });
        work.accept(buffer);
        Shape shape = SHAPES.getOrDefault(buffer.settings().get(OptionKeys.PUTSTYLE), Shape.LINES);
        if (Registers.isWritable(name) && (buffer.isModified() || shape != clip.shape())) {
            Text text = buffer.text();
            registers.set(
                    name,
                    new Clip(
                            shape == Shape.LINES ? text : text.slice(0, Math.max(0, text.length() - 1)),
                            shape,
                            clip.width()));
        }
    }
}
